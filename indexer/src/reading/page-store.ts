import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { SearchDocument } from '@freshfind/core';
import { FreshfindError } from '../errors.ts';
import type { SitePage } from '../site/pages.ts';
import { digestOf } from '../sources/shared/digest.ts';
import { type Extent, RecordFile } from './record-file.ts';

const MEMORY_BYTES = 96 * 2 ** 20;

/** Holds a run's documents: in memory or, once they are too many for that, all in a temporary file. */
export class PageStore {
  #bytesLeft: number;
  readonly #documents: SearchDocument[] = [];
  #spool: RecordFile | undefined;
  readonly #extents: Extent[] = [];

  constructor(memoryBytes: number = MEMORY_BYTES) {
    this.#bytesLeft = memoryBytes;
  }

  keep(document: SearchDocument): Pick<SitePage, 'digest' | 'load'> {
    const bytes = serialise(document);
    const number = this.#extents.length + this.#documents.length;
    this.#bytesLeft -= bytes.length;
    if (this.#bytesLeft >= 0) this.#documents.push(document);
    else this.#spill(bytes);
    return { digest: digestOf(bytes), load: () => this.#load(number) };
  }

  close(): void {
    this.#spool?.close();
    this.#spool = undefined;
  }

  #load(number: number): SearchDocument {
    const extent = this.#extents[number];
    return extent ? JSON.parse(String(this.#spool?.read(extent))) : (this.#documents[number] as SearchDocument);
  }

  #spill(bytes: Buffer): void {
    try {
      this.#spool ??= createSpool();
      for (const document of this.#documents.splice(0)) this.#extents.push(this.#spool.append(serialise(document)));
      this.#extents.push(this.#spool.append(bytes));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new FreshfindError(
        `A site this large needs a temporary file, which failed in ${tmpdir()} (${code}). Set TMPDIR to a folder with room.`,
      );
    }
  }
}

function serialise(document: SearchDocument): Buffer {
  return Buffer.from(JSON.stringify(document));
}

function createSpool(): RecordFile {
  const path = join(tmpdir(), `freshfind-${randomUUID()}`);
  const spool = new RecordFile(path, 'create');
  // The open file stays usable, and nothing is left behind however the process ends.
  rmSync(path);
  return spool;
}
