import { isAbsolute, relative, sep } from 'node:path';
import { DEFAULT_DIR, DEFAULT_KEEP, DEFAULT_STATE_DIR } from '../config/defaults.ts';
import type { Config } from '../config/schema.ts';
import { UsageError } from '../errors.ts';
import { namesCluster, resolveAddress } from './cluster/address.ts';
import { FolderTarget } from './folder/folder-target.ts';
import type { Target } from './target.ts';

function checkStateIsApart(stateDir: string, dir: string): void {
  const path = relative(dir, stateDir);
  if (path.split(sep)[0] === '..' || isAbsolute(path)) return;
  throw new UsageError(
    `The index folder ${dir} holds the state folder ${stateDir}, whose old pages must not be deployed. ` +
      'Give the index a folder of its own, such as public/freshfind.',
  );
}

async function openTargets(config: Config, onWait: (dir: string) => void): Promise<Target[]> {
  const { elasticsearch, stateDir = DEFAULT_STATE_DIR, keep = DEFAULT_KEEP } = config;
  const targets: Target[] = [];
  const dir = config.dir ?? (namesCluster(elasticsearch) ? undefined : DEFAULT_DIR);
  if (dir !== undefined) checkStateIsApart(stateDir, dir);
  // The cluster comes first because its switch is the likelier to fail, and then the folder has not moved either.
  if (namesCluster(elasticsearch)) {
    const address = resolveAddress(elasticsearch);
    const { ClusterTarget } = await import('./cluster/cluster-target.ts');
    targets.push(new ClusterTarget(address, elasticsearch, keep));
  }
  if (dir !== undefined) targets.push(new FolderTarget(dir, { stateDir, keep, onWait: () => onWait(dir) }));
  return targets;
}

/** Lends `use` the places that the config names: a cluster, a folder or both. */
export async function withTargets<T>(
  config: Config,
  use: (targets: Target[]) => Promise<T>,
  onWait: (dir: string) => void = () => {},
): Promise<T> {
  const targets = await openTargets(config, onWait);
  try {
    return await use(targets);
  } finally {
    await Promise.allSettled(targets.map((target) => target.close()));
  }
}
