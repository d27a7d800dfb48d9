import type { Bench } from './row.ts';
import type { Site } from './site.ts';
import { repeat, sideBySide, spread } from './statistics.ts';

export interface TimedSearch {
  ms: number;
  /** How many results came back with an excerpt. */
  excerpts: number;
}

export type Searcher = (query: string) => Promise<TimedSearch>;

/** Sends every query to both sides once to warm them, then times `runs` more passes. */
export async function timeWarm(
  site: Site,
  { queries, runs }: Bench,
  ours: Searcher,
  theirs: Searcher,
): Promise<{ ours: number[]; theirs: number[] }> {
  const chosen = spread(await site.queries(), queries);
  reportExcerpts(await sideBySide(chosen, ours, theirs));
  const timed = await sideBySide(repeat(chosen, runs), ours, theirs);
  return { ours: timed.ours.map(({ ms }) => ms), theirs: timed.theirs.map(({ ms }) => ms) };
}

/** Shows how much work each side did, since a side that finds less is faster and lighter for it. */
export function reportExcerpts(sides: { ours: TimedSearch[]; theirs: TimedSearch[] }): void {
  const mean = (searches: TimedSearch[]): number =>
    searches.reduce((sum, { excerpts }) => sum + excerpts, 0) / searches.length;
  const [ours, theirs] = [mean(sides.ours), mean(sides.theirs)];
  if (ours === 0 || theirs === 0) throw new Error(`${ours === 0 ? 'Freshfind' : 'The peer'} found nothing at all.`);
  console.error(
    `  ${sides.ours.length} queries; results a query: ours ${ours.toFixed(1)}, theirs ${theirs.toFixed(1)}`,
  );
}

/** Times a search that resolves to its number of results. */
export function timed(search: (query: string) => Promise<number> | number): Searcher {
  return async (query) => {
    const start = performance.now();
    const excerpts = await search(query);
    return { ms: performance.now() - start, excerpts };
  };
}
