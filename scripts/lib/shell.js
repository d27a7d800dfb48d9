import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** A problem that the person at the terminal can put right, so it is shown without a stack trace. */
export class SetupError extends Error {}

/**
 * Runs a program in the checkout, sharing this terminal, and resolves to its exit code.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<number>}
 */
export function exitCodeOf(program, args, options) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd: root, stdio: ['ignore', 'inherit', 'inherit'], ...options });
    // A signal sent to this process alone, as by a CI time-out, must not leave the child running.
    const stopChild = () => {
      child.kill();
      process.exit(143);
    };
    process.once('SIGTERM', stopChild);
    child.once('error', (error) => reject(new SetupError(`Could not run ${program}: ${error.message}`)));
    child.once('close', (code) => {
      process.off('SIGTERM', stopChild);
      resolve(code ?? 1);
    });
  });
}

/**
 * Runs a step that has to succeed. Its output goes to stderr, which keeps stdout for results.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export async function run(program, args, options) {
  const code = await exitCodeOf(program, args, { stdio: ['ignore', 2, 2], ...options });
  if (code !== 0) throw new SetupError(`\`${[program, ...args].join(' ')}\` failed with exit code ${code}.`);
}

/**
 * Runs a script's body, and turns the errors that are the user's to fix into one line and an exit code.
 * @param {() => Promise<unknown>} body
 * @returns {Promise<void>}
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    const isUsage = error instanceof Error && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS');
    if (!(error instanceof SetupError || isUsage)) throw error;
    console.error(error.message);
    process.exitCode = isUsage ? 2 : 1;
  }
}
