import type { Query, SetField, StemField } from '../plan.ts';
import { type Item, isPlain, wordsOf } from '../query/syntax.ts';
import type { FieldWeights } from '../settings.ts';
import type { Stemmer } from '../text/stemmers.ts';
import { prefixTerm, STORED_PREFIX_LENGTH, wholeTerm } from '../text/terms.ts';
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

  /** The item as it was spelt. */
  exact(item: Item, field: SetField, weight: number = 1): Query[] {
    const [first, second] = wordsOf(item);
    const forms = second ? [item.whole && wholeTerm(item.whole), item.joined] : [first?.text];
    return forms.flatMap((form) => (form && !item.unspaced ? [term(field, form, weight)] : []));
  }

  /** Words that the item may be the beginning of. */
  unfinished(item: Item, field: SetField): Query[] {
    const parts = wordsOf(item);
    const last = parts.at(-1);
    if (!item.open || !last) return [];
    if (!item.whole) return [prefixQuery(field, last.text)];
    const head = this.stemmed(parts.slice(0, -1), (stems) => sequence(field === 'words' ? 'text' : 'title', stems));
    // The second finds `idle_t` inside `pool.max_idle_time`; numbers would match it by chance.
    const inside = /^\d/.test(last.text) ? [] : [all([head, prefixQuery(field, last.text)])];
    return [prefixQuery(field, wholeTerm(item.whole)), ...inside];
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
    return any([stems, ...this.exact(item, 'titleWords'), ...this.unfinished(item, 'titleWords')]);
  }
}
