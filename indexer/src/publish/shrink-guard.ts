import { FreshfindError } from '../errors.ts';
import type { Warning } from '../sources/site.ts';
import { counted, formatNumber } from '../terminal/format.ts';
import type { TargetState } from './target.ts';

const MAX_LOSS_PERCENT = 30;

function baseline({ live, history }: TargetState): number | undefined {
  return (live ?? history[0])?.documents;
}

/** A site that has suddenly lost many pages is more often a broken build than an edit. */
export function checkShrink(location: string, state: TargetState, documents: number): FreshfindError | undefined {
  const before = baseline(state) ?? 0;
  if ((before - documents) * 100 <= before * MAX_LOSS_PERCENT) return undefined;
  return new FreshfindError(
    `${location} would shrink from ${formatNumber(before)} to ${counted(documents, 'document')}, a loss of over ` +
      `${MAX_LOSS_PERCENT}%. Nothing was published. See what is missing with --dry-run, or publish anyway with --force.`,
  );
}

export function warnIfUnguarded(location: string, state: TargetState): Warning[] {
  if (baseline(state) !== undefined) return [];
  const message =
    `${location} has no earlier publish to compare with, so a loss of pages would go unnoticed. ` +
    'That is normal the first time; in CI, keep the state folder between runs.';
  return [{ message, count: 1, examples: [] }];
}
