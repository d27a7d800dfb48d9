import { cpSync, lstatSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCliOk } from '../../support/cli.ts';
import { createSite } from '../../support/site.ts';
import { medianTime, timeIndex, timePagefind } from '../commands.ts';
import { pageFiles } from '../page-files.ts';
import { memoryLimit, type SiteRow } from '../row.ts';
import { median, repeat, sideBySide } from '../statistics.ts';

/** From this size on, starting Node and warming it up hardly count, so more is asked. */
const LARGE_SITE_PAGES = 5000;

export const html: SiteRow = {
  inputs: ['postgresql-doc-15', 'python-django-doc', 'openjdk-17-doc'],
  kinds: ['html'],
  async measure({ source, args }, { runs }) {
    const { ours, theirs } = await sideBySide(repeat([source], runs), () => timeIndex(args), timePagefind);
    const what = 'Cold index of built HTML';
    const target = pageFiles(source, 'html').length < LARGE_SITE_PAGES ? 1 : 0.8;
    return [
      { what, unit: 'ms', ours: medianTime(ours), peer: 'Pagefind', theirs: median(theirs), target },
      memoryLimit(`${what}, peak memory`, ours, 1e9),
    ];
  },
};

export const reindex: SiteRow = {
  inputs: ['openjdk-17-doc', 'zola-rust-blog'],
  kinds: ['html', 'markdown'],
  async measure(site, { runs }) {
    const kind = site.kind === 'html' ? 'html' : 'markdown';
    const copy = join(createSite(), 'site');
    // Links are left out: some dangle, and an edit through one would reach the original.
    cpSync(site.source, copy, { recursive: true, filter: (path) => !lstatSync(path).isSymbolicLink() });
    const args = [copy, '--kind', kind];
    const page = typicalFile(pageFiles(copy, kind));

    const cold = [];
    const again = [];
    for (let run = 1; run <= runs; run++) {
      const newWord = `benchmark${'x'.repeat(run)}`;
      const first = await timeIndex(args);
      addWord(page, kind, newWord);
      cold.push(first);
      again.push(await timeIndex(args, first.cwd));
      await assertFound(newWord, page, first.cwd);
    }
    const what = 'Index again, one page changed';
    return [{ what, unit: 'ms', ours: medianTime(again), peer: 'cold', theirs: medianTime(cold), target: 1 / 4 }];
  },
};

function typicalFile(files: string[]): string {
  const size = median(files.map((file) => statSync(file).size));
  return files.find((file) => statSync(file).size === size) as string;
}

function addWord(file: string, kind: 'html' | 'markdown', word: string): void {
  // Latin-1 keeps every byte, whatever the encoding. Of all the blocks in a page, one will be in its main content.
  const text = readFileSync(file, 'latin1');
  const changed = kind === 'html' ? text.replace(/<\/(p|div|main)>/gi, ` ${word} $&`) : `${text}\n\n${word}\n`;
  writeFileSync(file, changed, 'latin1');
}

/** A run that missed the change would be fast for the wrong reason. */
async function assertFound(word: string, page: string, cwd: string): Promise<void> {
  const { total, corrected } = JSON.parse(await runCliOk(['search', word, '--json'], { cwd }));
  if (total === 0 || corrected) throw new Error(`The word added to ${page} is not in the new index.`);
}
