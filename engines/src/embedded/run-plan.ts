import { DAY, freshness, type Plan, type PlanResult, type Query, type UnreadHit } from '@freshfind/core';
import { bestPassages } from './best-passage.ts';
import { bm25 } from './bm25.ts';
import { loadTerms } from './dictionary.ts';
import { decodeJson } from './files.ts';
import type { FolderIndex } from './folder-index.ts';
import { type Card, type CardPage, PAGES_PER_CARD } from './format.ts';
import { textReader } from './hit-text.ts';
import type { PageTable } from './page-table.ts';
import { compile, NO_MATCH, type Scope } from './scorer.ts';

interface Match {
  page: number;
  score: number;
}

function order({ sort }: Plan, { created }: PageTable): (a: Match, b: Match) => number {
  const time = ({ page }: Match): number => created[page] ?? Number.MAX_SAFE_INTEGER;
  if (sort === 'relevance') return (a, b) => b.score - a.score || b.page - a.page;
  return sort === 'newest' ? (a, b) => b.page - a.page : (a, b) => time(a) - time(b) || b.page - a.page;
}

/** Gives the card of a page. The deck is worth its bytes to one who types, whose every key has other hits. */
async function cardReader(
  { catalog, files }: FolderIndex,
  isTyping: boolean,
): Promise<(page: number) => Promise<Card>> {
  const { deck, cards } = catalog;
  const all = deck && (isTyping || files.has(deck)) ? await files.get(deck, decodeJson<Card[]>) : [];
  return async (page) => {
    const number = Math.floor(page / PAGES_PER_CARD);
    return all[number] ?? files.get(cards[number] as string, decodeJson<Card>);
  };
}

function toHit({ page, score }: Match, card: Card, plan: Plan, scope: Scope, index: FolderIndex): UnreadHit {
  const { table } = index;
  const slot = page % PAGES_PER_CARD;
  const { spans, outline: _, ...heading } = card.pages[slot] as CardPage;
  const created = table.created[page];
  return {
    ...heading,
    id: page,
    score,
    created: created === undefined ? undefined : new Date(created).toISOString(),
    tags: table.tags(page),
    type: table.type(page),
    agesFrom: table.agesFrom[page],
    ...textReader(card, slot, bestPassages(plan.passageClues, page, spans, scope), index),
  };
}

export async function runPlan(plan: Plan, index: FolderIndex, isTyping: boolean): Promise<PlanResult> {
  const { catalog, table } = index;
  const query: Query = { kind: 'all', required: [plan.query], filter: plan.filter };
  const tallied: Query = plan.tally ?? { kind: 'any', queries: [] };
  const [terms, cardOf] = await Promise.all([
    loadTerms([query, tallied, ...plan.passageClues.map((clue) => clue.query)], index, isTyping),
    cardReader(index, isTyping),
  ]);
  const scope: Scope = {
    terms,
    similarity: bm25(catalog),
    table,
    freshness: (page) => freshness(plan.recency, (plan.origin - (table.agesFrom[page] ?? plan.origin)) / DAY),
  };
  const [scoreOf, tallyScoreOf] = [compile(query, scope), compile(tallied, scope)];
  const matches: Match[] = [];
  let tally = 0;
  for (let page = 0; page < table.created.length; page++) {
    const score = scoreOf(page);
    if (score === NO_MATCH) continue;
    // A cluster's scores have 32 bits; pages that tie there tie here.
    matches.push({ page, score: Math.fround(score) });
    if (tallyScoreOf(page) !== NO_MATCH) tally++;
  }
  const facets = table.facets(
    matches.map((match) => match.page),
    plan.filterFacets,
  );
  const shown = matches.sort(order(plan, table)).slice(plan.offset, plan.offset + plan.size);
  const hits = await Promise.all(
    shown.map(async (match) => toHit(match, await cardOf(match.page), plan, scope, index)),
  );
  return { total: matches.length, tally, hits, facets };
}
