import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';
import type { SearchEngine } from '@freshfind/core';
import { createEmbeddedEngine, dataPath, MANIFEST_FILE } from '@freshfind/engines/embedded';
import { buildEmbeddedIndex } from '@freshfind/engines/embedded-writer';
import type { Config } from '../config/schema.ts';
import { openEngine } from '../open-engine.ts';
import { resolveAddress } from '../publish/cluster/address.ts';
import { contentName } from '../publish/folder/data-store.ts';
import { withTargets } from '../publish/open-targets.ts';
import { isOutdated } from '../publish/publish-release.ts';
import type { Release } from '../publish/target.ts';
import { DEFAULT_SERVE_TIMEOUT } from '../serve/defaults.ts';

/** Where the preview keeps its index: never where visitors search, since it holds work in progress. */
export interface Store {
  engine: SearchEngine;
  /** A file of the index folder, as it would be deployed. A cluster has none. */
  read?: (path: string) => Promise<Uint8Array<ArrayBuffer> | undefined>;
  /** Does nothing if it holds this release already. */
  publish(release: Release): Promise<void>;
  close(): Promise<void>;
}

const compress = promisify(gzip);

/** Leaves nothing on disk, and compresses only the few files that a search asks for. */
export function createMemoryStore(): Store {
  let files = new Map<string, Uint8Array<ArrayBuffer>>();
  let digest: string | undefined;

  const read: Store['read'] = async (path) => {
    const bytes = files.get(path);
    return bytes && path !== MANIFEST_FILE ? compress(bytes, { level: constants.Z_BEST_SPEED }) : bytes;
  };
  const engine = createEmbeddedEngine(read);

  async function publish({ pages, settings, publication }: Release): Promise<void> {
    if (publication.digest === digest) return;
    const next: typeof files = new Map();
    const manifest = await buildEmbeddedIndex(pages, settings, publication, async (bytes) => {
      const name = contentName(bytes);
      next.set(dataPath(name), files.get(dataPath(name)) ?? new Uint8Array(bytes));
      return name;
    });
    files = next.set(MANIFEST_FILE, Buffer.from(JSON.stringify(manifest)));
    digest = publication.digest;
    await engine.open(true);
  }

  return { engine, read, publish, close: async () => {} };
}

/** `NAME-preview` is within the privileges that the site's own index needs. */
export async function createClusterStore({ elasticsearch: cluster = {} }: Config): Promise<Store> {
  const elasticsearch = { ...cluster, index: `${resolveAddress(cluster).index}-preview` };
  const { engine, close } = await openEngine({ elasticsearch }, { timeoutMs: DEFAULT_SERVE_TIMEOUT * 1000 });

  async function publish(release: Release): Promise<void> {
    await withTargets({ elasticsearch, keep: 0 }, async (targets) => {
      for (const target of targets) {
        if (isOutdated(await target.inspect(), release)) await (await target.stage(release)).commit();
        await target.tidy();
      }
    });
    await engine.open(true);
  }

  return { engine, publish, close };
}
