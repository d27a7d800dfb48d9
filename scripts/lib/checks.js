import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { playwrightBin } from './chromium.js';
import { exitCodeOf, root } from './shell.js';
import { binOf } from './workspace.js';

/**
 * @typedef {{ passed: number; failed: number; skipped: number }} Counts
 * @typedef {Counts & { name: string }} Outcome
 */

const NONE = { passed: 0, failed: 0, skipped: 0 };
const REPORT = join(root, 'test-results', 'report.json');

/** @returns {Promise<Outcome>} */
export function lint() {
  return check('Lint', [binOf('node_modules/@biomejs/biome', 'biome'), 'check', '--error-on-warnings']);
}

/** @returns {Promise<Outcome>} */
export function types() {
  return check('Types', [binOf('node_modules/typescript', 'tsc')]);
}

/**
 * @param {string} name
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {Promise<Outcome>}
 */
export function vitest(name, args, env) {
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${REPORT}`];
  return check(name, [binOf('node_modules/vitest', 'vitest'), ...args, '--run', ...reporters], env, (report) => ({
    passed: report.numPassedTests ?? 0,
    failed: report.numFailedTests ?? 0,
    skipped: (report.numPendingTests ?? 0) + (report.numTodoTests ?? 0),
  }));
}

/**
 * @param {string} name
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} env
 * @returns {Promise<Outcome>}
 */
export function playwright(name, args, env) {
  const command = [playwrightBin(), 'test', ...args, '--reporter=list,json'];
  return check(name, command, { ...env, PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT }, ({ stats }) => ({
    passed: stats?.expected ?? 0,
    failed: (stats?.unexpected ?? 0) + (stats?.flaky ?? 0),
    skipped: stats?.skipped ?? 0,
  }));
}

/**
 * Prints what failed and the totals, and sets the exit code.
 * @param {Outcome[]} outcomes
 * @param {(keyof Counts)[]} [kinds]
 * @returns {void}
 */
export function summarise(outcomes, kinds = ['passed', 'failed', 'skipped']) {
  /** @param {keyof Counts} kind */
  const total = (kind) => outcomes.reduce((sum, outcome) => sum + outcome[kind], 0);
  console.log();
  for (const { name, failed } of outcomes) if (failed > 0) console.log(`Failed: ${name}`);
  console.log(kinds.map((kind) => `${total(kind)} ${kind}`).join(', '));
  if (total('failed') > 0) process.exitCode = 1;
}

/**
 * @typedef {Partial<Record<`num${'Passed' | 'Failed' | 'Pending' | 'Todo'}Tests`, number>>} VitestReport
 * @typedef {{ stats?: Record<'expected' | 'unexpected' | 'flaky' | 'skipped', number> }} PlaywrightReport
 */

/**
 * @param {string} name
 * @param {string[]} args For Node.
 * @param {NodeJS.ProcessEnv} [env]
 * @param {(report: VitestReport & PlaywrightReport) => Counts} [count]
 * @returns {Promise<Outcome>}
 */
async function check(name, args, env, count) {
  console.log(`\n== ${name}`);
  mkdirSync(dirname(REPORT), { recursive: true });
  rmSync(REPORT, { force: true });
  const code = await exitCodeOf(process.execPath, args, { env: { ...process.env, ...env } });
  const counts = count && existsSync(REPORT) ? count(JSON.parse(readFileSync(REPORT, 'utf8'))) : NONE;
  // A lint error, or a test file that does not load, fails no test and still has to show in the totals.
  return { name, ...counts, failed: Math.max(counts.failed, code === 0 ? 0 : 1) };
}
