import type { Factor, Plan, Query } from '../plan.ts';
import type { Item } from '../query/syntax.ts';
import type { Boost } from './boosts.ts';
import { best, constant } from './queries.ts';

/** How one query ranks pages, in the pieces that `explain` shows. */
export interface Ranking extends Pick<Plan, 'classic' | 'tally' | 'passageClues'> {
  text: Query;
  age: Factor;
  boosts: Boost[];
  /** Whether a page's own `boost` counts. */
  pageBoost: boolean;
  pinned: Query[];
  /** Filters that were typed into the query. */
  filter: Query[];
  /** What to highlight. */
  marked: Item[];
}

/** Of a query with no words: every page scores the same, so the newest is first. */
export const LISTING: Ranking = {
  text: constant({ kind: 'everything' }, 1),
  age: { base: 1, fresh: 0 },
  boosts: [],
  pageBoost: false,
  pinned: [],
  filter: [],
  passageClues: [],
  marked: [],
};

/** Above any score that text and boosts reach. */
const PIN_SCORE = 1e9;

export function toQuery({ text, age, boosts, pageBoost, pinned }: Ranking): Query {
  const scaled = [age, ...boosts].reduce((query, factor): Query => ({ kind: 'scaled', query, factor }), text);
  return best([
    pageBoost ? { kind: 'pageBoost', query: scaled } : scaled,
    ...pinned.map((page, index) => constant(page, PIN_SCORE * (pinned.length - index))),
  ]);
}
