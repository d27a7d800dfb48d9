import { dirname, resolve } from 'node:path';
import { watch } from 'chokidar';
import { stepsWithin } from '../paths.ts';
import { warn } from '../terminal/output.ts';

export interface Watched {
  /** Files and folders, which need not exist. */
  paths: string[];
  /** Folders within them that Freshfind itself writes to. */
  ignore: string[];
}

export interface Watcher {
  close(): Promise<void>;
}

/** Resolves once changes are being noticed. */
export async function watchPaths(watched: Watched, onChange: (path: string) => void): Promise<Watcher> {
  const paths = watched.paths.map((path) => resolve(path));
  const ignore = watched.ignore.map((path) => resolve(path));
  // Watching from one level up keeps track of a folder that a generator deletes and writes anew.
  const parents = [...new Set(paths.map((path) => dirname(path)))];
  const matters = (path: string): boolean =>
    paths.some((root) => stepsWithin(root, path)?.every(isContent)) && !ignore.some((root) => stepsWithin(root, path));

  const watcher = watch(parents, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path) => !parents.includes(resolve(path)) && !matters(path),
  });
  let warned = false;
  watcher.on('all', (_event, path) => onChange(path));
  watcher.on('error', (error) => {
    if (!warned) warn(`Some changes will go unnoticed until the preview is restarted: ${(error as Error).message}`);
    warned = true;
  });
  await new Promise<void>((ready) => watcher.once('ready', ready));
  return watcher;
}

function isContent(name: string): boolean {
  return !name.startsWith('.') && name !== 'node_modules';
}
