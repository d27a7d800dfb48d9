import { describe, expect, test } from 'vitest';
import { publishedProject } from '../publishing/cluster-project.ts';
import { askCluster, noCluster } from '../support/cluster.ts';

/** By the index's own settings, which leave the other tests on the cluster alone. */
const DAMAGE = {
  closed: (index) => askCluster('POST', `/${index}/_close`),
  /** Makes it anew with a shard that no node may take, as when the node that had it is lost. */
  async red(index) {
    const { aliases, mappings } = (await askCluster('GET', `/${index}`)).body[index];
    const settings = { similarity: { rarity: { type: 'BM25' } }, 'routing.allocation.enable': 'none' };
    await askCluster('DELETE', `/${index}`);
    await askCluster('PUT', `/${index}?wait_for_active_shards=0`, { aliases, mappings, settings });
    const health = await askCluster('GET', `/_cluster/health/${index}`);
    expect(health.body).toMatchObject({ status: 'red', unassigned_shards: 2 });
  },
};

describe.skipIf(noCluster).each(Object.keys(DAMAGE))('a %s index', (kind) => {
  test('that is live is reported, and the next run mends it', async () => {
    const { run, publish, live, indices } = await publishedProject({ keep: 0 });
    await DAMAGE[kind]((await indices())[0]);
    const status = await run('status');
    expect(status).toMatchObject({ code: 1, stderr: expect.stringContaining('red or closed') });
    expect(status.stderr).not.toContain('rollback');
    expect(await run('search', 'walrus')).toMatchObject({ code: 1, stderr: expect.stringContaining('red or closed') });
    expect((await run('index', '--dry-run')).code).toBe(0);
    await publish('first');
    expect([await live(), (await indices()).length]).toEqual(['first', 1]);
  });

  test('that is live can be rolled back from', async () => {
    const { run, publish, live, indices } = await publishedProject();
    await publish('second');
    const [, damaged] = await indices();
    await DAMAGE[kind](damaged);
    expect(await run('status')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(`live     damaged: its index ${damaged} is red or closed`),
      stderr: expect.stringMatching(/"freshfind index".*"freshfind rollback"/),
    });
    expect(await run('rollback')).toMatchObject({ code: 0 });
    expect(await live()).toBe('first');
  });

  test('in the history is named, passed over, and cleared in its turn', async () => {
    const { run, publish, live, indices } = await publishedProject();
    await publish('second');
    await publish('third');
    const [, damaged] = await indices();
    await DAMAGE[kind](damaged);
    const named = expect.stringContaining(`${damaged} is red or closed`);
    expect(await run('status')).toMatchObject({ code: 0, stdout: named });
    expect(await run('rollback')).toMatchObject({ code: 0, stderr: named });
    expect(await live()).toBe('first');
    expect(await run('rollback')).toMatchObject({ code: 1, stderr: named });
    await publish('fourth');
    expect((await publish('fifth')).warnings).toEqual([]);
    expect(await indices()).not.toContain(damaged);
  });
});
