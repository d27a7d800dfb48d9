import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { type Config, openIndex, type SearchIndex } from '../../indexer/src/index.ts';
import { createSite, jsonLines, writeFiles } from '../support/site.ts';

export const PAGES = 10;

/** Every page of an edition names it in its title and its text, so a mix of two shows in any result. */
export function edition(name: string, pages = PAGES) {
  return Array.from({ length: pages }, (_, number) => ({
    url: `/page-${number}/`,
    title: `${name} ${number}`,
    body: `A walrus read the ${name} edition.`,
  }));
}

export function writeEdition(cwd: string, name: string, pages = PAGES): void {
  writeFiles(cwd, { 'site.jsonl': jsonLines(edition(name, pages)) });
}

/** A project whose config names its source, so that `freshfind index` needs no arguments. */
export function createProject(config: Config, name = 'first'): string {
  const cwd = createSite({ 'freshfind.config.json': JSON.stringify({ sources: ['site.jsonl'], ...config }) });
  writeEdition(cwd, name);
  return cwd;
}

async function editionIn(index: SearchIndex, pages: number): Promise<string> {
  const { hits, total } = await index.search({ q: 'walrus', size: 50 });
  const texts = hits.map(({ title, highlight }) => [title, highlight.excerpt.map(({ text }) => text).join('')]);
  const names = new Set(
    texts.flatMap(([title, text]) => [title?.split(' ')[0], /the (\S+) edition/.exec(text ?? '')?.[1]]),
  );
  if (total !== pages || names.size !== 1) throw new Error(`Not one whole edition: ${total} pages of ${[...names]}`);
  return String([...names][0]);
}

/** The edition that a new visitor finds. Throws unless it is whole and unmixed. */
export async function liveEdition(target: Config, pages = PAGES): Promise<string> {
  const index = await openIndex(target);
  return editionIn(index, pages).finally(index.close);
}

/** Searches again and again while `action` runs, as one long-lived client and as a series of new ones. */
export async function searchThroughout(target: Config, action: () => Promise<void>) {
  const index = await openIndex(target);
  const seen = { editions: new Set<string>(), errors: [] as string[] };
  let running = true;
  const searching = (async () => {
    for (let round = 0; running; round++) {
      await (round % 4 === 0 ? liveEdition(target) : editionIn(index, PAGES)).then(
        (name) => seen.editions.add(name),
        (error) => seen.errors.push(error.message),
      );
      // Leaves the publish some of the processor.
      await delay(5);
    }
  })();
  try {
    await action();
  } finally {
    running = false;
    await searching;
    await index.close();
  }
  return seen;
}

export function filesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => statSync(join(folder, name)).isFile()).sort();
}

/** Differs after any write, even of the same bytes. */
export function snapshot(folder: string): Record<string, string> {
  const names = ['.', ...readdirSync(folder, { recursive: true, encoding: 'utf8' })];
  const stats = names.map((name) => ({ name, stat: statSync(join(folder, name)) }));
  return Object.fromEntries(stats.map(({ name, stat }) => [name, `${stat.ino} ${stat.mtimeMs}`]));
}
