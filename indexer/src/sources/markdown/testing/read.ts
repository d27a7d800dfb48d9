import { join } from 'node:path';
import { folderOf, readPaths, skipCounts } from '../../../testing/folders.ts';
import { parse } from '../parse.ts';

export function parseText(markdown, dialect = {}, extension = '.md') {
  return parse(Buffer.from(markdown), extension, { anchors: 'github', ...dialect });
}

export async function readFolder(folder, options = {}) {
  const site = await readPaths([folder], { kind: 'markdown', ...options });
  const pages = site.pages.map((page, at) => ({
    ...site.documents[at],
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
