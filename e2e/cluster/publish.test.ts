import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { clusterProject, publishedProject } from '../publishing/cluster-project.ts';
import { edition, filesIn, liveEdition, searchThroughout, writeEdition } from '../publishing/editions.ts';
import { failure, isBulk } from '../publishing/relay.ts';
import { askCluster, noCluster } from '../support/cluster.ts';
import { jsonLines, writeFiles } from '../support/site.ts';

const writes = ({ exchanges }) =>
  exchanges.filter(({ method, path }) => method !== 'GET' && !/_count|_search/.test(path));

describe.skipIf(noCluster)('publishing to a cluster', () => {
  test('other clients find only the pages under the name', async () => {
    const { index } = await publishedProject();
    expect((await askCluster('GET', `/${index}/_count`)).body).toMatchObject({ count: 10 });
  });

  test('nothing is written when nothing changed', async () => {
    const { relay, publish } = await publishedProject();
    expect((await publish('first')).targets).toMatchObject([{ changed: false }]);
    expect(writes(relay)).toEqual([]);
  });

  test('an index that has lost a page is published again', async () => {
    const { index, run, publish, live } = await publishedProject();
    const { hits } = (await askCluster('GET', `/${index}/_search?size=1`)).body;
    await askCluster('DELETE', `/${hits.hits[0]._index}/_doc/${hits.hits[0]._id}?refresh=true`);
    expect(await run('status')).toMatchObject({ code: 1, stderr: expect.stringContaining('9 of its 10') });
    await publish('first');
    expect(await live()).toBe('first');
  });

  test('a name that somebody has pointed at two builds is mended', async () => {
    const { index, publish, live, indices } = await publishedProject();
    await publish('second');
    await askCluster('PUT', `/${(await indices())[0]}/_alias/${index}`);
    await publish('second');
    expect(await live()).toBe('second');
  });

  test('a lost document is mended, and a rollback passes over the damaged index', async () => {
    const { index, publish, run, live } = await publishedProject();
    await publish('second');
    await askCluster('DELETE', `/${index}/_doc/2?refresh=true`);
    await publish('second');
    expect(await live()).toBe('second');
    expect((await run('rollback')).code).toBe(0);
    expect(await live()).toBe('first');
  });

  test('a dry run lists the changes of a site with more pages than one reply holds, and writes nothing', async () => {
    const { cwd, relay, run, publish } = await clusterProject();
    await publish('first', 2500);
    const [, changed, ...rest] = edition('first', 2500);
    writeFiles(cwd, {
      'site.jsonl': jsonLines([{ ...changed, body: 'New' }, ...rest, { url: '/new/', title: 'New' }]),
    });
    relay.exchanges.length = 0;
    const { targets } = JSON.parse((await run('index', '--dry-run', '--json')).stdout);
    expect(targets[0].changes).toEqual({ added: ['/new/'], changed: ['/page-1/'], removed: ['/page-0/'] });
    expect(writes(relay)).toEqual([]);
  });

  test('a loss of over 30% is refused unless forced', async () => {
    const { cwd, run, live } = await publishedProject();
    writeEdition(cwd, 'second', 6);
    expect(await run('index')).toMatchObject({ code: 1, stderr: expect.stringContaining('--force') });
    expect(await live()).toBe('first');
    await run('index', '--force');
    expect(await live(6)).toBe('second');
  });

  test('rollback goes back as far as "keep" allows, and older indices are deleted', async () => {
    const { run, publish, live, indices } = await publishedProject({ keep: 1 });
    await publish('second');
    await publish('third');
    expect(await indices()).toHaveLength(2);
    await run('rollback');
    expect(await live()).toBe('second');
    expect(await run('rollback')).toMatchObject({ code: 1, stderr: expect.stringContaining('no earlier publish') });
    await publish('fourth');
    await run('rollback');
    expect(await live()).toBe('second');
  });

  test('with no history kept, a client searching throughout still gets no error', async () => {
    const { direct, publish, indices } = await publishedProject({ keep: 0 });
    const seen = await searchThroughout(direct, async () => {
      for (const name of ['second', 'third', 'fourth']) await publish(name);
    });
    expect(seen.errors).toEqual([]);
    expect(await indices()).toHaveLength(1);
  });

  test('several shards give the scores of one', async () => {
    const pages = edition('first', 30).map((page, number) => ({
      ...page,
      body: `${'walrus '.repeat(number % 7)}ice ${number}`,
    }));
    const scores = [];
    for (const shards of [1, 4]) {
      const { cwd, index, run } = await clusterProject({ elasticsearch: { shards, replicas: 0 } });
      writeFiles(cwd, { 'site.jsonl': jsonLines(pages) });
      await run('index');
      expect((await askCluster('GET', `/${index}/_count`)).body._shards.total).toBe(shards);
      const { hits } = JSON.parse((await run('search', 'walrus', '--json', '--size', '30')).stdout);
      scores.push(hits.map(({ url, score }) => `${url} ${score.toFixed(4)}`));
    }
    expect(scores[0]).toHaveLength(25);
    expect(scores[1]).toEqual(scores[0]);
  });

  test("--widget puts the box's files beside a cluster index, and no folder index is made", async () => {
    const { cwd, run } = await clusterProject();
    await run('index', '--widget', 'box');
    expect(filesIn(cwd)).toContain(join('box', 'widget.js'));
    expect(filesIn(cwd).filter((name) => name.endsWith('manifest.json'))).toEqual([]);
  });

  test('a folder and a cluster are published, left alone on failure, and rolled back together', async () => {
    const { cwd, relay, run, publish, live } = await publishedProject({ dir: 'out' });
    const both = async () => [await live(), await liveEdition({ dir: join(cwd, 'out') })];
    relay.fault = (exchange) => (exchange.path === '/_aliases' ? failure(500) : undefined);
    expect((await run('index')).code).toBe(1);
    expect(await both()).toEqual(['first', 'first']);
    relay.fault = () => undefined;
    await publish('second');
    expect(await both()).toEqual(['second', 'second']);
    await run('rollback');
    expect(await both()).toEqual(['first', 'first']);
  });

  test("status shows the folder's while the cluster is down", async () => {
    const { relay, run } = await publishedProject({ dir: 'out' });
    await relay.close();
    expect(await run('status')).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/out \(folder\)\n +live +10 documents/),
      stderr: expect.stringContaining('Cannot reach the cluster'),
    });
  });

  test('--dir alone does not publish to the cluster of the config', async () => {
    const { relay, run } = await clusterProject();
    expect((await run('index', '--dir', 'trial')).code).toBe(0);
    expect(relay.exchanges).toEqual([]);
  });

  test('a search during a rebuild gets the old results until the switch', async () => {
    const { relay, run, live } = await publishedProject();
    const during = [];
    relay.fault = async (exchange) => {
      if (isBulk(exchange) || exchange.path === '/_aliases') during.push(await live());
    };
    await run('index');
    expect([...during, await live()]).toEqual(['first', 'first', 'second']);
  });
});

