import { binOf } from '../../scripts/lib/workspace.js';
import { runCli, runCliOk } from '../support/cli.ts';
import { createSite } from '../support/site.ts';
import { median, milliseconds } from './statistics.ts';

export interface IndexRun {
  ms: number;
  peakBytes: number;
  /** Holds the run's state folder and, unless flags sent it elsewhere, its index. */
  cwd: string;
}

const PEAK_MEMORY = new URL('./peak-memory.js', import.meta.url).href;

/** Times `freshfind index` from the start of the process to its end. In a new `cwd` it has no cache. */
export async function timeIndex(args: string[], cwd: string = createSite()): Promise<IndexRun> {
  const env = { NODE_OPTIONS: `--import=${PEAK_MEMORY}` };
  const start = performance.now();
  const { code, stderr } = await runCli(['index', ...args], { cwd, env });
  const ms = performance.now() - start;
  if (code !== 0) throw new Error(`freshfind index ${args.join(' ')} failed (${code}):\n${stderr}`);
  return { ms, peakBytes: Number(/^peak bytes: (\d+)$/m.exec(stderr)?.[1]), cwd };
}

/** Times Pagefind's own command, as `npx pagefind` runs it, with its default options. */
export function timePagefind(site: string, output: string = createSite()): Promise<number> {
  const bin = binOf('e2e/node_modules/pagefind', 'pagefind');
  return milliseconds(() => runCliOk(['--site', site, '--output-path', output], { bin }));
}

export function medianTime(runs: { ms: number }[]): number {
  return median(runs.map(({ ms }) => ms));
}
