import type { Manifest } from '@freshfind/engines/embedded';
import * as v from 'valibot';
import type { DataStore } from './data-store.ts';

/** The engine's manifest, and the name of a data file that only the indexer reads. */
export type FolderManifest = Manifest & { inventory: string };

/** Lets a folder be checked, cleared and compared with no state from the run that wrote it. */
export interface Inventory {
  files: string[];
  /** URL and digest. */
  pages: [string, string][];
}

const dataName = v.pipe(v.string(), v.regex(/^[0-9a-f]{12}$/));

const manifestSchema = v.looseObject({
  generator: v.literal('freshfind'),
  format: v.number(),
  digest: v.pipe(v.string(), v.hexadecimal()),
  publishedAt: v.string(),
  documents: v.number(),
  catalog: dataName,
  inventory: dataName,
});

/** Undefined if there are no bytes, or they are not JSON. */
export function parseJson(bytes: Uint8Array | undefined): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

export function asManifest(value: unknown): FolderManifest | undefined {
  return v.is(manifestSchema, value) ? value : undefined;
}

export function readInventory(manifest: FolderManifest, store: DataStore): Inventory | undefined {
  return parseJson(store.read(manifest.inventory)) as Inventory | undefined;
}

/** Every data file of a publish, or undefined if its inventory is lost. */
export function filesOf(manifest: FolderManifest, store: DataStore): string[] | undefined {
  const inventory = readInventory(manifest, store);
  return inventory && [...inventory.files, manifest.inventory];
}
