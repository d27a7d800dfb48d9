import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { resolveSettings, type SearchDocument, type SearchEngine } from '@freshfind/core';
import { createEmbeddedEngine, dataPath, MANIFEST_FILE } from '@freshfind/engines/embedded';
import { buildEmbeddedIndex } from '@freshfind/engines/embedded-writer';

/** The real embedded engine, on an index in memory. */
export async function engineOf(drafts: (Pick<SearchDocument, 'url' | 'title'> & Partial<SearchDocument>)[]) {
  const files = new Map<string, Uint8Array>();
  const pages = drafts.map((draft) => ({ ...draft, load: () => ({ body: '', tags: [], sections: [], ...draft }) }));
  const publication = { digest: 'test', publishedAt: '2026-01-01T00:00:00.000Z' };
  const manifest = await buildEmbeddedIndex(pages, resolveSettings(), publication, async (bytes) => {
    const name = createHash('sha256').update(bytes).digest('hex').slice(0, 12);
    files.set(dataPath(name), gzipSync(bytes));
    return name;
  });
  files.set(MANIFEST_FILE, Buffer.from(JSON.stringify(manifest)));
  return createEmbeddedEngine(async (path) => files.get(path));
}

/** Calls `before` ahead of every search, to count, hold or fail it. */
export function intercepted(engine: SearchEngine, before: () => unknown): SearchEngine {
  return {
    async open(refresh) {
      await before();
      return engine.open(refresh);
    },
  };
}

export const garden = await engineOf([
  {
    url: '/beans/',
    title: 'Beans',
    body: 'Sow beans in May.',
    tags: ['veg', 'spring'],
    created: '2025-05-01T00:00:00.000Z',
  },
  { url: '/leeks/', title: 'Leeks', body: 'Sow leeks in March.', tags: ['veg'], created: '2019-03-01T00:00:00.000Z' },
  { url: '/roses/', title: 'Roses', body: 'Never sow a rose.', tags: ['spring', 'R&D'], type: 'guide' },
]);
