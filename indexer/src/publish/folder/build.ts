import { setImmediate as nextTurn } from 'node:timers/promises';
import { buildEmbeddedIndex, type EarlierPublish, type PutFile } from '@freshfind/engines/embedded-writer';
import { FreshfindError } from '../../errors.ts';
import type { Release } from '../target.ts';
import { TaskQueue } from '../task-queue.ts';
import { createCardPool } from './card-pool.ts';
import { contentName, type DataStore } from './data-store.ts';
import { type FolderManifest, type Inventory, readInventory } from './manifest.ts';

const FILES_IN_FLIGHT = 64;

interface Stores {
  /** Where the new index goes. */
  store: DataStore;
  /** The history's. */
  kept: DataStore;
}

/** The publish to build on, if all of its files are whole in one store or the other. */
function buildingOn(
  manifest: FolderManifest,
  { pages }: Release,
  { store, kept }: Stores,
  files: Set<string>,
): EarlierPublish | undefined {
  const inventory = readInventory(manifest, store) ?? readInventory(manifest, kept);
  if (!inventory?.files.every((name) => store.has(name) || kept.has(name))) return undefined;
  const digests = new Map(inventory.pages);
  const unchanged = new Set(pages.filter(({ url, digest }) => digests.get(url) === digest).map(({ url }) => url));
  const lost = (name: string): never => {
    throw new FreshfindError(`The index file ${name} was removed while it was being read. Run again.`);
  };
  return {
    manifest,
    isUnchanged: (url) => unchanged.has(url),
    read: (name) => store.read(name) ?? kept.read(name) ?? lost(name),
    keep: (name) => (store.obtain(name, kept) ? files.add(name) : lost(name)),
  };
}

/** Puts a release's data files into `store`. What an earlier publish has already is not worked out or compressed again. */
export async function buildFiles(
  release: Release,
  stores: Stores,
  earlier: FolderManifest | undefined,
): Promise<FolderManifest> {
  const { store, kept } = stores;
  const { pages, settings, publication } = release;
  const queue = new TaskQueue(FILES_IN_FLIGHT);
  const files = new Set<string>();

  async function putNamed(name: string, bytes: Uint8Array): Promise<string> {
    if (files.has(name)) return name;
    files.add(name);
    // Analysis never waits, so without this no finished file would be written and the lock would not be renewed.
    await nextTurn();
    if (!store.obtain(name, kept)) await queue.add(() => store.write(name, bytes));
    return name;
  }

  const put: PutFile = (bytes) => putNamed(contentName(bytes), bytes);
  const basis = earlier && buildingOn(earlier, release, stores, files);
  const pool = createCardPool({ settings, pages: pages.length, isUpdate: basis !== undefined, put, putNamed });
  try {
    const manifest = await buildEmbeddedIndex(pages, settings, publication, put, basis, pool);
    if (manifest.documents !== pages.length) {
      throw new FreshfindError(`The new index has ${manifest.documents} of ${pages.length} documents.`);
    }
    const inventory: Inventory = { files: [...files].sort(), pages: pages.map(({ url, digest }) => [url, digest]) };
    return { ...manifest, inventory: await put(Buffer.from(JSON.stringify(inventory))) };
  } finally {
    pool.close();
    await queue.finish();
  }
}
