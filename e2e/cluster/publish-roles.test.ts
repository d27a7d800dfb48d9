import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startCluster } from '../../scripts/lib/cluster.js';
import { createProject, writeEdition } from '../publishing/editions.ts';
import { runCli, runCliOk, startCli } from '../support/cli.ts';
import { noCluster } from '../support/cluster.ts';
import { repoRoot } from '../support/site.ts';

const flavour = process.env.FRESHFIND_TEST_FLAVOUR ?? 'es8';
const login = (name, password = `${name}-s3cret`) => ({
  ELASTICSEARCH_USERNAME: name,
  ELASTICSEARCH_PASSWORD: password,
});

/** The roles under test are read from the manual, so that the two cannot drift apart. */
function documentedRoles() {
  const manual = readFileSync(join(repoRoot, 'docs', 'publishing.md'), 'utf8');
  const requests = manual.matchAll(/^PUT \/_security\/role\/(\S+)\n(.+)$/gm);
  return Object.fromEntries([...requests].map(([, name, body]) => [name, JSON.parse(body)]));
}

// The OpenSearch builds that the launcher can fetch have no security plugin.
describe.skipIf(noCluster || flavour.startsWith('os'))('with security on, under the documented roles', () => {
  let cluster: { url: string; stop(): Promise<void> };
  let cwd: string;
  const as = (name, password?) => ({ cwd, env: login(name, password) });

  beforeAll(async () => {
    const users = {
      indexer: { password: 'indexer-s3cret', roles: ['blog-indexer'] },
      proxy: { password: 'proxy-s3cret', roles: ['blog-proxy'] },
    };
    cluster = await startCluster({ flavour, security: { roles: documentedRoles(), users } });
    cwd = createProject({ keep: 1, elasticsearch: { url: cluster.url, index: 'blog' } });
    await runCliOk(['index'], as('indexer'));
  }, 400_000);
  afterAll(() => cluster?.stop());

  test('the indexer publishes, clears old indices, compares and rolls back, with no warning', async () => {
    for (const name of ['second', 'third']) {
      writeEdition(cwd, name);
      expect(await runCli(['index'], as('indexer'))).toMatchObject({
        code: 0,
        stderr: expect.stringContaining('no warnings'),
      });
    }
    await runCliOk(['rollback'], as('indexer'));
    expect(await runCliOk(['index', '--dry-run'], as('indexer'))).toContain('10 changed');
    expect(await runCliOk(['search', 'walrus'], as('indexer'))).toContain('second edition');
  });

  test('the proxy searches, corrects spelling and reports its health', async () => {
    const proxy = await startCli(['serve', '--port', '0'], as('proxy'));
    const found = await (await fetch(`${proxy.url}/search?q=walrsu+edition`)).json();
    const health = await fetch(`${proxy.url}/health`);
    await proxy.stop();
    expect([found.total, found.corrected, health.status]).toEqual([10, 'walrus edition', 200]);
  });

  test("the proxy's user cannot publish, nor the indexer's under another name", async () => {
    const refused = { code: 1, stderr: expect.stringMatching(/403.*privileges/) };
    writeEdition(cwd, 'refused');
    expect(await runCli(['index'], as('proxy'))).toMatchObject(refused);
    expect(await runCli(['index', '--index', 'shop'], as('indexer'))).toMatchObject(refused);
  });

  test.each(['index', 'status', 'search walrus'])(
    '%s names a wrong password as the cause, and does not show it',
    async (command) => {
      const { code, stderr } = await runCli(command.split(' '), as('indexer', 'wrong-s3cret'));
      expect([code, stderr]).toEqual([1, expect.stringMatching(/401|credentials/)]);
      expect(stderr).not.toContain('s3cret');
    },
  );
});
