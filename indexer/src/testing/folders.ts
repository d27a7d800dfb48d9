import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { SearchDocument } from '@freshfind/core';
import { onTestFinished } from 'vitest';
import type { SourceEntry } from '../reading/options.ts';
import { readSite } from '../reading/read-site.ts';
import type { ReadOptions } from '../reading/source-run.ts';
import { type Site, wholeDocument } from '../site/pages.ts';

export type Files = Record<string, string | Uint8Array>;
export type ReadResult = Omit<Site, 'close'> & { documents: SearchDocument[]; urls: string[] };

/** A folder with these files, removed when the test ends. */
export function folderOf(files: Files = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'freshfind-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export async function readPaths(paths: (string | SourceEntry)[], options: ReadOptions = {}): Promise<ReadResult> {
  const { close, ...site } = await readSite(paths, options);
  const documents = site.pages.map(wholeDocument);
  await close();
  return { ...site, documents, urls: documents.map(({ url }) => url) };
}

export function readFiles(files: Files, options?: ReadOptions): Promise<ReadResult> {
  return readPaths([folderOf(files)], options);
}

export function htmlPage(body: string, head = '<title>Page</title>'): string {
  return `<!doctype html><html><head>${head}</head><body>${body}</body></html>`;
}

export function jsonLines(...records: unknown[]): string {
  return records.map((record) => `${JSON.stringify(record)}\n`).join('');
}

export function skipCounts({ skipped }: ReadResult): Record<string, number> {
  return Object.fromEntries(skipped.map(({ reason, count }) => [reason, count]));
}
