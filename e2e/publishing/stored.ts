/** Puts an index of fixtures/stored-indexes where a test may change it. */
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { askCluster, clusterUrl, uniqueIndexName } from '../support/cluster.ts';
import { createSite, repoRoot } from '../support/site.ts';

export const STORED = join(repoRoot, 'fixtures', 'stored-indexes');

export async function restoreFolder(format: string) {
  const dir = createSite();
  cpSync(join(STORED, format, 'folder'), dir, { recursive: true });
  return { config: { dir }, flags: ['--dir', dir] };
}

export async function restoreCluster(format: string) {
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
