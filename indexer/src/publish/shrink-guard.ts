import { counted, formatNumber } from '../terminal/format.ts';
import type { Release, Target, TargetState } from './target.ts';

const MAX_LOSS_PERCENT = 30;

function baseline({ live, history }: TargetState): number | undefined {
  return (live ?? history[0])?.documents;
}

export function isUnguarded(state: TargetState): boolean {
  return baseline(state) === undefined;
}

/** Only those that are in the index now: the rest were never counted, and would hide a real loss. */
async function newlyFolded(target: Target, { folded }: Release): Promise<number> {
  const live = folded.length > 0 ? await target.livePages() : new Map();
  // An earlier release did not put built pages under the path of their canonical links.
  return folded.filter(({ url, hints }) => live.has(url) || live.has(url.replace(hints.basePath ?? '', ''))).length;
}

/** A site that has suddenly lost many pages is more often a broken build than an edit. A folded page is no loss. */
export async function findShrinkRefusal(
  target: Target,
  state: TargetState,
  release: Release,
): Promise<string | undefined> {
  const before = baseline(state) ?? 0;
  const documents = release.pages.length;
  const isTolerable = (after: number): boolean => (before - after) * 100 <= before * MAX_LOSS_PERCENT;
  if (isTolerable(documents) || isTolerable(documents + (await newlyFolded(target, release)))) return undefined;
  return (
    `${target.location} would shrink from ${formatNumber(before)} to ${counted(documents, 'document')}. ` +
    `A loss of over ${MAX_LOSS_PERCENT}% needs --force.`
  );
}
