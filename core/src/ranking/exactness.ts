/** A whole word beats an unfinished one, or one that only shares its stem. */
import type { Query } from '../plan.ts';
import type { Item } from '../query/syntax.ts';
import { everyWord } from './boosts.ts';
import { any, not } from './queries.ts';
import { type Boost, boost } from './ranking.ts';
import type { Wanted } from './text-score.ts';

const T = (globalThis as any).T ?? {};
const UNFINISHED = T.unfinished ?? 0.2;
const OTHER_FORM = T.form ?? 0.5;

export function exactnessBoosts(wanted: Wanted): Boost[] {
  const { matcher, items } = wanted;
  const inSomeForm = (item: Item): Query =>
    matcher.inOrder(item, [
      ['text', 1],
      ['tags', 1],
    ]);
  const asTyped = (item: Item): Query[] => matcher.exact(item, 'words');
  const last = items.at(-1);
  return [
    ...(last?.open
      ? [
          boost(
            'the last word only begins a word of the page',
            not(any([inSomeForm(last), ...asTyped(last)])),
            UNFINISHED,
          ),
        ]
      : []),
    boost(
      'the page has a word only in another form',
      not(everyWord(wanted, (item) => (item.unspaced || item.quoted ? inSomeForm(item) : any(asTyped(item))))),
      OTHER_FORM,
    ),
  ];
}
