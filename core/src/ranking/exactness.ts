/** A whole word as typed beats an unfinished one, or one that only shares its stem. */
import type { Query, SetField } from '../plan.ts';
import type { Item } from '../query/syntax.ts';
import { everyWord, titleHasEveryWord } from './boosts.ts';
import { any, not, unless } from './queries.ts';
import { type Boost, boost } from './ranking.ts';
import type { Wanted } from './text-score.ts';

/** Enough for a page about `art` to pass one that is called "Articles". */
const UNFINISHED = 0.2;
const OTHER_FORM = 0.4;
const OTHER_FORM_IN_TITLE = 0.5;

/** `named` are the pages that need not have the words at all. */
export function exactnessBoosts(wanted: Wanted, named: Query[]): Boost[] {
  const { matcher, items } = wanted;
  const inSomeForm = (item: Item): Query =>
    matcher.inOrder(item, [
      ['text', 1],
      ['tags', 1],
    ]);
  const asTyped = (item: Item, field: SetField): Query =>
    item.unspaced || item.quoted ? inSomeForm({ ...item, variants: undefined }) : any(matcher.exact(item, field));
  const allAsTyped = (field: SetField): Query => everyWord(wanted, (item) => asTyped(item, field));
  const inTitle = titleHasEveryWord(wanted);
  // With other words to go by, a title that has them all is what the visitor is typing.
  const lacks = (queries: Query[]): Query => not(any([...queries, ...named, ...(items.length > 1 ? [inTitle] : [])]));
  const boosts = [boost('the page has a word only in another form', lacks([allAsTyped('words')]), OTHER_FORM)];
  const last = items.at(-1);
  if (last?.open) {
    const whole = [inSomeForm(last), asTyped(last, 'words')];
    boosts.push(boost('the last word only begins a word of the page', lacks(whole), UNFINISHED));
  }
  if (items.length === 1) {
    const loosely = unless(inTitle, [allAsTyped('titleWords')]);
    boosts.push(boost('the title has the word only in another form', loosely, OTHER_FORM_IN_TITLE));
  }
  return boosts;
}
