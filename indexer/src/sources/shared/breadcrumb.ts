import { SOURCE_LIMITS } from './limits.ts';
import { cleanLine } from './text-builder.ts';

function shortened(name: string): string {
  const { breadcrumbLength } = SOURCE_LIMITS;
  return name.length <= breadcrumbLength
    ? name
    : `${cleanLine(name.slice(0, breadcrumbLength).replace(/\s+\S*$|[\ud800-\udbff]?.$/, ''))}…`;
}

/** The nearest steps tell a page from its namesakes, and all of them are sent with each hit. */
export function shortTrail(names: string[]): string[] {
  return names
    .map((name) => shortened(cleanLine(name)))
    .filter((name, at, all) => name !== '' && name !== all[at - 1])
    .slice(-SOURCE_LIMITS.breadcrumbSteps);
}
