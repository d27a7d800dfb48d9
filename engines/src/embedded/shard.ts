import { decodeJson } from './files.ts';
import type { ShardHeader } from './format.ts';
import { decodePostings, type Postings } from './postings.ts';

const NEWLINE = 10;
/** Shorter postings are decoded in no time, and kept they would take a hundred times their bytes. */
const WORTH_KEEPING = 64;

/** A sorted run of keys, whose postings are decoded when they are asked for. */
export class Shard {
  readonly keys: string[];
  readonly #bytes: Uint8Array;
  readonly #starts: number[];
  readonly #decoded = new Map<number, Postings>();

  constructor(bytes: Uint8Array) {
    let start = bytes.indexOf(NEWLINE) + 1;
    const header = decodeJson<ShardHeader>(bytes.subarray(0, start));
    this.keys = header.keys;
    this.#bytes = bytes;
    this.#starts = [start];
    for (const length of header.bytes) {
      start += length;
      this.#starts.push(start);
    }
    if (start !== bytes.length) throw new RangeError('The shard is not as long as its header says.');
  }

  encoded(index: number): Uint8Array {
    return this.#bytes.subarray(this.#starts[index], this.#starts[index + 1]);
  }

  postings(index: number): Postings {
    const postings = this.#decoded.get(index) ?? decodePostings(this.encoded(index));
    if (postings.positions.length >= WORTH_KEEPING) this.#decoded.set(index, postings);
    return postings;
  }
}
