import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FORMAT_VERSION } from '@freshfind/core';
import { openIndex } from '@freshfind/indexer';
import { beforeAll, describe, expect, test } from 'vitest';
import { runCliOk } from '../support/cli.ts';
import { askCluster, clusterUrl, noCluster, uniqueIndexName } from '../support/cluster.ts';
import { createSite, repoRoot } from '../support/site.ts';
import { NOW } from './engines.ts';

const STORED = join(repoRoot, 'fixtures', 'stored-indexes');
const FORMATS = Array.from({ length: FORMAT_VERSION }, (_, index) => `format-${index + 1}`);

/** Between them, these read every kind of term, setting and file. */
const QUERIES = {
  'connection pool': ['/pools/', '/old-pools/'],
  'title:"connection pools" before:2020': ['/old-pools/'],
  'tag:DATABASES type:guide': ['/pools/'],
  'runs archive record': ['/old-pools/'],
  'policy c++ readonly 1.27 idle_t': ['/pools/'],
  'creme br': ['/login/'],
  'log on': ['/login/'],
  help: ['/login/'],
  'haus katze': ['/de/haus/'],
  'cheval ecole configurer': ['/fr/ecole/'],
  数据库: ['/zh/db/'],
  tunign: ['/pools/'],
};

async function restoreFolder(format: string) {
  const dir = createSite();
  cpSync(join(STORED, format, 'folder'), dir, { recursive: true });
  return { config: { dir }, flags: ['--dir', dir] };
}

async function restoreCluster(format: string) {
  const index = uniqueIndexName();
  const requests = readFileSync(join(STORED, format, 'cluster.json'), 'utf8').replace(/\bstored\b/g, index);
  for (const { method, path, body } of JSON.parse(requests)) {
    expect((await askCluster(method, path, body || undefined)).status).toBeLessThan(300);
  }
  return {
    config: { elasticsearch: { url: clusterUrl, index } },
    flags: ['--elasticsearch', clusterUrl, '--index', index],
  };
}

for (const [place, restore] of Object.entries({ folder: restoreFolder, cluster: restoreCluster })) {
  describe.skipIf(place === 'cluster' && noCluster).each(FORMATS)(`a ${place} stored in %s`, (format) => {
    let stored: Awaited<ReturnType<typeof restore>>;
    beforeAll(async () => {
      stored = await restore(format);
    });

    test('answers in full', async () => {
      const index = await openIndex(stored.config);
      for (const [q, urls] of Object.entries(QUERIES)) {
        const { hits, relaxed } = await index.search({ q }, { now: NOW });
        expect({ q, relaxed, urls: hits.map((hit) => hit.url) }).toEqual({ q, relaxed: false, urls });
      }
      expect(await index.search({ q: 'idle' }).finally(index.close)).toMatchObject({
        hits: [{ title: 'Connection pools', created: '2024-03-01T00:00:00.000Z', section: { url: '/pools/#tuning' } }],
        facets: { tags: [{ value: 'databases', count: 1 }] },
      });
    });

    test('can be published over, and rolled back to', async () => {
      const cwd = createSite();
      const pinned = async () =>
        JSON.parse(await runCliOk(['search', 'help', '--json', ...stored.flags], { cwd })).total;
      await runCliOk(['index', join(STORED, 'site.jsonl'), ...stored.flags], { cwd });
      expect(await pinned()).toBe(0);
      await runCliOk(['rollback', ...stored.flags], { cwd });
      expect(await pinned()).toBe(1);
    });
  });
}
