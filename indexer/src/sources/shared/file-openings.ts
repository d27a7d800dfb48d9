import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { detectUtf16 } from './decode.ts';
import { InvalidFileError, type SourceFile } from './reader.ts';

/** A whole file. Synchronous, since ten thousand small files are read several times faster that way. */
export function readBytes(file: SourceFile, limit: number): Buffer {
  const descriptor = openSourceFile(file);
  try {
    if (fstatSync(descriptor).size > limit) throw tooLarge('The file', limit);
    return readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Enough of a file's text to tell its kind by; empty if it cannot be read. */
export function readOpening(file: SourceFile): string {
  return readStart(file, 4096);
}

/** The text of a file's first `length` bytes; empty if it cannot be read. */
export function readStart(file: SourceFile, length: number): string {
  try {
    const descriptor = openSourceFile(file);
    const buffer = Buffer.alloc(length);
    const bytes = buffer.subarray(0, readSync(descriptor, buffer));
    closeSync(descriptor);
    return new TextDecoder(detectUtf16(bytes)).decode(bytes);
  } catch {
    return '';
  }
}

export function openSourceFile(file: SourceFile): number {
  try {
    return openSync(file.absolutePath, 'r');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InvalidFileError(`The file cannot be opened (${code}). Check its permissions, or exclude it.`);
  }
}

export function tooLarge(what: string, limit: number, line?: number): InvalidFileError {
  return new InvalidFileError(`${what} is over the limit of ${limit / 2 ** 20} MB. Split it, or exclude it.`, line);
}
