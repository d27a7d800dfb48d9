import type { Query, SetField, StemField } from '../plan.ts';
import { type Item, isPlain, wordsOf } from '../query/syntax.ts';
import type { FieldWeights } from '../settings.ts';
import { stemsKey } from '../text/names.ts';
import type { Stemmer } from '../text/stemmers.ts';
import { linkTerm, prefixTerm, STORED_PREFIX_LENGTH } from '../text/terms.ts';
import type { Part } from '../text/words.ts';
import { all, any, best, constant, sequence, term } from './queries.ts';

/** What the exact form of a word adds to its stem, as a share of the field's weight. */
const EXACT_SHARE = 0.3;
/** A half-typed word says too little to be weighed by rarity, so it scores a constant times the field's weight. */
const PREFIX_SCORE = { words: 1, titleWords: 2 };

function prefixQuery(field: SetField, prefix: string): Query {
  return prefix.length <= STORED_PREFIX_LENGTH ? term(field, prefixTerm(prefix)) : { kind: 'prefix', field, prefix };
}

/** Turns one item of a query into the plan nodes that find it. */
export class Matcher {
  readonly #stemmers: Stemmer[];
  readonly #common: Set<string>;

  constructor(stemmers: Stemmer[], common: Set<string>) {
    this.#stemmers = stemmers;
    this.#common = common;
  }

  isCommon(item: Item): boolean {
    return isPlain(item) && item.parts.length === 1 && this.#common.has(item.parts[0]?.text ?? '');
  }

  /** One query for each way in which the languages stem the parts; the best counts. */
  stemmed(parts: Part[], toQuery: (stems: string[]) => Query): Query {
    const spellings = new Set(this.#stemmers.map((stem) => parts.map((part) => stem(part.base)).join(' ')));
    return best([...spellings].map((spelling) => toQuery(spelling.split(' '))));
  }

  /** The parts as the name of a place, in each way that the languages stem them. */
  stemsKeys(parts: Part[]): string[] {
    return [...new Set(this.#stemmers.map((stem) => stemsKey(parts, stem, this.#common)))];
  }

  /** The item's stems, in order, in any of the fields. */
  inOrder(item: Item, fields: [StemField, number][]): Query {
    return this.stemmed(wordsOf(item), (stems) => {
      const hasGap = item.parts.includes(null);
      const inField = ([field, weight]: [StemField, number]): Query => {
        if (!hasGap) return sequence(field, stems, weight);
        const rest = [...stems];
        const terms = item.parts.map((part) => part && (rest.shift() as string));
        const words = stems.map((stem) => term(field, stem, weight));
        return { kind: 'all', required: words, filter: [{ kind: 'gapped', field, terms }] };
      };
      return any(fields.map(inField));
    });
  }

  /** The item as it was spelt: a compound with its punctuation, or written solid. */
  exact(item: Item, field: SetField, weight: number = 1): Query[] {
    const [first, second] = wordsOf(item);
    if (!first || item.unspaced) return [];
    if (!second) return [term(field, first.text, weight)];
    const links = (item.links ?? []).map((link, _, { length }) => term(field, linkTerm(link), weight / length));
    return [...(links.length > 0 ? [all(links)] : []), ...(item.joined ? [term(field, item.joined, weight)] : [])];
  }

  /** Words that the item may be the beginning of. */
  unfinished(item: Item, field: SetField): Query[] {
    const [first] = wordsOf(item);
    if (!item.open || !first) return [];
    const links = (item.links ?? []).map(linkTerm);
    const last = links.pop();
    if (!last) return [prefixQuery(field, first.text)];
    return [all([...links.map((link) => term(field, link)), prefixQuery(field, last)])];
  }

  /** Finds the item anywhere in a page, and scores it. */
  anywhere(item: Item, { body, title, headings, tags }: FieldWeights): Query {
    const [stemFields, setFields]: [[StemField, number][], [keyof typeof PREFIX_SCORE, number][]] = [
      [['title', title]],
      [['titleWords', title]],
    ];
    if (!item.titleOnly) {
      stemFields.push(['text', body], ['headings', headings], ['tags', tags]);
      setFields.push(['words', body]);
    }
    // A common word's exact form would add next to nothing, and cost a browser a long list of pages.
    const exactFields = this.isCommon(item) ? [] : setFields;
    return any([
      this.inOrder(item, stemFields),
      ...exactFields.flatMap(([field, weight]) => this.exact(item, field, EXACT_SHARE * weight)),
      ...setFields.flatMap(([field, weight]) =>
        this.unfinished(item, field).map((query) => constant(query, PREFIX_SCORE[field] * weight)),
      ),
    ]);
  }

  /** Whether the title has the item; the score is not used. */
  inTitle(item: Item): Query {
    const stems = this.inOrder(item, [['title', 1]]);
    // A number is whole as it stands: whoever types 1.8 is not yet asking for 1.85.
    const unfinished = /^\d+$/.test(item.parts.at(-1)?.text ?? '') ? [] : this.unfinished(item, 'titleWords');
    return any([stems, ...this.exact(item, 'titleWords'), ...unfinished]);
  }
}
