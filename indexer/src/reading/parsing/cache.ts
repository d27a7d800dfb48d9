import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { digestOf } from '../../sources/shared/digest.ts';
import { type Extent, RecordFile } from '../record-file.ts';

type Entries = Map<string, [...Extent, checksum: string]>;

const CACHE_FILE = 'parse-cache.bin';
const FOOTER_BYTES = 4;

/**
 * The parses of the last run, by the digest of their input. One file: the records, a JSON table of them, and the
 * table's length. Whatever goes wrong with it only makes a run slower.
 */
export class ParseCache {
  readonly #path: string;
  readonly #draftPath: string;
  readonly #version = codeVersion();
  #old: RecordFile | undefined;
  #oldEntries: Entries = new Map();
  readonly #used: Entries = new Map();
  #draft: RecordFile | undefined;
  readonly #added: Entries = new Map();
  #writeError: Error | undefined;

  constructor(folder: string) {
    this.#path = join(folder, CACHE_FILE);
    this.#draftPath = `${this.#path}.${randomUUID()}`;
    try {
      this.#old = new RecordFile(this.#path, 'read');
      this.#oldEntries = this.#readTable(this.#old);
    } catch {
      // Absent or damaged: every file is parsed.
    }
  }

  get isEmpty(): boolean {
    return this.#oldEntries.size === 0;
  }

  get(key: string): string | undefined {
    try {
      const entry = this.#oldEntries.get(key);
      const bytes = entry && this.#old?.read([entry[0], entry[1]]);
      if (!entry || !bytes || digestOf(key, bytes) !== entry[2]) return undefined;
      this.#used.set(key, entry);
      return bytes.toString();
    } catch {
      return undefined;
    }
  }

  set(key: string, json: string): void {
    if (this.#added.has(key)) return;
    const bytes = Buffer.from(json);
    this.#write((draft) => this.#added.set(key, [...draft.append(bytes), digestOf(key, bytes)]));
  }

  /** Keeps what this run used, and nothing else. Gives the error if the cache could not be written. */
  save(): Error | undefined {
    if (this.#added.size === 0 && this.#used.size === this.#oldEntries.size) return this.#writeError;
    this.#write((draft) => {
      for (const [key, [offset, length, checksum]] of this.#used) {
        if (this.#old) this.#added.set(key, [...draft.append(this.#old.read([offset, length])), checksum]);
      }
      const [, length] = draft.append(Buffer.from(JSON.stringify([this.#version, [...this.#added]])));
      const footer = Buffer.alloc(FOOTER_BYTES);
      footer.writeUInt32LE(length);
      draft.append(footer);
      // Windows cannot replace a file that is open.
      this.#closeFiles();
      renameSync(this.#draftPath, this.#path);
      removeDrafts(dirname(this.#path));
    });
    return this.#writeError;
  }

  close(): void {
    const hasDraft = this.#draft !== undefined;
    this.#closeFiles();
    if (hasDraft) rmSync(this.#draftPath, { force: true });
  }

  #closeFiles(): void {
    this.#old?.close();
    this.#draft?.close();
    this.#old = this.#draft = undefined;
  }

  #readTable(file: RecordFile): Entries {
    const tableEnd = statSync(this.#path).size - FOOTER_BYTES;
    const length = Math.min(file.read([tableEnd, FOOTER_BYTES]).readUInt32LE(), tableEnd);
    const [version, entries] = JSON.parse(file.read([tableEnd - length, length]).toString());
    return new Map(version === this.#version ? entries : []);
  }

  #write(action: (draft: RecordFile) => void): void {
    if (this.#writeError) return;
    try {
      if (!this.#draft) mkdirSync(dirname(this.#path), { recursive: true });
      this.#draft ??= new RecordFile(this.#draftPath, 'create');
      action(this.#draft);
    } catch (error) {
      this.#writeError = error as Error;
    }
  }
}

/** Clears what killed runs left. A run still at work touches its draft far more often than hourly. */
function removeDrafts(folder: string): void {
  for (const name of readdirSync(folder).filter((name) => name.startsWith(`${CACHE_FILE}.`))) {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > 3_600_000) rmSync(join(folder, name), { force: true });
  }
}

/** The digest of the built program, which lies beside this module: nobody has to remember to raise a number. */
function codeVersion(): string {
  const folder = dirname(fileURLToPath(import.meta.url));
  const scripts = readdirSync(folder).filter((name) => name.endsWith('.js'));
  return digestOf(...scripts.sort().map((name) => readFileSync(join(folder, name))));
}
