import {
  DAY,
  type Explanation,
  type Hit,
  LIMITS,
  type SearchResponse,
  type Settings,
  search,
  startOfDay,
} from '@freshfind/core';
import { html } from 'hono/html';
import { counted } from '../../terminal/format.ts';
import { OWN } from '../paths.ts';
import { decayPlot } from './decay-plot.ts';
import { exampleQuery } from './example-query.ts';
import { calendarDate, layout, type Markup, pageLink, type View } from './layout.ts';

type ExplainedHit = Hit & { explanation: Explanation };

/** At least this, or the bars of hits that have no boost at all would be full. */
const BOOST_BAR_LENGTH = 3;

/** Why each hit stands where it does, beside the curve that its age factor comes from. */
export async function rankingPage(view: View, typed: string | undefined): Promise<Markup> {
  const { settings } = view.snapshot;
  const listings = view.snapshot.listings();
  const now = new Date();
  const q = (typed ?? exampleQuery(listings)).slice(0, LIMITS.queryLength);
  const response = await search(view.store.engine, { q }, { now, explain: true });
  const hits = response.hits.filter((hit): hit is ExplainedHit => hit.explanation !== undefined);

  const ageByUrl = new Map<string, number>();
  for (const { url, agesFrom } of listings) {
    // A date in the future counts as one equally far in the past.
    if (agesFrom !== undefined) ageByUrl.set(url, Math.abs(startOfDay(now) - agesFrom) / DAY);
  }
  const plotted = hits.map(({ url, title }, index) => ({ rank: index + 1, title, age: ageByUrl.get(url) ?? 0 }));
  const ageless = listings.length - ageByUrl.size;

  const content = html`<main class="wide">
    <h1>Why this order?</h1>
    <p class="lead">A page's score is its text score, times its age factor, times its boosts.</p>
    <form class="query" role="search">
      <input type="search" name="q" value="${q}" maxlength="${LIMITS.queryLength}" aria-label="Query" dir="auto"
        placeholder="Type a query" autocomplete="off">
      <button>Explain</button>
    </form>
    <div id="explained">
      <div><p class="meta" role="status">${summary(q, response)}</p>${hits.length > 0 && scoreTable(hits)}</div>
      <figure>
        <h2 class="label">Age factor</h2>
        ${decayPlot({ settings, ages: [...ageByUrl.values()], hits: plotted })}
        <figcaption>
          ${describeCurve(settings)} ${ageless > 0 && `Undated and ageless pages (${ageless}) count as current.`}
          Change the curve under <code>recency</code> in the config.
        </figcaption>
      </figure>
    </div>
    <script type="module" src="${OWN}/ranking.js"></script>
  </main>`;
  return layout(view, { title: 'Ranking', tab: 'Ranking', content });
}

function summary(q: string, { total, corrected, relaxed }: SearchResponse): string {
  if (!q.trim()) return 'Type a query to see how its results are scored.';
  const found = `${counted(total, 'result')} for “${corrected ?? q}”`;
  return `${found}${corrected ? ', with the spelling corrected' : ''}${relaxed ? '; some have only some of the words' : ''}.`;
}

function scoreTable(hits: ExplainedHit[]): Markup {
  const boostOf = ({ explanation }: ExplainedHit): number =>
    explanation.boosts.reduce((product, { factor }) => product * factor, 1);
  const scoreOf = (hit: ExplainedHit): number => hit.explanation.text * hit.explanation.age * boostOf(hit);
  const highest = (measure: (hit: ExplainedHit) => number): number => Math.max(...hits.map(measure));

  const rows = hits.map((hit, index) => {
    const { text, age, boosts, pinned } = hit.explanation;
    const reasons = boosts.map(({ reason, factor }) => html`<span class="tag">${reason} ×${figure(factor)}</span>`);
    return html`<li>
      <span class="rank">${index + 1}</span>
      <p>${pageLink(hit)}</p>
      <p class="meta">
        ${hit.created ? calendarDate(hit.created) : 'undated'}${pinned && html`<span class="tag">pinned</span>`}${reasons}
      </p>
      <div class="bars">
        ${bar(
          'Text',
          '',
          text,
          highest((other) => other.explanation.text),
        )}
        ${bar('Age', '×', age, 1)}
        ${bar('Boosts', '×', boostOf(hit), Math.max(highest(boostOf), BOOST_BAR_LENGTH))}
        ${bar('Score', '', scoreOf(hit), highest(scoreOf))}
      </div>
    </li>`;
  });
  return html`<ol class="scores">${rows}</ol>`;
}

function bar(label: string, sign: string, value: number, max: number): Markup {
  return html`<label class="${label.toLowerCase()}">
    ${label} <b>${sign}${figure(value)}</b><progress value="${value}" max="${max || 1}"></progress>
  </label>`;
}

function figure(value: number): string {
  return value.toFixed(value < 10 ? 2 : 1);
}

function describeCurve({ recency, profile }: Settings): string {
  if (recency.shape === 'none') return 'Decay is off: age does not change a score.';
  const floor = profile === 'classic' ? 0 : recency.floor;
  const bound = floor > 0 ? `, never below ×${floor}` : '';
  return `A page keeps its whole score for ${counted(recency.offset, 'day')}. Then the factor falls (${recency.shape})${bound}.`;
}
