import { posix, relative, sep } from 'node:path';

export const MARKDOWN_FILE = /\.(md|markdown|mdx|mdown|mkdn?)$/i;

/** A path with forward slashes, in the parts from which URLs are made. */
export interface PathParts {
  folders: string[];
  /** The file's name without its extension. */
  name: string;
}

export function partsOf(path: string): PathParts {
  const folders = path.split('/');
  const name = (folders.pop() ?? '').replace(MARKDOWN_FILE, '');
  return { folders, name };
}

/** With forward slashes on every platform. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, file).split(sep).join('/');
}

/** The rest of `path` if it lies within `folder`, which may be written `./docs/` or `../docs`, or be empty for the root. */
export function within(folder: string, path: string): string | undefined {
  const prefix = posix.join('.', folder, '/').replace(/^\.\//, '');
  return path.startsWith(prefix) && !path.startsWith('../', prefix.length) ? path.slice(prefix.length) : undefined;
}

/** The segments as a path from the site's root, with no doubled slash. */
export function joinUrl(...segments: (string | undefined)[]): string {
  return `/${segments.filter(Boolean).join('/')}`.replace(/\/{2,}/g, '/');
}

/** The path of a site's address: `/blog/` for `https://example.com/blog/`. */
export function pathOfAddress(address: string | undefined): string | undefined {
  return address?.replace(/^(https?:)?\/\/[^/]*|^[\w-]+(\.[\w-]+)+(?=\/|$)/i, '');
}

/** `2024-03-01-hello` without its date. */
export function withoutDate(name: string): string {
  return name.replace(/^\d{4}-\d\d?-\d\d?[-_ ]+(?=.)/, '');
}
