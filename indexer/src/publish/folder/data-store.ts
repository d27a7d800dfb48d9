import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzipSync, gzip } from 'node:zlib';
import { DATA_FOLDER, dataPath } from '@freshfind/engines/embedded';
import { isSameFile, linkOrCopy, listIfPresent, readIfPresent, replaceFile, WORK_PREFIX } from '../file-system.ts';
import { flush } from '../flush.ts';

const DATA_FILE = /^([0-9a-f]{12})\.bin$/;
const compress = promisify(gzip);

export function contentName(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex').slice(0, 12);
}

export function isOwnDataFile(fileName: string): boolean {
  return DATA_FILE.test(fileName) || fileName.startsWith(WORK_PREFIX);
}

/** The gzipped, content-named files under a folder's `data`. The deployed folder has one store, its history another. */
export class DataStore {
  readonly #root: string;
  readonly #folder: string;
  readonly #checked = new Set<string>();
  readonly #unflushed: string[] = [];

  constructor(root: string) {
    this.#root = root;
    this.#folder = join(root, DATA_FOLDER);
  }

  #path(name: string): string {
    return join(this.#root, dataPath(name));
  }

  create(): void {
    mkdirSync(this.#folder, { recursive: true });
  }

  /** The content, or undefined if the file is missing or is not what its name says. */
  read(name: string): Buffer | undefined {
    const stored = readIfPresent(this.#path(name));
    try {
      const content = stored && gunzipSync(stored);
      return content && contentName(content) === name ? content : undefined;
    } catch {
      return undefined;
    }
  }

  /** Whether the file is there and whole. */
  has(name: string): boolean {
    if (!existsSync(this.#path(name))) return false;
    if (this.#checked.has(name)) return true;
    if (!this.read(name)) return false;
    this.#checked.add(name);
    return true;
  }

  async write(name: string, bytes: Uint8Array): Promise<void> {
    // Room for the whole result lets zlib's thread finish without waiting for a turn of the busy main thread.
    replaceFile(this.#path(name), await compress(bytes, { chunkSize: bytes.length + 1024 }));
    this.#unflushed.push(this.#path(name));
    this.#checked.add(name);
  }

  /** Whether the file is here and whole, after taking it from the other store if need be. */
  obtain(name: string, other: DataStore): boolean {
    const [from, to] = [other.#path(name), this.#path(name)];
    const checkedThere = other.#checked.has(name) && isSameFile(from, to);
    if (checkedThere || this.has(name)) return true;
    if (!other.has(name)) return false;
    linkOrCopy(from, to);
    this.#unflushed.push(to);
    this.#checked.add(name);
    return true;
  }

  /** The files that this run has added, all at once, so that none holds up the build. */
  flush(): Promise<void> {
    return flush([...this.#unflushed.splice(0), this.#folder]);
  }

  /** The paths of Freshfind's own files that are not among `needed`. */
  leftovers(needed: Iterable<string>): string[] {
    const kept = new Set(needed);
    return listIfPresent(this.#folder)
      .filter((fileName) => isOwnDataFile(fileName) && !kept.has(fileName.replace(DATA_FILE, '$1')))
      .map((fileName) => join(this.#folder, fileName));
  }

  keepOnly(needed: Iterable<string>): void {
    for (const path of this.leftovers(needed)) rmSync(path, { force: true });
  }
}
