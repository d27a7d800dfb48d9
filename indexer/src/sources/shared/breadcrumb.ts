import { NUMBERED_VERSION } from './folder-names.ts';
import { SOURCE_LIMITS } from './limits.ts';
import { cleanLine } from './text-builder.ts';

export function nameOfFolder(folder: string): string {
  if (NUMBERED_VERSION.test(folder)) return folder;
  const words = cleanLine(folder.replace(/^\d+[-_]|[-_]+/g, ' '));
  // A dot belongs to a name, such as `java.util`.
  return folder.includes('.') ? words : words.replace(/^./u, (first) => first.toUpperCase());
}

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
