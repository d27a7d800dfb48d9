import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { FreshfindError } from '../../errors.ts';

export interface GitDates {
  created: string;
  updated: string;
}

/** When each file below `folder` was first and last committed, by its path from there. Renames are followed. */
export async function readGitDates(folder: string): Promise<Map<string, GitDates>> {
  if ((await git(folder, 'rev-parse', '--is-shallow-repository')).trim() === 'true') {
    throw new FreshfindError(
      `markdown.gitDates needs the whole history, and ${folder} is in a shallow clone, where every page looks new. ` +
        'Run "git fetch --unshallow", or check out with "fetch-depth: 0".',
    );
  }
  const log = await git(folder, 'log', '--reverse', '--relative', '--name-status', '-M', '-z', '--format=%at', '.');
  const dates = new Map<string, GitDates>();
  const fields = log.split('\0').values();
  let date = '';
  for (const field of fields) {
    if (/^\d+$/.test(field)) date = new Date(Number(field) * 1000).toISOString();
    const status = /^\s*([A-Z])/.exec(field)?.[1];
    if (!status) continue;
    const before = fields.next().value ?? '';
    const after = status === 'R' || status === 'C' ? (fields.next().value ?? '') : before;
    const known = dates.get(before);
    const isOnlyMoved = field.endsWith('R100');
    dates.set(after, known && isOnlyMoved ? known : { created: known?.created ?? date, updated: date });
  }
  return dates;
}

async function git(cwd: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)('git', args, { cwd, maxBuffer: 2 ** 29 })).stdout;
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    const cause = (stderr || message).split('\n')[0];
    throw new FreshfindError(
      `The git history of ${cwd} cannot be read (${cause}). Mend that, or turn off markdown.gitDates.`,
    );
  }
}
