import { isAbsolute, relative, sep } from 'node:path';

/** The names that lead from `root` down to `path`, or nothing if it lies elsewhere. */
export function stepsWithin(root: string, path: string): string[] | undefined {
  const way = relative(root, path);
  const steps = way.split(sep);
  return isAbsolute(way) || steps[0] === '..' ? undefined : steps;
}
