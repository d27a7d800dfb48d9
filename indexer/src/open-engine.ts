import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { SearchEngine } from '@freshfind/core';
import { DEFAULT_DIR, DEFAULT_TIMEOUT_SECONDS } from './config/defaults.ts';
import type { Config } from './config/schema.ts';
import { type ClusterConfig, namesCluster, resolveAddress } from './publish/cluster/address.ts';
import { explainFileError } from './publish/file-system.ts';

export interface OpenedEngine {
  engine: SearchEngine;
  /** The folder, or the cluster and index, as shown to the user. */
  location: string;
  close(): Promise<void>;
}

async function openFolder(dir: string): Promise<OpenedEngine> {
  const { createEmbeddedEngine } = await import('@freshfind/engines/embedded');
  const read = (path: string): Promise<Uint8Array | undefined> =>
    readFile(join(dir, path)).catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'ENOENT') return undefined;
      throw explainFileError(error, dir);
    });
  return { engine: createEmbeddedEngine(read), location: dir, close: async () => {} };
}

async function openCluster(config: ClusterConfig, timeoutMs: number): Promise<OpenedEngine> {
  const address = resolveAddress(config);
  const { connect } = await import('./publish/cluster/client.ts');
  const { createElasticsearchEngine } = await import('@freshfind/engines/elasticsearch');
  const { request, close } = connect(address, { ca: config.ca, timeoutMs });
  return {
    engine: createElasticsearchEngine(request, address.index),
    location: `${address.label}/${address.index}`,
    close,
  };
}

/** The engine for the config's cluster if it names one, otherwise for its folder. Nothing is read until a search. */
export function openEngine(
  { dir = DEFAULT_DIR, elasticsearch }: Pick<Config, 'dir' | 'elasticsearch'>,
  options: { timeoutMs?: number } = {},
): Promise<OpenedEngine> {
  if (!namesCluster(elasticsearch)) return openFolder(dir);
  return openCluster(elasticsearch, options.timeoutMs ?? (elasticsearch.timeout ?? DEFAULT_TIMEOUT_SECONDS) * 1000);
}
