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
  while (key.charCodeAt(shared) === before.charCodeAt(shared)) shared++;
  return key.slice(0, shared + 1);
}

/** Lower is better: the shorter the separator, and among equals by a hash of it, which no other term changes. */
function costOfCut(start: string): number {
  let hash = 0;
  for (let at = 0; at < start.length; at++) hash = Math.imul(hash ^ start.charCodeAt(at), 0x9e3779b1) >>> 0;
  return start.length + hash / 2 ** 32;
}

/** Both ends, and every place between two terms. In columns, which are gone through again for each level of cuts. */
interface Cuts {
  /** The number of the entry after each. */
  entries: number[];
  bytesBefore: number[];
  costs: number[];
}

/** A term stays together in all of its fields. */
function possibleCuts(entries: TermEntry[]): Cuts {
  const cuts: Cuts = { entries: [], bytesBefore: [], costs: [] };
  let [bytes, lastKey] = [0, ''];
  const add = (entry: number, cost: number): void => {
    cuts.entries.push(entry);
    cuts.bytesBefore.push(bytes);
    cuts.costs.push(cost);
  };
  entries.forEach(({ key, postings }, entry) => {
    const start = separator(lastKey, key);
    if (!start.includes('\t')) add(entry, costOfCut(start));
    bytes += key.length + postings.length;
    lastKey = key;
  });
  add(entries.length, 0);
  return cuts;
}

/** Where to cut the stretch between two cuts, if it is over the limit. */
function bestCut({ bytesBefore, costs }: Cuts, from: number, to: number, limit: number): number | undefined {
  const [start, end] = [bytesBefore[from] as number, bytesBefore[to] as number];
  if (end - start <= limit) return undefined;
  let [cheapest, mostEven]: (number | undefined)[] = [];
  let [lowestCost, largestSide] = [Number.POSITIVE_INFINITY, -1];
  for (let at = from + 1; at < to; at++) {
    const smallerSide = Math.min((bytesBefore[at] as number) - start, end - (bytesBefore[at] as number));
    if (smallerSide > largestSide) {
      largestSide = smallerSide;
      mostEven = at;
    }
    if (smallerSide >= limit * SMALLEST_SHARE && (costs[at] as number) < lowestCost) {
      lowestCost = costs[at] as number;
      cheapest = at;
    }
  }
  // A term that fills a shard gets it to itself, which its neighbours then need not fetch.
  return cheapest ?? mostEven;
}

/**
 * Cuts the sorted terms where they differ earliest, again and again until the pieces are small. Words that begin alike
 * thus share a shard, which serves the later letters of a word too, and a new page moves few cuts.
 */
export function splitShards(entries: TermEntry[]): TermEntry[][] {
  const cuts = possibleCuts(entries);
  const limit = shardSize(cuts.bytesBefore.at(-1) as number);

  function split(from: number, to: number): TermEntry[][] {
    const at = bestCut(cuts, from, to, limit);
    if (at === undefined) return [entries.slice(cuts.entries[from], cuts.entries[to])];
    return [...split(from, at), ...split(at, to)];
  }

  return entries.length === 0 ? [] : split(0, cuts.entries.length - 1);
}
