import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const NAMES = { html: /\.html$/i, markdown: /\.(md|markdown|mdx)$/i };

/** The files of one kind under a folder, without those in dot folders and node_modules. */
export function pageFiles(folder: string, kind: keyof typeof NAMES): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return pageFiles(path, kind);
      return NAMES[kind].test(entry.name) ? [path] : [];
    })
    .sort();
}
