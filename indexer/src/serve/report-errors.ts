import { warn } from '../terminal/output.ts';

const QUIET_MS = 5000;

/** Shows why searches fail, at most every few seconds: a dead cluster fails every one of them. */
export function createErrorReporter(): (error: unknown) => void {
  let quietUntil = 0;
  return (error) => {
    if (performance.now() < quietUntil) return;
    quietUntil = performance.now() + QUIET_MS;
    warn(`Cannot search: ${error instanceof Error ? error.message : error}`);
  };
}
