import { realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import { decodePath } from './paths.ts';

export interface SiteFile {
  path: string;
  /** The file is a folder's index, so its relative links need a slash at the end of the URL. */
  isIndex: boolean;
}

/** The file that a static host would give for this URL path, unless it is hidden or lies outside its folder. */
export async function findFile(folders: string[], urlPath: string): Promise<SiteFile | undefined> {
  const path = decodePath(urlPath);
  if (path === undefined || /[\\\0]/.test(path) || path.split('/').some(isHidden)) return undefined;
  const plain = path.endsWith('/') ? [] : [path, `${path}.html`];
  for (const folder of folders) {
    for (const name of [...plain, `${path}/index.html`, `${path}/index.htm`]) {
      const file = await fileWithin(folder, name);
      if (file) return { path: file, isIndex: !plain.includes(name) };
    }
  }
  return undefined;
}

async function fileWithin(folder: string, name: string): Promise<string | undefined> {
  try {
    const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, name))]);
    // Checked again after links are followed. Outside the folder, the first step is `..`, or another drive.
    const steps = relative(root, file);
    if (isAbsolute(steps) || steps.split(sep).some(isHidden)) return undefined;
    return (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

function isHidden(name: string): boolean {
  return name.startsWith('.');
}
