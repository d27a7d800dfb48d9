import { counted, formatNumber } from '../terminal/format.ts';
import type { TargetState } from './target.ts';

const MAX_LOSS_PERCENT = 30;

function baseline({ live, history }: TargetState): number | undefined {
  return (live ?? history[0])?.documents;
}

export function isUnguarded(state: TargetState): boolean {
  return baseline(state) === undefined;
}

/** A site that has suddenly lost many pages is more often a broken build than an edit. */
export function findShrinkRefusal(location: string, state: TargetState, documents: number): string | undefined {
  const before = baseline(state) ?? 0;
  if ((before - documents) * 100 <= before * MAX_LOSS_PERCENT) return undefined;
  return (
    `${location} would shrink from ${formatNumber(before)} to ${counted(documents, 'document')}. ` +
    `A loss of over ${MAX_LOSS_PERCENT}% needs --force.`
  );
}
