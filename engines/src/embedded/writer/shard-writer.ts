import type { Catalog, ShardHeader } from '../format.ts';
import { encodeText, type PutFile } from './put.ts';
import type { TermEntry } from './term-writer.ts';

const sizeOf = ({ key, postings }: TermEntry): number => key.length + postings.length;

/** A first search fetches the list of all shards and a few shards; this size makes the sum of the two least. */
function shardSize(totalBytes: number): number {
  return 2 ** Math.max(12, Math.round(Math.log2(totalBytes * 4) / 2));
}

function splitShards(entries: TermEntry[]): TermEntry[][] {
  const limit = shardSize(entries.reduce((sum, entry) => sum + sizeOf(entry), 0));
  const shards: TermEntry[][] = [];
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

function encodeShard(entries: TermEntry[]): Uint8Array {
  const header: ShardHeader = {
    keys: entries.map(({ key }) => key),
    bytes: entries.map(({ postings }) => postings.length),
  };
  const line = encodeText(`${JSON.stringify(header)}\n`);
  const shard = new Uint8Array(header.bytes.reduce((sum, length) => sum + length, line.length));
  shard.set(line);
  let at = line.length;
  for (const { postings } of entries) {
    shard.set(postings, at);
    at += postings.length;
  }
  return shard;
}

export async function writeShards(
  entries: TermEntry[],
  put: PutFile,
): Promise<Pick<Catalog, 'shardStarts' | 'shards'>> {
  const [shardStarts, shards]: [string[], string[]] = [[], []];
  let lastKey: string | undefined;
  for (const shard of splitShards(entries)) {
    shardStarts.push(lastKey === undefined ? '' : separator(lastKey, shard[0]?.key ?? ''));
    shards.push(await put(encodeShard(shard)));
    lastKey = shard.at(-1)?.key;
  }
  return { shardStarts, shards };
}
