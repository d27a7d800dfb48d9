import { checkFormat, SearchError } from '@freshfind/core';
import { dataPath, MANIFEST_FILE, type Manifest } from './format.ts';

/**
 * Gives a file of the index as it is stored, or nothing if there is no such file. `isOutdated` says that the copy which
 * it gave before names files that are gone.
 */
export type ReadFile = (path: string, isOutdated?: boolean) => Promise<Uint8Array | undefined>;

/** Of files as they are unpacked. Decoded, they take about five times that. */
const CACHE_BYTES = 16 * 1024 * 1024;

export const decodeText = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
export const decodeJson = <T>(bytes: Uint8Array): T => JSON.parse(decodeText(bytes)) as T;

/** Many hosts answer a missing file with a page and status 200. */
const isHtml = (bytes: Uint8Array): boolean => decodeText(bytes.subarray(0, 200)).trimStart().startsWith('<');

export async function readManifest(read: ReadFile, isOutdated?: boolean): Promise<Manifest> {
  const bytes = await read(MANIFEST_FILE, isOutdated);
  if (!bytes || isHtml(bytes)) {
    const found = bytes ? 'is an HTML page, not JSON' : 'is missing';
    throw new SearchError(
      'no_index',
      `There is no index here: ${MANIFEST_FILE} ${found}. Run "freshfind index", or check the path.`,
    );
  }
  let manifest: Partial<Manifest> | null;
  try {
    manifest = decodeJson(bytes);
  } catch (cause) {
    throw new SearchError('damaged_index', `${MANIFEST_FILE} is damaged. Publish the index again.`, { cause });
  }
  if (manifest?.generator !== 'freshfind' || typeof manifest.format !== 'number') {
    throw new SearchError('no_index', `${MANIFEST_FILE} is not that of a Freshfind index. Check the path.`);
  }
  checkFormat(manifest.format);
  if (!/^[0-9a-f]+$/.test(manifest.catalog ?? '')) {
    throw new SearchError('damaged_index', `${MANIFEST_FILE} names no catalog. Publish the index again.`);
  }
  return manifest as Manifest;
}

/** Some hosts see that a file is gzipped, and unpack it on the way or have the browser do so. */
async function unpack(bytes: Uint8Array): Promise<Uint8Array> {
  if (bytes[0] !== 0x1f) return bytes;
  const stream = new Response(bytes as BodyInit).body?.pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Reads data files, and keeps those last used. They are named by content, so what is kept never goes out of date. */
export class DataFiles {
  readonly #read: ReadFile;
  readonly #kept = new Map<string, { content: Promise<unknown>; bytes: number }>();
  #keptBytes = 0;

  constructor(read: ReadFile) {
    this.#read = read;
  }

  /** Whether `get` would give the file without waiting for it. */
  has(name: string): boolean {
    return Boolean(this.#kept.get(name)?.bytes);
  }

  get<T>(name: string, decode: (bytes: Uint8Array) => T): Promise<T> {
    const entry = this.#kept.get(name) ?? { bytes: 0, content: this.#load(name, decode) };
    // A Map keeps the order of insertion, so the least recently used file is the first.
    this.#kept.delete(name);
    this.#kept.set(name, entry);
    return entry.content as Promise<T>;
  }

  async #load<T>(name: string, decode: (bytes: Uint8Array) => T): Promise<T> {
    const path = dataPath(name);
    try {
      const stored = await this.#read(path);
      if (!stored || isHtml(stored)) throw new SearchError('stale_index', `The index file ${path} is missing.`);
      try {
        const bytes = await unpack(stored);
        const content = decode(bytes);
        this.#account(name, bytes.length);
        return content;
      } catch (cause) {
        throw new SearchError('damaged_index', `The index file ${path} is damaged. Publish the index again.`, {
          cause,
        });
      }
    } catch (error) {
      this.#forget(name);
      throw error;
    }
  }

  #account(name: string, bytes: number): void {
    const entry = this.#kept.get(name);
    if (!entry) return;
    this.#keptBytes += bytes - entry.bytes;
    entry.bytes = bytes;
    for (const oldest of this.#kept.keys()) {
      if (this.#keptBytes <= CACHE_BYTES) break;
      this.#forget(oldest);
    }
  }

  #forget(name: string): void {
    this.#keptBytes -= this.#kept.get(name)?.bytes ?? 0;
    this.#kept.delete(name);
  }
}
