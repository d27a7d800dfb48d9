import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { SearchDocument } from '@freshfind/core';
import { FreshfindError } from '../errors.ts';
import { digestOf } from './digest.ts';
import { type Extent, RecordFile } from './record-file.ts';
import type { SitePage } from './site.ts';

const MEMORY_BYTES = 96 * 2 ** 20;

/** Holds a run's documents: in memory at first, then in a temporary file, so that no site is too large. */
export class PageStore {
  #bytesLeft: number;
  #spool: RecordFile | undefined;

  constructor(memoryBytes: number = MEMORY_BYTES) {
    this.#bytesLeft = memoryBytes;
  }

  keep(document: SearchDocument, file: string): SitePage {
    const bytes = Buffer.from(JSON.stringify(document));
    this.#bytesLeft -= bytes.length;
    const load = this.#bytesLeft >= 0 ? fromMemory(document) : this.#fromSpool(bytes);
    return { url: document.url, created: document.created, file, digest: digestOf(bytes), load };
  }

  close(): void {
    this.#spool?.close();
    this.#spool = undefined;
  }

  #fromSpool(bytes: Buffer): () => SearchDocument {
    let extent: Extent;
    try {
      this.#spool ??= createSpool();
      extent = this.#spool.append(bytes);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new FreshfindError(
        `A site this large needs a temporary file, which failed in ${tmpdir()} (${code}). Set TMPDIR to a folder with room.`,
      );
    }
    const spool = this.#spool;
    return () => JSON.parse(spool.read(extent).toString());
  }
}

/** A function of its own, so that the closure keeps the document alive and nothing else. */
function fromMemory(document: SearchDocument): () => SearchDocument {
  return () => document;
}

function createSpool(): RecordFile {
  const path = join(tmpdir(), `freshfind-${randomUUID()}`);
  const spool = new RecordFile(path, 'create');
  // The open file stays usable, and nothing is left behind however the process ends.
  rmSync(path);
  return spool;
}
