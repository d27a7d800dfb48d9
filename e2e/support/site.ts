import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export type Files = Record<string, string | Uint8Array>;

export const repoRoot: string = fileURLToPath(new URL('../..', import.meta.url));
export const demoSite: string = join(repoRoot, 'fixtures', 'demo');

/** Makes a folder outside the checkout that holds `files`. It is removed when the run ends. */
export function createSite(files: Files = {}): string {
  const folder = mkdtempSync(join(process.env.FRESHFIND_TEST_FOLDER ?? tmpdir(), 'site-'));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

export function jsonLines(records: object[]): string {
  return records.map((record) => `${JSON.stringify(record)}\n`).join('');
}
