import type { Kind, Site } from './site.ts';
import type { StandardInput } from './standard-inputs.ts';

export interface Bench {
  /** How many times each measurement is repeated. */
  runs: number;
  /** The most queries that a row uses. */
  queries: number;
  /** The size of the smaller generated site. */
  documents: number;
  /** The URL of a cluster, started when the first row asks. */
  cluster(): Promise<string>;
}

/** One line of the result: `ours / theirs` should be at most `target`, if there is one. */
export interface Comparison {
  what: string;
  unit: 'ms' | 'bytes' | 'count';
  ours: number;
  peer: string;
  theirs: number;
  target?: number;
}

export interface SiteRow {
  /** What the row is run on when no site is named. */
  inputs: StandardInput[];
  /** The kinds of site that it can measure. Default: all. */
  kinds?: Kind[];
  measure(site: Site, bench: Bench): Promise<Comparison[]>;
}

export interface GeneratedRow {
  measureGenerated(bench: Bench): Promise<Comparison[]>;
}

export function memoryLimit(what: string, runs: { peakBytes: number }[], limit: number): Comparison {
  const ours = Math.max(...runs.map(({ peakBytes }) => peakBytes));
  return { what, unit: 'bytes', ours, peer: 'limit', theirs: limit, target: 1 };
}
