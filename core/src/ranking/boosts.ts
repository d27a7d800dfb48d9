import type { Factor, Query } from '../plan.ts';
import { wordsOf } from '../query/syntax.ts';
import type { Settings } from '../settings.ts';
import { titleKey } from '../text/terms.ts';
import { all, any, term } from './queries.ts';
import { demandsByImportance, verbatim, type Wanted } from './text-score.ts';

export interface Boost extends Factor {
  when: Query;
  /** As `explain` shows it. */
  reason: string;
}

const IS_TITLE = 3;
/** By the number of words. Two stand side by side by chance; each further word makes a quotation likelier. */
const VERBATIM = [1, 1, 1, 3, 6, 9];
const ALL_IN_TITLE = 6;

export function keyOf({ items }: Wanted): string {
  return titleKey(items.flatMap(wordsOf));
}

/** The signs that a visitor has one page in mind. */
export function boostsFor(wanted: Wanted, { recency, weights }: Settings): Boost[] {
  const { items, matcher } = wanted;
  const inTitle = demandsByImportance(wanted).needed.map(({ typed, synonyms }) =>
    any(
      [...typed, ...synonyms.map((synonym) => [synonym])].map((each) => all(each.map((item) => matcher.inTitle(item)))),
    ),
  );
  // Pages whose titles have the same words are usually a series, of which the latest is wanted: age counts again.
  const floor = recency.floor ** 2;
  const titleBoosts: Boost[] = [
    {
      reason: 'the title has every word',
      when: all(inTitle),
      base: ALL_IN_TITLE * floor,
      fresh: ALL_IN_TITLE * (1 - floor),
    },
  ];
  if (items.length > 0) {
    titleBoosts.push({ reason: 'the query is the title', when: term('keys', keyOf(wanted)), base: IS_TITLE, fresh: 0 });
  }
  const base = VERBATIM[Math.min(items.length, VERBATIM.length - 1)] ?? 1;
  const phrases = base > 1 ? verbatim(wanted, 'text') : [];
  return [
    // An owner who weighs another field above the title does not want the title favoured in another way.
    ...(weights.title >= Math.max(...Object.values(weights)) ? titleBoosts : []),
    ...phrases.map((when) => ({ reason: 'the page has the query verbatim', when, base, fresh: 0 })),
  ];
}
