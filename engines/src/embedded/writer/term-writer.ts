import { type AnalysedPage, type Field, SET_FIELDS, STEM_FIELDS, VALUE_GAP } from '@freshfind/core';
import { type Catalog, type ShardHeader, termKey } from '../format.ts';
import { PostingsEncoder } from '../postings.ts';
import { encodeText, type PutFile } from './put.ts';

interface Entry {
  key: string;
  postings: PostingsEncoder;
}

const sizeOf = ({ key, postings }: Entry): number => key.length + postings.length;

/** A first search fetches the list of all shards and a few shards; this size makes the sum of the two least. */
function shardSize(totalBytes: number): number {
  return 2 ** Math.max(12, Math.round(Math.log2(totalBytes * 4) / 2));
}

function splitShards(entries: Entry[]): Entry[][] {
  const limit = shardSize(entries.reduce((sum, entry) => sum + sizeOf(entry), 0));
  const shards: Entry[][] = [];
  let room = 0;
  for (const entry of entries) {
    // A frequent term gets a shard to itself, which its neighbours then need not fetch.
    if (sizeOf(entry) > room) {
      shards.push([]);
      room = limit;
    }
    shards.at(-1)?.push(entry);
    room -= sizeOf(entry);
  }
  return shards;
}

/** The shortest beginning of `key` that sorts after `before`. */
function separator(before: string, key: string): string {
  let shared = 0;
  while (key[shared] === before[shared]) shared++;
  return key.slice(0, shared + 1);
}

function encodeShard(entries: Entry[]): Uint8Array {
  const header: ShardHeader = {
    keys: entries.map((entry) => entry.key),
    bytes: entries.map((entry) => entry.postings.length),
  };
  const pieces = [encodeText(`${JSON.stringify(header)}\n`), ...entries.map((entry) => entry.postings.bytes)];
  const shard = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    shard.set(piece, at);
    at += piece.length;
  }
  return shard;
}

class FieldWriter {
  readonly terms = new Map<string, PostingsEncoder>();
  readonly totals = { pages: 0, terms: 0 };
  #lastPage = -1;

  /** Adds terms whose positions start at `position` and rise by `step`. */
  add(page: number, terms: string[], position: number, step: number): void {
    for (let index = 0; index < terms.length; index++) {
      const term = terms[index] as string;
      let postings = this.terms.get(term);
      if (!postings) {
        postings = new PostingsEncoder();
        this.terms.set(term, postings);
      }
      postings.add(page, position + index * step);
    }
    this.totals.terms += terms.length;
    if (terms.length === 0 || page === this.#lastPage) return;
    this.totals.pages++;
    this.#lastPage = page;
  }
}

/** Gathers every term's postings in memory, then writes them sorted, in shards. */
export class TermWriter {
  readonly #fields = Object.fromEntries(
    [...STEM_FIELDS, ...SET_FIELDS].map((field) => [field, new FieldWriter()]),
  ) as Record<Field, FieldWriter>;

  add({ id, stems, sets, keys, passages }: AnalysedPage): void {
    for (const field of STEM_FIELDS) {
      let position = 0;
      for (const value of stems[field]) {
        this.#fields[field].add(id, value, position, 1);
        position += value.length + VALUE_GAP;
      }
    }
    this.#fields.keys.add(id, keys, 0, 0);
    this.#fields.titleWords.add(id, sets.titleWords, 0, 0);
    for (const [passage, { words }] of [sets, ...passages].entries()) this.#fields.words.add(id, words, passage, 0);
  }

  async finish(put: PutFile): Promise<Pick<Catalog, 'fields' | 'shardStarts' | 'shards'>> {
    const fields = Object.entries(this.#fields) as [Field, FieldWriter][];
    const entries = fields.flatMap(([field, { terms }]) =>
      Array.from(terms, ([term, postings]) => ({ key: termKey(field, term), postings })),
    );
    const [shardStarts, shards]: [string[], string[]] = [[], []];
    let lastKey: string | undefined;
    for (const shard of splitShards(entries.sort((a, b) => (a.key < b.key ? -1 : 1)))) {
      shardStarts.push(lastKey === undefined ? '' : separator(lastKey, shard[0]?.key ?? ''));
      shards.push(await put(encodeShard(shard)));
      lastKey = shard.at(-1)?.key;
    }
    const totals = Object.fromEntries(fields.map(([field, writer]) => [field, writer.totals]));
    return { fields: totals as Catalog['fields'], shardStarts, shards };
  }
}
