import type { Factor, Query } from '../plan.ts';
import type { Item } from '../query/syntax.ts';
import type { Settings } from '../settings.ts';

import { all, any } from './queries.ts';
import { demandsByImportance, isTitle, verbatim, type Wanted } from './text-score.ts';

export interface Boost extends Factor {
  when: Query;
  /** As `explain` shows it. */
  reason: string;
}

const IS_TITLE = 3;
/** Two words stand side by side by chance, and three often enough. */
const VERBATIM = { words: 3, factor: 3 };
/** With the very same words, each one past those makes a quotation likelier. */
const QUOTATION = { perWord: 3, most: 9 };
const ALL_IN_TITLE = 6;

function titleBoosts(wanted: Wanted, { recency, weights }: Settings): Boost[] {
  // An owner who weighs another field above the title does not want the title favoured in another way.
  if (weights.title < Math.max(...Object.values(weights))) return [];
  const inTitle = (items: Item[]): Query => all(items.map((item) => wanted.matcher.inTitle(item)));
  const { needed } = demandsByImportance(wanted);
  const words = all(
    needed.map(({ typed, synonyms }) => any([...typed, ...synonyms.map((item) => [item])].map(inTitle))),
  );
  const whole = isTitle(wanted);
  // Pages whose titles have the same words are usually a series, of which the latest is wanted: age counts again.
  const floor = recency.floor ** 2;
  return [
    {
      reason: 'the title has every word',
      when: any([words, ...whole]),
      base: ALL_IN_TITLE * floor,
      fresh: ALL_IN_TITLE * (1 - floor),
    },
    ...whole.map((when) => ({ reason: 'the query is the title', when, base: IS_TITLE, fresh: 0 })),
  ];
}

function phraseBoosts(wanted: Wanted): Boost[] {
  const { items, matcher } = wanted;
  const [phrase] = verbatim(wanted, 'text');
  if (!phrase || items.length < VERBATIM.words) return [];
  const inOrder = { reason: 'the page has the words in this order', when: phrase, base: VERBATIM.factor, fresh: 0 };
  const base = Math.min(QUOTATION.most, QUOTATION.perWord ** (items.length - VERBATIM.words));
  const spelt = items
    .filter((item) => !matcher.isCommon(item) && !item.links)
    .flatMap((item) => matcher.exact(item, 'words'));
  return base > 1
    ? [inOrder, { reason: 'the query is a quotation', when: all([...spelt, phrase]), base, fresh: 0 }]
    : [inOrder];
}

/** The signs that a visitor has one page in mind. */
export function boostsFor(wanted: Wanted, settings: Settings): Boost[] {
  return [...titleBoosts(wanted, settings), ...phraseBoosts(wanted)];
}
