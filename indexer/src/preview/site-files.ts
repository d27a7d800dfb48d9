import { realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { stepsWithin } from '../paths.ts';
import { decoded } from '../sources/shared/urls.ts';

const PAGES_TRIED = 20;

export interface SiteFile {
  path: string;
  /** The file is a folder's index, so its relative links need a slash at the end of the URL. */
  isIndex: boolean;
}

/** The file that a static host would give for this URL path, unless it is hidden or lies outside its folder. */
export async function findFile(folders: string[], urlPath: string): Promise<SiteFile | undefined> {
  const path = decoded(urlPath);
  if (/[\\\0]/.test(path) || path.split('/').some(isHidden)) return undefined;
  const plain = path.endsWith('/') ? [] : [path, `${path}.html`];
  for (const folder of folders) {
    for (const name of [...plain, `${path}/index.html`, `${path}/index.htm`]) {
      const file = await fileWithin(folder, name);
      if (file) return { path: file, isIndex: !plain.includes(name) };
    }
  }
  return undefined;
}

/** The path that a built site belongs under, when only its generator's config says so: the one that finds most pages. */
export async function inferBase(folder: string, urls: string[]): Promise<string> {
  const steps = urls[0]?.split('/') ?? [];
  const shared = steps
    .map((_, count) => steps.slice(0, count + 1).join('/'))
    .filter((base) => urls.every((url) => url.startsWith(`${base}/`)));
  let best = { base: '', found: 0 };
  for (const base of shared) {
    const files = await Promise.all(
      urls.slice(0, PAGES_TRIED).map((url) => findFile([folder], url.slice(base.length))),
    );
    const found = files.filter(Boolean).length;
    if (found > best.found) best = { base, found };
  }
  return best.base;
}

async function fileWithin(folder: string, name: string): Promise<string | undefined> {
  try {
    const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, name))]);
    // Checked again after links are followed.
    const steps = stepsWithin(root, file);
    if (!steps || steps.some(isHidden)) return undefined;
    return (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

function isHidden(name: string): boolean {
  return name.startsWith('.');
}
