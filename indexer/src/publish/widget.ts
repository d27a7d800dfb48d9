import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FreshfindError } from '../errors.ts';
import { clearAbandoned, explainFileError, listIfPresent, readIfPresent, replaceFile } from './file-system.ts';
import { retireAssets } from './old-assets.ts';

export const WIDGET_FILE = 'widget.js';
export const ASSETS_FOLDER = 'assets';

/** The build puts the box's files beside this module's chunk. */
export const BUILT_WIDGET = join(dirname(fileURLToPath(import.meta.url)), 'widget');

/** Whether the folder has a `widget.js` that is not the search box. */
export function hasForeignWidget(dir: string): boolean {
  const script = readIfPresent(join(dir, WIDGET_FILE));
  return script !== undefined && script.length > 0 && !script.includes('freshfind-search');
}

/** For a folder that holds no index, where a `widget.js` may be the site's own. */
export function checkWidgetFolder(dir: string): void {
  try {
    if (!hasForeignWidget(dir)) return;
  } catch (error) {
    throw explainFileError(error, dir);
  }
  throw new FreshfindError(`${join(dir, WIDGET_FILE)} is not Freshfind's, and was left alone. Choose another folder.`);
}

/** Writes those of the box's files that are missing or differ. */
export function writeWidget(dir: string): void {
  if (!listIfPresent(BUILT_WIDGET).includes(WIDGET_FILE)) {
    throw new FreshfindError(`The search box's files are missing from ${BUILT_WIDGET}. Install Freshfind again.`);
  }
  const assets = listIfPresent(join(BUILT_WIDGET, ASSETS_FOLDER));
  try {
    for (const folder of [dir, join(dir, ASSETS_FOLDER)]) clearAbandoned(folder);
    // The script goes last, so that it never asks for an asset that is not there yet.
    const outdated = [...assets.map((name) => join(ASSETS_FOLDER, name)), WIDGET_FILE]
      .map((name) => ({ path: join(dir, name), bytes: readFileSync(join(BUILT_WIDGET, name)) }))
      .filter(({ path, bytes }) => !readIfPresent(path)?.equals(bytes));
    const outgoing = outdated.at(-1)?.path === join(dir, WIDGET_FILE) && readIfPresent(join(dir, WIDGET_FILE));
    if (outgoing) retireAssets(join(dir, ASSETS_FOLDER), outgoing, assets);
    for (const { path, bytes } of outdated) {
      mkdirSync(dirname(path), { recursive: true });
      replaceFile(path, bytes);
    }
  } catch (error) {
    throw explainFileError(error, dir);
  }
}
