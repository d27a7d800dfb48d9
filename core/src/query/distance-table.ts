import { LIMITS } from '../limits.ts';

/** Edit distances from the beginnings of one word to those of another, which grows and shrinks at its end. */
export class DistanceTable {
  readonly #typed: string;
  readonly #most: number;
  readonly #width: number;
  readonly #cells: Uint8Array;

  /** Distances above `most` are only known to be above it. */
  constructor(typed: string, most: number) {
    this.#most = most;
    this.#typed = typed;
    this.#width = typed.length + 1;
    this.#cells = new Uint8Array(this.#width * (LIMITS.wordLength + 1)).fill(most + 1);
    for (let at = 0; at < this.#width; at++) this.#cells[at] = at;
  }

  #cell(length: number, at: number): number {
    return this.#cells[length * this.#width + at] as number;
  }

  /** From all that was typed to the first `length` letters of the other word. */
  distance(length: number): number {
    return this.#cell(length, this.#typed.length);
  }

  /** Works out the row for the first `length` letters from the rows before. Gives its least distance. */
  fill(word: string, length: number): number {
    const [typed, row] = [this.#typed, length * this.#width];
    const [letter, before] = [word.charCodeAt(length - 1), length > 1 ? word.charCodeAt(length - 2) : -1];
    let least = length;
    this.#cells[row] = length;
    const last = Math.min(typed.length, length + this.#most);
    for (let at = Math.max(1, length - this.#most); at <= last; at++) {
      const replaced = this.#cell(length - 1, at - 1) + (typed.charCodeAt(at - 1) === letter ? 0 : 1);
      const isSwap = at > 1 && typed.charCodeAt(at - 1) === before && typed.charCodeAt(at - 2) === letter;
      const swapped = isSwap ? this.#cell(length - 2, at - 2) + 1 : replaced;
      const distance = Math.min(replaced, swapped, this.#cell(length - 1, at) + 1, this.#cell(length, at - 1) + 1);
      this.#cells[row + at] = distance;
      least = Math.min(least, distance);
    }
    return least;
  }
}
