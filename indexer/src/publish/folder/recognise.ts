import { join } from 'node:path';
import { checkFormat } from '@freshfind/core';
import { DATA_FOLDER, MANIFEST_FILE } from '@freshfind/engines/embedded';
import { FreshfindError } from '../../errors.ts';
import { listIfPresent, readIfPresent, WORK_PREFIX } from '../file-system.ts';
import { ASSETS_FOLDER, hasForeignWidget, WIDGET_FILE } from '../widget.ts';
import { isOwnDataFile } from './data-store.ts';
import { asManifest, type FolderManifest, parseJson } from './manifest.ts';

/** What git, hosts and file managers put in a folder that people think of as empty. */
const PLACEHOLDER = /^(\.(git)?keep|\.gitignore|\.nojekyll|\.DS_Store|Thumbs\.db|desktop\.ini|lost\+found)$/i;

/** Without a manifest, a folder is ours only if all that it holds could be left from a run that was cut short. */
function findForeignEntry(dir: string, manifestIsJson: boolean): string | undefined {
  const entries = listIfPresent(dir);
  const dataFiles = (): string[] => listIfPresent(join(dir, DATA_FOLDER)).filter((name) => !PLACEHOLDER.test(name));
  const isOurs = (name: string): boolean => {
    if (name === DATA_FOLDER) return dataFiles().every(isOwnDataFile);
    if (name === MANIFEST_FILE) return !manifestIsJson && dataFiles().length > 0;
    if (name === WIDGET_FILE) return !hasForeignWidget(dir);
    if (name === ASSETS_FOLDER) return entries.includes(WIDGET_FILE) || entries.includes(DATA_FOLDER);
    return name.startsWith(WORK_PREFIX) || PLACEHOLDER.test(name);
  };
  return entries.find((name) => !isOurs(name));
}

/** The folder's manifest, if it has a whole one. Throws if the folder is not Freshfind's, or has a newer format. */
export function recogniseFolder(dir: string): FolderManifest | undefined {
  const json = parseJson(readIfPresent(join(dir, MANIFEST_FILE))) as { generator?: unknown; format?: unknown } | null;
  if (json?.generator === 'freshfind') {
    if (typeof json.format === 'number') checkFormat(json.format);
    return asManifest(json);
  }
  const foreign = findForeignEntry(dir, json !== undefined);
  if (foreign === undefined) return undefined;
  throw new FreshfindError(
    `${dir} is not a Freshfind index: it holds "${foreign}". Nothing was changed. ` +
      `Give the index a folder of its own, such as ${join(dir, 'freshfind')}.`,
  );
}
