import { setImmediate as nextTurn } from 'node:timers/promises';
import { buildEmbeddedIndex } from '@freshfind/engines/embedded-writer';
import { FreshfindError } from '../../errors.ts';
import type { Release } from '../target.ts';
import { TaskQueue } from '../task-queue.ts';
import { contentName, type DataStore } from './data-store.ts';
import type { FolderManifest, Inventory } from './manifest.ts';

const FILES_IN_FLIGHT = 64;

/** Puts a release's data files into `store`. A file that it or `kept` already has is not compressed again. */
export async function buildFiles(release: Release, store: DataStore, kept: DataStore): Promise<FolderManifest> {
  const { pages, settings, publication } = release;
  const queue = new TaskQueue(FILES_IN_FLIGHT);
  const files = new Set<string>();

  async function put(bytes: Uint8Array): Promise<string> {
    const name = contentName(bytes);
    if (files.has(name)) return name;
    files.add(name);
    // Analysis never waits, so without this no finished file would be written and the lock would not be renewed.
    await nextTurn();
    if (!store.obtain(name, kept)) await queue.add(() => store.write(name, bytes));
    return name;
  }

  try {
    const manifest = await buildEmbeddedIndex(pages, settings, publication, put);
    if (manifest.documents !== pages.length) {
      throw new FreshfindError(`The new index has ${manifest.documents} of ${pages.length} documents.`);
    }
    const inventory: Inventory = { files: [...files].sort(), pages: pages.map(({ url, digest }) => [url, digest]) };
    return { ...manifest, inventory: await put(Buffer.from(JSON.stringify(inventory))) };
  } finally {
    await queue.finish();
  }
}
