import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { readSite } from '../../index.ts';
import { parse } from '../parse.ts';

export function parseText(markdown, dialect = {}, extension = '.md') {
  return parse(Buffer.from(markdown), extension, { anchors: 'github', ...dialect });
}

/** A folder of these files, removed after the test. */
export function writeSite(files) {
  const root = mkdtempSync(join(tmpdir(), 'freshfind-markdown-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

export async function readFolder(folder, options = {}) {
  const site = await readSite([folder], { kind: 'markdown', ...options });
  const pages = site.pages.map((page) => ({
    ...page.load(),
    file: page.file.slice(folder.length + 1).replaceAll('\\', '/'),
  }));
  await site.close();
  return {
    pages,
    byFile: Object.fromEntries(pages.map((page) => [page.file, page])),
    urls: Object.fromEntries(pages.map((page) => [page.file, page.url])),
    skipped: Object.fromEntries(site.skipped.map(({ reason, count }) => [reason, count])),
    warnings: site.warnings,
  };
}

/** Reads a site of these files, or only its folder `from`. */
export function read(files, { from = '', ...options } = {}) {
  return readFolder(join(writeSite(files), from), options);
}
