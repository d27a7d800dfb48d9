import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { listIfPresent, readIfPresent, replaceFile } from './file-system.ts';

/** Names the assets of the box before this one, a line each. That is how they are told from the site's own files. */
const RETIRED_FILE = 'freshfind-retired.txt';
/** The one asset that no script asks for. */
const LICENCES = /^licenses-[0-9a-f]{8}\.txt$/;

/** The assets that a script asks for, itself or through another. */
function neededBy(script: Buffer, folder: string, names: string[]): Set<string> {
  const needed = new Set<string>();
  const scripts = [script];
  for (const text of scripts) {
    for (const name of names.filter((name) => !needed.has(name) && isNamedIn(text, name))) {
      needed.add(name);
      scripts.push(readIfPresent(join(folder, name)) ?? Buffer.alloc(0));
    }
  }
  return needed;
}

function isNamedIn(script: Buffer, name: string): boolean {
  return /-[\w-]{8}\.\w+$/.test(name) && script.includes(name);
}

/**
 * Before `outgoing` is replaced: its assets stay, since browsers may still hold the script that asks for them, and
 * those of the box before it go. `current` names the assets of the new box.
 */
export function retireAssets(folder: string, outgoing: Buffer, current: string[]): void {
  const record = join(folder, RETIRED_FILE);
  const earlier = String(readIfPresent(record) ?? '').split(/\r?\n/);
  const others = listIfPresent(folder).filter((name) => !current.includes(name));
  const needed = neededBy(outgoing, folder, listIfPresent(folder));
  const retired = others.filter((name) => needed.has(name) || (LICENCES.test(name) && !earlier.includes(name)));
  for (const name of others) if (earlier.includes(name) && !needed.has(name)) rmSync(join(folder, name));
  if (retired.length > 0) replaceFile(record, retired.join('\n'));
  else rmSync(record, { force: true });
}
