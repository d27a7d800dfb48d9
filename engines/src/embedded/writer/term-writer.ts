import { type Field, type PageTerms, PLACE_FIELDS, SET_FIELDS, STEM_FIELDS, VALUE_GAP } from '@freshfind/core';
import { type Catalog, FIELDS, termKey } from '../format.ts';
import { PostingsPool } from './postings-pool.ts';

export interface TermEntry {
  key: string;
  pages: number;
  postings: Uint8Array;
}

export interface TermList {
  /** Sorted by key. */
  entries: TermEntry[];
  fields: Catalog['fields'];
}

const PASSAGE_FIELDS = ['words', ...PLACE_FIELDS] as const;

class FieldWriter {
  /** A list for each number of a term. */
  readonly postings = new PostingsPool();
  readonly totals = { pages: 0, terms: 0 };
  #lastPage = -1;

  /** Adds terms whose positions start at `position` and rise by `step`. */
  add(page: number, terms: number[], position: number, step: number): void {
    for (let index = 0; index < terms.length; index++)
      this.postings.add(terms[index] as number, page, position + index * step);
    this.totals.terms += terms.length;
    if (terms.length === 0 || page === this.#lastPage) return;
    this.totals.pages++;
    this.#lastPage = page;
  }
}

const byField = <T>(create: (field: Field) => T): Record<Field, T> =>
  Object.fromEntries(FIELDS.map((field) => [field, create(field)])) as Record<Field, T>;

/** Gathers every term's postings in memory. */
export class TermWriter {
  readonly #fields = byField(() => new FieldWriter());

  add(page: number, { stems, sets, passages }: PageTerms): void {
    for (const field of STEM_FIELDS) {
      let position = 0;
      for (const value of stems[field]) {
        this.#fields[field].add(page, value, position, 1);
        position += value.length + VALUE_GAP;
      }
    }
    for (const field of SET_FIELDS) this.#fields[field].add(page, sets[field], 0, 0);
    for (const [index, passage] of passages.entries()) {
      for (const field of PASSAGE_FIELDS) this.#fields[field].add(page, passage[field], index + 1, 0);
    }
  }

  finish(texts: readonly string[]): TermList {
    const entries: TermEntry[] = [];
    for (const field of FIELDS) {
      const { postings } = this.#fields[field];
      texts.forEach((text, term) => {
        const pages = postings.pages(term);
        if (pages > 0) entries.push({ key: termKey(field, text), pages, postings: postings.bytes(term) });
      });
    }
    return {
      entries: entries.sort((a, b) => (a.key < b.key ? -1 : 1)),
      fields: byField((field) => this.#fields[field].totals),
    };
  }
}
