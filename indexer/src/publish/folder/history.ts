import { rmSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { clearAbandoned, listIfPresent, readIfPresent, replaceFile } from '../file-system.ts';
import { contentName, DataStore } from './data-store.ts';
import { asManifest, type FolderManifest, filesOf, parseJson } from './manifest.ts';

const RECORD_FILE = /^[0-9a-f]+\.json$/;

/**
 * The recent publishes of one index folder, the live one included. They are kept in the state folder, since in the
 * deployed one a withdrawn page would stay readable.
 */
export class History {
  readonly store: DataStore;
  readonly #folder: string;

  constructor(stateDir: string, dir: string) {
    // A relative path stays the same when CI checks the project out somewhere else.
    const key = contentName(Buffer.from(relative(stateDir, dir).replaceAll(sep, '/')));
    this.#folder = join(stateDir, 'history', key);
    this.store = new DataStore(this.#folder);
  }

  #recordPath({ digest }: FolderManifest): string {
    return join(this.#folder, `${digest}.json`);
  }

  /** The most recent first. A state folder that cannot be read is an empty one. */
  list(): FolderManifest[] {
    try {
      return listIfPresent(this.#folder)
        .filter((name) => RECORD_FILE.test(name))
        .flatMap((name) => asManifest(parseJson(readIfPresent(join(this.#folder, name)))) ?? [])
        .sort((a, b) => Date.parse(b.publishedAt) - Date.parse(a.publishedAt));
    } catch {
      return [];
    }
  }

  has(manifest: FolderManifest): boolean {
    return this.list().some(
      ({ digest, publishedAt }) => digest === manifest.digest && publishedAt === manifest.publishedAt,
    );
  }

  /** Keeps a publish, unless `deployed` has lost some of its files. */
  remember(manifest: FolderManifest, deployed: DataStore): void {
    this.store.create();
    const files = filesOf(manifest, deployed);
    if (files?.every((name) => this.store.obtain(name, deployed))) {
      replaceFile(this.#recordPath(manifest), JSON.stringify(manifest));
    }
  }

  forget(manifest: FolderManifest): void {
    rmSync(this.#recordPath(manifest), { force: true });
  }

  /** Leaves the live publish and `keep` others. */
  prune(live: FolderManifest, keep: number): void {
    const others = this.list().filter(({ digest }) => digest !== live.digest);
    for (const manifest of others.slice(keep)) this.forget(manifest);
    this.store.keepOnly(this.list().flatMap((manifest) => filesOf(manifest, this.store) ?? []));
    clearAbandoned(this.#folder);
  }
}
