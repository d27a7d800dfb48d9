import { decodeJson } from './files.ts';
import type { ShardHeader } from './format.ts';
import { decodePostings, type Postings } from './postings.ts';

const NEWLINE = 10;

/** A sorted run of keys, whose postings are decoded when they are first asked for. */
export class Shard {
  readonly keys: string[];
  readonly #bytes: Uint8Array;
  readonly #starts: number[];
  readonly #decoded: Postings[] = [];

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
  }

  encoded(index: number): Uint8Array {
    return this.#bytes.subarray(this.#starts[index], this.#starts[index + 1]);
  }

  postings(index: number): Postings {
    this.#decoded[index] ??= decodePostings(this.encoded(index));
    return this.#decoded[index];
  }
}
