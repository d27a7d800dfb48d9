import { LIMITS } from '../limits.ts';
import type { Query } from '../plan.ts';
import type { Item } from '../query/syntax.ts';
import { splitParts } from '../text/words.ts';
import { any, best, constant, term } from './queries.ts';
import type { Ranking } from './ranking.ts';

/**
 * A cluster runs the text through its own `query_string`. The plan is what that does, for the embedded engine:
 * any of the unstemmed words, in the field that scores best.
 */
export function classicRanking(typed: string): Ranking {
  const parts = splitParts(typed).slice(0, LIMITS.queryWords);
  const inField = (field: 'title' | 'text' | 'tags'): Query => any(parts.map((part) => term(field, part.base)));
  const marked = parts.map(
    (part): Item => ({ parts: [part], unspaced: false, quoted: true, titleOnly: false, open: false }),
  );
  const hasWords = parts.length > 0;
  return {
    text: hasWords ? best([inField('title'), inField('text'), inField('tags')]) : constant({ kind: 'everything' }, 1),
    classic: hasWords ? typed : undefined,
    age: hasWords ? { base: 0, fresh: 1 } : { base: 1, fresh: 0 },
    boosts: [],
    pageBoost: false,
    pinned: [],
    filter: [],
    passageClues: parts.map((part) => ({ query: term('text', part.base), score: 1 })),
    marked,
  };
}
