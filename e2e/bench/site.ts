import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as pagefind from 'pagefind';
import { runCliOk } from '../support/cli.ts';
import { createSite } from '../support/site.ts';
import { timePagefind } from './commands.ts';
import { pageFiles } from './page-files.ts';
import { seededRandom } from './random.ts';
import { repeat, spread } from './statistics.ts';

export interface Page {
  url: string;
  title: string;
  body: string;
  lang?: string;
}

export type Kind = 'html' | 'markdown' | 'other';

/** One input of the benchmark. What the rows share is made when the first one asks for it. */
export interface Site {
  name: string;
  source: string;
  kind: Kind;
  /** Names the source to the CLI. */
  args: string[];
  pages(): Promise<Page[]>;
  queries(): Promise<string[]>;
  freshfindFolder(): Promise<string>;
  pagefindFolder(): Promise<string>;
}

const DRAWN_QUERIES = 300;

/** Opens a site's file or folder, or a suite: a folder with docs.jsonl and queries.jsonl. */
export function openSite(name: string, path: string): Site {
  const isSuite = existsSync(join(path, 'queries.jsonl')) && existsSync(join(path, 'docs.jsonl'));
  const source = isSuite ? join(path, 'docs.jsonl') : path;
  const kind = kindOf(source);
  const args = kind === 'other' ? [source] : [source, '--kind', kind];
  const pages = once(async () => parseLines<Page>(await runCliOk(['extract', ...args])));

  const queries = once(async () => {
    if (!isSuite) return drawQueries(await pages());
    return parseLines<{ q: string }>(readFileSync(join(path, 'queries.jsonl'), 'utf8')).map(({ q }) => q);
  });
  const freshfindFolder = once(async () => {
    const folder = join(createSite(), 'freshfind');
    await runCliOk(['index', ...args, '--dir', folder]);
    return folder;
  });
  const pagefindFolder = once(async () => {
    const folder = createSite();
    await (kind === 'html' ? timePagefind(source, folder) : givePagefind(await pages(), folder));
    return folder;
  });
  return { name, source, kind, args, pages, queries, freshfindFolder, pagefindFolder };
}

function kindOf(source: string): Kind {
  if (!statSync(source).isDirectory()) return 'other';
  const html = pageFiles(source, 'html').length;
  const markdown = pageFiles(source, 'markdown').length;
  if (html + markdown === 0) return 'other';
  return html > markdown ? 'html' : 'markdown';
}

/** A page's title, one word of its text or two adjacent words, in equal shares, from pages across the site. */
function drawQueries(pages: Page[]): string[] {
  const random = seededRandom();
  const chosen = spread(repeat(pages, Math.ceil(DRAWN_QUERIES / pages.length)), DRAWN_QUERIES);
  return chosen.map(({ title, body }) => {
    const words = body.split(/\s+/).filter((word) => /^\p{L}{3,30}$/u.test(word));
    const start = Math.floor(random() * words.length);
    return words.slice(start, start + Math.floor(random() * 3)).join(' ') || title.slice(0, 100);
  });
}

/** Pagefind reads only HTML, so it gets other sources as the documents that Freshfind reads from them. */
async function givePagefind(pages: Page[], outputPath: string): Promise<void> {
  const check = ({ errors }: { errors: string[] }): void => {
    if (errors.length > 0) throw new Error(`Pagefind failed: ${errors.join('\n')}`);
  };
  try {
    const { index, errors } = await pagefind.createIndex();
    if (!index) return check({ errors });
    for (const { url, title, body, lang = 'en' } of pages) {
      check(await index.addCustomRecord({ url, content: body, language: lang, meta: { title } }));
    }
    check(await index.writeFiles({ outputPath }));
  } finally {
    await pagefind.close();
  }
}

function parseLines<Line>(text: string): Line[] {
  return text.split('\n').flatMap((line) => (line.trim() ? [JSON.parse(line)] : []));
}

function once<Value>(make: () => Promise<Value>): () => Promise<Value> {
  let made: Promise<Value> | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
