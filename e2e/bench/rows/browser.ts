import { type Browser, chromium, type Page } from '@playwright/test';
import { provideChromium } from '../../../scripts/lib/chromium.js';
import { launchOptions } from '../../support/chromium.ts';
import { startStaticServer } from '../../support/static-server.ts';
import type { SiteRow } from '../row.ts';
import { reportExcerpts, type Searcher, timeWarm } from '../searches.ts';
import type { Site } from '../site.ts';
import { median, percentile, sideBySide, spread } from '../statistics.ts';

/** Each first search needs a new browser profile, so the row takes a sample. */
const FIRST_SEARCHES = 40;

/** Each defines `search(query)`, which resolves to the excerpts of the first ten results. */
const SCRIPTS = {
  freshfind: `
    import { createClient } from '/widget.js';
    const client = createClient({ index: '/' });
    window.search = async (q) => (await client.search({ q, size: 10 })).hits.map((hit) => hit.highlight.excerpt);`,
  pagefind: `
    import * as pagefind from '/pagefind.js';
    await pagefind.options({ basePath: '/' });
    window.search = async (q) => {
      const { results } = await pagefind.search(q);
      return Promise.all(results.slice(0, 10).map(async (result) => (await result.data()).excerpt));
    };`,
};

interface Host {
  /** Opens the page as a visitor with an empty cache. */
  visit(): Promise<{ search: Searcher; leave(): Promise<void> }>;
  /** The bytes of all bodies sent since the last call. */
  takeBytes(): number;
  stop(): Promise<void>;
}

export const bytes: SiteRow = {
  inputs: ['rust-blog suite', 'openjdk-17-doc'],
  async measure(site, bench) {
    const queries = spread(await site.queries(), Math.min(bench.queries, FIRST_SEARCHES));
    const firstSearch = (host: Host) => async (query: string) => {
      const { search, leave } = await host.visit();
      const result = await search(query);
      await leave();
      return { ...result, bytes: host.takeBytes() };
    };
    const sides = await withHosts(site, (ours, theirs) => sideBySide(queries, firstSearch(ours), firstSearch(theirs)));
    reportExcerpts(sides);
    const ours = median(sides.ours.map(({ bytes }) => bytes));
    const theirs = median(sides.theirs.map(({ bytes }) => bytes));
    return [{ what: 'Bytes for a first search', unit: 'bytes', ours, peer: 'Pagefind', theirs, target: 0.75 }];
  },
};

export const browser: SiteRow = {
  inputs: ['rust-blog suite'],
  async measure(site, bench) {
    const times = await withHosts(site, async (ours, theirs) =>
      timeWarm(site, bench, (await ours.visit()).search, (await theirs.visit()).search),
    );
    const [ours, theirs] = [percentile(times.ours, 95), percentile(times.theirs, 95)];
    return [{ what: 'Warm search in Chromium, p95', unit: 'ms', ours, peer: 'Pagefind', theirs, target: 1 / 3 }];
  },
};

async function withHosts<Result>(site: Site, use: (ours: Host, theirs: Host) => Promise<Result>): Promise<Result> {
  const folders = { ours: await site.freshfindFolder(), theirs: await site.pagefindFolder() };
  await provideChromium();
  const chrome = await chromium.launch(launchOptions());
  const ours = await startHost(chrome, folders.ours, SCRIPTS.freshfind);
  const theirs = await startHost(chrome, folders.theirs, SCRIPTS.pagefind);
  try {
    return await use(ours, theirs);
  } finally {
    await Promise.all([chrome.close(), ours.stop(), theirs.stop()]);
  }
}

async function startHost(chrome: Browser, folder: string, script: string): Promise<Host> {
  const html = `<!doctype html><html lang="en"><link rel="icon" href="data:,"><script type="module">${script}</script>`;
  // Without isolation, Chromium's clock ticks in steps of 0.1 ms.
  const isolated = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  const server = await startStaticServer(folder, {
    headers: { ...isolated, 'cache-control': 'max-age=3600' },
    intercept(request, response) {
      if (request.url === '/') response.writeHead(200, { ...isolated, 'content-type': 'text/html' }).end(html);
      return response.writableEnded;
    },
  });
  return {
    async visit() {
      const page = await chrome.newPage();
      await page.goto(server.url);
      await page.waitForFunction(() => 'search' in window);
      return { search: searcherOf(page), leave: () => page.close() };
    },
    takeBytes: () => server.requests.splice(0).reduce((sum, request) => sum + request.bytes, 0),
    stop: server.stop,
  };
}

/** Timed inside the page, so that the round trip from Playwright does not count. */
function searcherOf(page: Page): Searcher {
  return (query) =>
    page.evaluate(async (q) => {
      const { search } = window as unknown as { search(q: string): Promise<unknown[]> };
      const start = performance.now();
      const { length } = await search(q);
      return { ms: performance.now() - start, excerpts: length };
    }, query);
}
