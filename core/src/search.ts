import { primaryLanguage } from './document.ts';
import type { OpenIndex, PlanResult, SearchEngine } from './engine.ts';
import { SearchError } from './errors.ts';
import { IndexLanguage } from './index-language.ts';
import type { Plan } from './plan.ts';
import { corrections } from './query/spelling.ts';
import { parseQuery } from './query/syntax.ts';
import { classicRanking } from './ranking/classic-profile.ts';
import { defaultRanking } from './ranking/default-profile.ts';
import { requestFilters } from './ranking/filters.ts';
import { type Ranking, toQuery } from './ranking/ranking.ts';
import { startOfDay } from './recency.ts';
import { checkRequest, DEFAULT_PAGE_SIZE, type SearchRequest } from './request.ts';
import type { SearchResponse } from './response.ts';
import { explain } from './results/explain.ts';
import { toHit } from './results/hit.ts';

export interface SearchOptions {
  /** The day from which ages count; today by default. */
  now?: Date;
  /** Gives each hit its `explanation`, at the cost of a few more requests. */
  explain?: boolean;
}

interface Attempt {
  ranking: Ranking;
  plan: Plan;
  result: PlanResult;
}

type Outcome = Attempt & Pick<SearchResponse, 'corrected' | 'relaxed'>;
type Run = (ranking: Ranking) => Promise<Attempt>;

/** From this many words on, a query is a question, which few good answers repeat in full. */
const QUESTION_WORDS = 5;

const nothing = (): PlanResult => ({ total: 0, tally: 0, hits: [], facets: { tags: [], type: [], year: [] } });

function createRun(index: OpenIndex, request: SearchRequest, lang: string | undefined, now: Date): Run {
  const { sort = 'relevance', page = 1, size = DEFAULT_PAGE_SIZE } = request;
  const asksForListing = sort !== 'relevance' || requestFilters(request).length > 0;
  return async (ranking) => {
    const plan: Plan = {
      query: toQuery(ranking),
      filter: [...requestFilters({ ...request, lang }), ...ranking.filter],
      recency: index.info.settings.recency,
      origin: startOfDay(now),
      classic: ranking.classic,
      tally: ranking.tally,
      passageClues: ranking.passageClues,
      sort,
      offset: (page - 1) * size,
      size,
    };
    const asksForSomething = ranking.marked.length > 0 || ranking.filter.length > 0 || asksForListing;
    return { ranking, plan, result: asksForSomething ? await index.run(plan) : nothing() };
  };
}

/** The default profile's flow: the words as typed, else respelt, else only some of them. */
async function findBest(index: OpenIndex, typed: string, lang: string | undefined, run: Run): Promise<Outcome> {
  const tools = IndexLanguage.of(index);
  const parsed = parseQuery(typed);
  const typedLang = parsed.filters.find(
    (group) => group.length === 1 && group[0]?.name === 'lang' && !group[0].negated,
  )?.[0];
  const language = await tools.forQuery(typedLang && 'value' in typedLang ? primaryLanguage(typedLang.value) : lang);
  const { settings } = index.info;
  let rankings = defaultRanking(parsed, language, settings);
  let found: Outcome = { ...(await run(rankings.full)), relaxed: false };
  const asTyped = found;

  if (found.result.total === 0 && parsed.groups.length > 0) {
    const versions = corrections(typed, parsed, await tools.vocabulary(), language.stemmers);
    for (const corrected of versions) {
      const respelt = defaultRanking(parseQuery(corrected), language, settings);
      const attempt = await run(respelt.full);
      if (attempt.result.total === 0 && corrected !== versions[0]) continue;
      [rankings, found] = [respelt, { ...attempt, corrected, relaxed: false }];
      if (attempt.result.total > 0) break;
    }
  }

  // A boost is the sign of a page that the visitor had in mind; then a few hits are the answer, not a shortage.
  const { total, tally } = found.result;
  const isShortOfAnswers = parsed.groups.length >= QUESTION_WORDS && total < DEFAULT_PAGE_SIZE && tally === 0;
  const relaxed = total === 0 || isShortOfAnswers ? rankings.relaxed() : undefined;
  const wider = relaxed && (await run(relaxed));
  if (wider && wider.result.total > total) return { ...wider, corrected: found.corrected, relaxed: true };
  return total > 0 ? found : asTyped;
}

async function searchIndex(index: OpenIndex, request: SearchRequest, options: SearchOptions): Promise<SearchResponse> {
  const { languages, settings } = index.info;
  const locale = primaryLanguage(request.locale ?? '');
  // A typed `lang:` outranks the language of the page that it is typed on.
  const followsLocale = languages.length > 1 && languages.includes(locale) && !/(?<!\S)lang:\S/i.test(request.q);
  const lang = request.lang ? primaryLanguage(request.lang) : followsLocale ? locale : undefined;
  const run = createRun(index, request, lang, options.now ?? new Date());
  const { ranking, plan, result, corrected, relaxed }: Outcome =
    settings.profile === 'classic'
      ? { ...(await run(classicRanking(request.q))), relaxed: false }
      : await findBest(index, request.q, lang, run);

  const { analyserFor } = IndexLanguage.of(index);
  const explanations =
    options.explain && result.hits.length > 0 ? await explain(index, plan, ranking, result.hits) : [];
  const hits = await Promise.all(
    result.hits.map(async (hit, at) => ({
      ...toHit(hit, ranking.marked, await analyserFor(hit.lang)),
      ...(explanations[at] && { explanation: explanations[at] }),
    })),
  );
  return { total: result.total, ...(corrected && { corrected }), relaxed, hits, facets: result.facets };
}

/** Answers one request from one publish of the index. Throws a `SearchError`. */
export async function search(
  engine: SearchEngine,
  request: SearchRequest,
  options: SearchOptions = {},
): Promise<SearchResponse> {
  checkRequest(request);
  for (let replaced = 0; ; replaced++) {
    try {
      return await searchIndex(await engine.open(replaced > 0), request, options);
    } catch (error) {
      if (!(error instanceof SearchError) || error.code !== 'stale_index') throw error;
      // Publishes may follow each other closely, but a part that stays away is not on its way.
      if (replaced === 3) throw new SearchError('damaged_index', `${error.message} Publish the index again.`);
    }
  }
}
