import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';

/** Where a record lies in its file. */
export type Extent = [offset: number, length: number];

/** A file to which records are appended, and from which each can be read by itself. */
export class RecordFile {
  readonly #descriptor: number;
  #size = 0;

  constructor(path: string, mode: 'read' | 'create') {
    this.#descriptor = openSync(path, mode === 'read' ? 'r' : 'wx+', 0o600);
  }

  append(bytes: Uint8Array): Extent {
    writeFileSync(this.#descriptor, bytes);
    this.#size += bytes.length;
    return [this.#size - bytes.length, bytes.length];
  }

  read([offset, length]: Extent): Buffer {
    const buffer = Buffer.allocUnsafe(length);
    return buffer.subarray(0, readSync(this.#descriptor, buffer, 0, length, offset));
  }

  close(): void {
    closeSync(this.#descriptor);
  }
}
