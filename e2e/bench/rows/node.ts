import { openIndex } from '@freshfind/indexer';
import MiniSearch from 'minisearch';
import type { SiteRow } from '../row.ts';
import { type Searcher, timed, timeWarm } from '../searches.ts';
import type { Page } from '../site.ts';
import { percentile } from '../statistics.ts';

const EXCERPT_LENGTH = 400;

export const node: SiteRow = {
  inputs: ['rust-blog suite'],
  async measure(site, bench) {
    const index = await openIndex({ dir: await site.freshfindFolder() });
    const freshfind = timed(async (q) => (await index.search({ q, size: 10 })).hits.length);
    const times = await timeWarm(site, bench, freshfind, miniSearch(await site.pages())).finally(index.close);
    const [ours, theirs] = [percentile(times.ours, 95), percentile(times.theirs, 95)];
    return [{ what: 'Embedded search in Node, p95', unit: 'ms', ours, peer: 'MiniSearch', theirs, target: 1 / 3 }];
  },
};

/** With the options that VitePress gives it. */
function miniSearch(pages: Page[]): Searcher {
  const index = new MiniSearch<Page>({
    idField: 'url',
    fields: ['title', 'body'],
    storeFields: ['title', 'body'],
    searchOptions: { fuzzy: 0.2, prefix: true, boost: { title: 4, body: 2 } },
  });
  index.addAll(pages);
  return timed((query) => {
    const hits = index.search(query).slice(0, 10);
    return hits.map(({ body, terms }) => excerpt(body, terms)).length;
  });
}

/** MiniSearch makes no excerpts. This is the cheapest kind: the text around the first match, cut at each match. */
function excerpt(body: string, terms: string[]): string[] {
  const pattern = new RegExp(`(${terms.map((term) => term.replace(/[$+^|\\]/g, '\\$&')).join('|')})`, 'i');
  const start = Math.max(0, body.search(pattern) - EXCERPT_LENGTH / 4);
  return body.slice(start, start + EXCERPT_LENGTH).split(pattern);
}
