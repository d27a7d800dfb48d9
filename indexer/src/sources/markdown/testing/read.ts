import { join } from 'node:path';
import { expect } from 'vitest';
import { folderOf, readPaths, skipCounts } from '../../../testing/folders.ts';
import { parse } from '../parse.ts';
import { page } from './sites.ts';

export function parseText(markdown, dialect = {}, extension = '.md') {
  return parse(Buffer.from(markdown), extension, { anchors: 'github', ...dialect });
}

export async function readFolder(folder, options = {}) {
  const site = await readPaths([folder], { kind: 'markdown', ...options });
  const pages = site.pages.map((page, at) => ({
    ...site.documents[at],
    hints: page.hints,
    file: page.file.slice(folder.length + 1).replaceAll('\\', '/'),
  }));
  return {
    pages,
    byFile: Object.fromEntries(pages.map((page) => [page.file, page])),
    urls: Object.fromEntries(pages.map((page) => [page.file, page.url])),
    skipped: skipCounts(site),
    warnings: site.warnings,
  };
}

/** Reads a site of these files, or only its folder `from`. */
export function read(files, { from = '', ...options } = {}) {
  return readFolder(join(folderOf(files), from), options);
}

/** Each file is [path, URL or null if it is no page, front matter]. */
export async function expectUrls(config, files, options = {}) {
  const pages = Object.fromEntries(files.map(([path, , matter]) => [path, page(matter)]));
  const site = await read({ ...config, ...pages }, options);
  expect(site.urls).toEqual(Object.fromEntries(files.filter(([, url]) => url)));
  return site;
}

/** What the reader says that it cannot follow. */
export async function doubtsOf(files, options = {}) {
  const { warnings } = await read(files, options);
  return warnings.filter(({ message }) => message.includes('cannot be followed')).flatMap(({ examples }) => examples);
}
