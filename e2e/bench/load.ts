// `npm run bench:load [-- SECONDS]`: 64 connections search through `serve` on loopback, with a
// publish in the middle. It searches a folder, or the cluster of ELASTICSEARCH_URL if that is on this machine.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import { type CliServer, runCliOk, startCli } from '../support/cli.ts';
import { clusterUrl, uniqueIndexName } from '../support/cluster.ts';
import beginRun from '../support/run.ts';
import { createSite, jsonLines, writeFiles } from '../support/site.ts';
import { generateSite } from './generate.ts';
import { percentile } from './statistics.ts';

const CONNECTIONS = 64;
const PAGES = 1000;
const SAMPLES = 12;
const MAX_SECONDS = 1800;
/** The collector alone moves the resident size by about this much. */
const LEVEL_PERCENT = 3;
const NEW_PAGE = { url: '/new/', title: 'Published under load' };

interface Answer {
  ms: number;
  failure?: string;
}

const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });

async function totalFor(server: CliServer, q: string): Promise<number> {
  const url = `${server.url}/search?${new URLSearchParams({ q })}`;
  const [response] = await once(get(url, { agent, signal: AbortSignal.timeout(30_000) }), 'response');
  const body = await text(response);
  if (response.statusCode !== 200) throw new Error(`HTTP ${response.statusCode}`);
  return JSON.parse(body).total;
}

/** Every query is the start of a title, so an answer without hits is a failure too. */
async function timeSearch(server: CliServer, q: string): Promise<Answer> {
  const start = performance.now();
  const failure = await totalFor(server, q).then(
    (total) => (total > 0 ? undefined : 'no hits'),
    (error: Error) => error.message,
  );
  return { ms: performance.now() - start, failure };
}

function typedTitles(site: string): string[] {
  const lines = readFileSync(join(site, 'pages-0.jsonl'), 'utf8').trim().split('\n');
  return lines.flatMap((line) => [6, 12, 20].map((typed) => JSON.parse(line).title.slice(0, typed)));
}

async function residentMegabytes({ child }: CliServer): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(child.pid)]);
  return Math.round(Number(stdout) / 1024);
}

/** Gives the server's resident size at each sample. */
async function printSamples(server: CliServer, answers: Answer[], seconds: number): Promise<number[]> {
  const sizes: number[] = [];
  const row = (...cells: unknown[]): void => console.log(cells.map((cell) => String(cell).padStart(10)).join(''));
  row('second', 'requests', 'failed', 'p50 ms', 'p99 ms', 'RSS MB');
  for (let sample = 1, seen = 0; sample <= SAMPLES; sample++) {
    await delay((seconds * 1000) / SAMPLES);
    const latest = answers.slice(seen);
    seen = answers.length;
    const times = latest.map(({ ms }) => ms);
    const [p50, p99] = [50, 99].map((share) => (times.length > 0 ? percentile(times, share).toFixed(0) : '-'));
    const failed = latest.filter(({ failure }) => failure).length;
    sizes.push(await residentMegabytes(server));
    row(((sample * seconds) / SAMPLES).toFixed(0), latest.length, failed, p50, p99, sizes.at(-1));
  }
  return sizes;
}

/** Compares the peaks of the last two quarters, which both come after the publish. */
function describeMemory(sizes: number[]): string {
  const quarter = SAMPLES / 4;
  const [third, last] = [Math.max(...sizes.slice(-2 * quarter, -quarter)), Math.max(...sizes.slice(-quarter))];
  const verdict =
    last <= third * (1 + LEVEL_PERCENT / 100) ? 'levelled off' : 'has NOT levelled off, so run for longer';
  return `Memory ${verdict}: at most ${third} MB in the third quarter, and ${last} MB in the last.`;
}

/** Gives whether the run passed. */
async function runLoad(seconds: number): Promise<boolean> {
  const [site, cwd] = [generateSite(PAGES), createSite()];
  const target = clusterUrl ? ['--elasticsearch', clusterUrl, '--index', uniqueIndexName()] : [];
  await runCliOk(['index', site, ...target], { cwd });
  const server = await startCli(['serve', ...target, '--port', '0', '--rate-limit', '0'], { cwd });
  const queries = typedTitles(site);
  const answers: Answer[] = [];
  let running = true;
  let sent = 0;
  const start = performance.now();
  const goesOn = (): boolean => running && performance.now() - start < MAX_SECONDS * 1000;

  const connections = Array.from({ length: CONNECTIONS }, async () => {
    while (goesOn()) answers.push(await timeSearch(server, queries[sent++ % queries.length] ?? ''));
  });
  /** Goes on a little after the publish, so that the switch happens under load however long it took. */
  async function publishMidway(): Promise<number> {
    await delay(seconds * 400);
    writeFiles(site, { 'new.jsonl': jsonLines([NEW_PAGE]) });
    await runCliOk(['index', site, ...target], { cwd });
    return delay(5000, (performance.now() - start) / 1000);
  }
  const [publishedAt, sizes] = await Promise.all([publishMidway(), printSamples(server, answers, seconds)]).finally(
    () => {
      running = false;
    },
  );
  await Promise.all(connections);
  const followed = (await totalFor(server, `"${NEW_PAGE.title}"`)) === 1;
  await server.stop();

  const failures = answers.flatMap(({ failure }) => failure ?? []);
  console.log(`${answers.length} requests, ${failures.length} failed ${[...new Set(failures)].join(', ')}`);
  console.log(`The publish ended at second ${publishedAt.toFixed(0)}, and was ${followed ? '' : 'NOT '}picked up.`);
  console.log(describeMemory(sizes));
  return failures.length === 0 && followed;
}

const seconds = Number(process.argv[2] ?? 60);
if (!(seconds >= 1 && seconds <= MAX_SECONDS)) throw new Error(`Give from 1 to ${MAX_SECONDS} seconds.`);
if (clusterUrl && !/^(localhost|127\.[\d.]+|\[::1\])$/.test(new URL(clusterUrl).hostname)) {
  throw new Error('ELASTICSEARCH_URL is not on this machine. Load goes to loopback only.');
}
const endRun = await beginRun();
process.exitCode = (await runLoad(seconds).finally(endRun)) ? 0 : 1;
