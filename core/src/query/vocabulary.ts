import type { Stemmer } from '../text/stemmers.ts';

export interface Neighbour {
  word: string;
  pages: number;
  /** Edits to the whole word, and to the nearest of its beginnings. Swapping two letters is one edit. */
  edits: number;
  prefixEdits: number;
}

/** The index of the first entry of a sorted list that is not before `value`. */
export function lowerBound(sorted: string[], value: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as string) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The next row of the edit-distance table, for the letter of `word` at `rows.length - 1`. */
function nextRow(typed: string, word: string, rows: number[][]): number[] {
  const depth = rows.length;
  const above = rows[depth - 1] as number[];
  const row = [depth];
  for (let at = 1; at <= typed.length; at++) {
    const replaced = (above[at - 1] as number) + (typed[at - 1] === word[depth - 1] ? 0 : 1);
    const isSwap = typed[at - 1] === word[depth - 2] && typed[at - 2] === word[depth - 1];
    const swapped = isSwap ? (rows[depth - 2]?.[at - 2] as number) + 1 : replaced;
    row.push(Math.min(replaced, swapped, (above[at] as number) + 1, (row[at - 1] as number) + 1));
  }
  return row;
}

/** The words of a site, for spelling. */
export class Vocabulary {
  readonly #words: string[] = [];
  readonly #pages: number[] = [];

  constructor(text: string) {
    for (const line of text ? text.split('\n') : []) {
      const space = line.indexOf(' ');
      this.#words.push(line.slice(0, space));
      this.#pages.push(Number(line.slice(space + 1)));
    }
  }

  #range(prefix: string): [number, number] {
    return [lowerBound(this.#words, prefix), lowerBound(this.#words, `${prefix}\uffff`)];
  }

  pagesWith(word: string): number {
    const index = lowerBound(this.#words, word);
    return this.#words[index] === word ? (this.#pages[index] as number) : 0;
  }

  hasPrefix(prefix: string): boolean {
    const [start, end] = this.#range(prefix);
    return start < end;
  }

  hasRelative(word: string, stem: Stemmer): boolean {
    const wanted = stem(word);
    // A stemmer may rewrite the last letters that it keeps, as in `policy` and `polici`.
    const beginning = wanted.slice(0, Math.max(2, wanted.length - 2));
    return this.#words.slice(...this.#range(beginning)).some((other) => stem(other) === wanted);
  }

  /** Walks the sorted words as a trie: those with the same beginning share its rows, or are skipped together. */
  neighbours(typed: string, mostEdits: number): Neighbour[] {
    const found: Neighbour[] = [];
    const rows = [Array.from({ length: typed.length + 1 }, (_, at) => at)];
    let previous = '';
    for (let index = 0; index < this.#words.length; index++) {
      const word = this.#words[index] as string;
      let shared = 0;
      while (shared < rows.length - 1 && word[shared] === previous[shared]) shared++;
      rows.length = shared + 1;
      previous = word;
      const isHopeless = (): boolean => Math.min(...(rows.at(-1) as number[])) > mostEdits;
      while (rows.length <= word.length && !isHopeless()) rows.push(nextRow(typed, word, rows));
      const distances = rows.map((row) => row[typed.length] as number);
      const prefixEdits = Math.min(...distances);
      if (prefixEdits <= mostEdits) {
        const edits = distances[word.length] ?? Number.POSITIVE_INFINITY;
        found.push({ word, pages: this.#pages[index] as number, edits, prefixEdits });
      } else if (isHopeless()) {
        index = Math.max(index, this.#range(word.slice(0, rows.length - 1))[1] - 1);
      }
    }
    return found;
  }
}
