import type { TermEntry } from './term-writer.ts';

/** Of the limit. No cut leaves a smaller shard, except beside a frequent term. */
const SMALLEST_SHARE = 0.3;

/** A first search fetches the list of all shards and a few shards. This size keeps the sum of the two low. */
function shardSize(totalBytes: number): number {
  return 2 ** Math.max(13, Math.round(Math.log2(totalBytes * 32) / 2));
}

/** The shortest beginning of `key` that sorts after `before`. */
export function separator(before: string, key: string): string {
  let shared = 0;
  while (key[shared] === before[shared]) shared++;
  return key.slice(0, shared + 1);
}

/** Lower is better: the shorter the separator, and among equals by a hash of it, which no other term changes. */
function costOfCut(start: string): number {
  let hash = 0;
  for (let at = 0; at < start.length; at++) hash = Math.imul(hash ^ start.charCodeAt(at), 0x9e3779b1) >>> 0;
  return start.length + hash / 2 ** 32;
}

interface Cut {
  /** The number of the entry after it. */
  entry: number;
  bytesBefore: number;
  cost: number;
}

/** Both ends, and every place between two terms. A term stays together in all of its fields. */
function possibleCuts(entries: TermEntry[]): Cut[] {
  const cuts: Cut[] = [];
  let bytesBefore = 0;
  entries.forEach(({ key, postings }, entry) => {
    const start = separator(entries[entry - 1]?.key ?? '', key);
    if (!start.includes('\t')) cuts.push({ entry, bytesBefore, cost: costOfCut(start) });
    bytesBefore += key.length + postings.length;
  });
  return [...cuts, { entry: entries.length, bytesBefore, cost: 0 }];
}

/**
 * Cuts the sorted terms where they differ earliest, again and again until the pieces are small. Words that begin alike
 * thus share a shard, which serves the later letters of a word too, and a new page moves few cuts.
 */
export function splitShards(entries: TermEntry[]): TermEntry[][] {
  const cuts = possibleCuts(entries);
  const cut = (index: number): Cut => cuts[index] as Cut;
  const bytesBetween = (from: number, to: number): number => cut(to).bytesBefore - cut(from).bytesBefore;
  const limit = shardSize(bytesBetween(0, cuts.length - 1));

  function bestCut(from: number, to: number): number | undefined {
    if (bytesBetween(from, to) <= limit) return undefined;
    const smallerSide = (at: number): number => Math.min(bytesBetween(from, at), bytesBetween(at, to));
    let [cheapest, mostEven]: (number | undefined)[] = [];
    for (let at = from + 1; at < to; at++) {
      if (mostEven === undefined || smallerSide(at) > smallerSide(mostEven)) mostEven = at;
      if (smallerSide(at) < limit * SMALLEST_SHARE) continue;
      if (cheapest === undefined || cut(at).cost < cut(cheapest).cost) cheapest = at;
    }
    // A term that fills a shard gets it to itself, which its neighbours then need not fetch.
    return cheapest ?? mostEven;
  }

  function split(from: number, to: number): TermEntry[][] {
    const at = bestCut(from, to);
    return at === undefined ? [entries.slice(cut(from).entry, cut(to).entry)] : [...split(from, at), ...split(at, to)];
  }

  return entries.length === 0 ? [] : split(0, cuts.length - 1);
}