describe.skipIf(noCluster)('what is not ours', () => {
  test.each([
    ['an index', (name) => askCluster('PUT', `/${name}`)],
    ['an alias', (name) => askCluster('PUT', `/${name}-orders`, { aliases: { [name]: {} } })],
  ])('%s of that name is refused, even with --force', async (_, create) => {
    const { index, relay, run } = await clusterProject();
    await create(index);
    for (const args of [['index', '--force'], ['rollback']]) {
      expect(await run(...args)).toMatchObject({ code: 1, stderr: expect.stringContaining('Choose another --index') });
    }
    expect(writes(relay)).toEqual([]);
  });

  test('neighbours whose names start the same, even Freshfind indices, are never touched', async () => {
    const site = await publishedProject({ keep: 0 });
    const neighbour = await publishedProject({ elasticsearch: { index: `${site.index}-staging` } });
    await neighbour.publish('second');
    await askCluster('PUT', `/${site.index}-20200101000000000-abcdef`);
    const before = await site.indices();
    await site.publish('third');
    expect(await site.indices()).toHaveLength(before.length);
    expect([await site.live(), await neighbour.live()]).toEqual(['third', 'second']);
    await neighbour.run('rollback');
    expect([await site.live(), await neighbour.live()]).toEqual(['third', 'first']);
  });

  test('an index of a newer format is refused', async () => {
    const { index, relay, run } = await publishedProject();
    await askCluster('PUT', `/${index}/_mapping`, { _meta: { generator: 'freshfind', name: index, format: 99 } });
    expect(await run('index')).toMatchObject({ code: 1, stderr: expect.stringContaining('Upgrade Freshfind') });
    expect(writes(relay)).toEqual([]);
  });
});
