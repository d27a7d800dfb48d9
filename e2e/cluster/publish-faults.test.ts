import { describe, expect, test } from 'vitest';
import { publishedProject } from '../publishing/cluster-project.ts';
import { createProject, edition, searchThroughout, writeEdition } from '../publishing/editions.ts';
import { failure, isBulk } from '../publishing/relay.ts';
import { runCliOk, spawnCli } from '../support/cli.ts';
import { askCluster, noCluster } from '../support/cluster.ts';
import { jsonLines, writeFiles } from '../support/site.ts';

const isAliasChange = ({ path }) => path === '/_aliases';
const linesOf = ({ body }) => body.trimEnd().split('\n');

/** Has the cluster store a batch but for one page, whose answer becomes `outcome`. */
async function failItem(exchange, url, outcome) {
  const lines = linesOf(exchange);
  const line = lines.findIndex((text) => text.includes(`"${url}"`));
  if (line < 0) return undefined;
  const { body } = await exchange.forward(`${lines.toSpliced(line - 1, 2).join('\n')}\n`);
  return { status: 200, body: { errors: true, items: body.items.toSpliced((line - 1) / 2, 0, { create: outcome }) } };
}

/** Each publishes the edition `name`, breaks the request for which `isChosen` is true, and says if it succeeded. */
const BREAKS = {
  async 'the run is killed once the cluster has acted'({ cwd, relay }, name, isChosen) {
    writeEdition(cwd, name);
    const cli = spawnCli(['index'], { cwd });
    relay.fault = async (exchange) => {
      if (!isChosen()) return undefined;
      await exchange.forward();
      await cli.stop('SIGKILL');
      return 'drop';
    };
    return (await cli.exited).code === 0;
  },
  'the cluster answers 500'({ relay, publish }, name, isChosen) {
    relay.fault = () => (isChosen() ? failure(500) : undefined);
    return publish(name).then(Boolean, (error) => {
      expect(error.message).toContain('injected by the test');
      return false;
    });
  },
  'the cluster acts but its reply is lost'({ relay, publish }, name, isChosen) {
    relay.fault = (exchange) => (isChosen() ? exchange.forward().then(() => 'drop') : undefined);
    return publish(name).then(Boolean);
  },
};

describe.skipIf(noCluster)('a publish broken at each of its requests in turn', { timeout: 400_000 }, () => {
  test.each(Object.keys(BREAKS))('leaves one whole index when %s', async (kind) => {
    const project = await publishedProject({ keep: 0 });
    await project.publish('second');
    const requests = project.relay.exchanges.length;
    const outcomes = new Set();
    let live = 'second';

    const seen = await searchThroughout(project.direct, async () => {
      for (let at = 1; at <= requests; at++) {
        const name = `broken${at}`;
        let count = 0;
        const allowed = (await BREAKS[kind](project, name, () => ++count === at)) ? [name] : [live, name];
        live = await project.live();
        expect(allowed, `request ${at}`).toContain(live);
        outcomes.add(live === name ? 'new' : 'old');
      }
    });

    expect(seen.errors).toEqual([]);
    expect(outcomes).toEqual(new Set(kind.includes('lost') ? ['new'] : ['old', 'new']));
    project.relay.fault = () => undefined;
    await project.publish(live);
    expect(await project.indices()).toHaveLength(1);
  });
});

test.skipIf(noCluster)('a cluster that is slow to start the new shard is not taken for a full one', async () => {
  const { relay, publish, live } = await publishedProject();
  relay.fault = async ({ path, forward }) => {
    if (path.includes('size=0')) return failure(503, 'no_shard_available_action_exception');
    return path.includes('?timeout=') ? { ...(await forward()), body: { shards_acknowledged: false } } : undefined;
  };
  await publish('second');
  expect(await live()).toBe('second');
});

describe.skipIf(noCluster)('bulk requests', () => {
  test('an item rejected in a reply of 200 names its source file, and the old index stays', async () => {
    const { cwd, relay, run, live, indices } = await publishedProject();
    writeFiles(cwd, { 'extra.jsonl': jsonLines([{ url: '/odd/', title: 'Odd' }]) });
    const rejected = { status: 400, error: { type: 'document_parsing_exception', reason: 'failed to parse' } };
    relay.fault = (exchange) => (isBulk(exchange) ? failItem(exchange, '/odd/', rejected) : undefined);
    const { code, stderr } = await run('index', 'site.jsonl', 'extra.jsonl');
    expect([code, stderr]).toEqual([1, expect.stringMatching(/extra\.jsonl.*\(\/odd\/\): document_parsing_exception/)]);
    expect([await live(), (await indices()).length]).toEqual(['first', 1]);
  });

  test('an item that is acknowledged but not stored is caught by the count', async () => {
    const { relay, run, live } = await publishedProject();
    relay.fault = (exchange) => (isBulk(exchange) ? failItem(exchange, '/page-3/', { status: 201 }) : undefined);
    expect(await run('index')).toMatchObject({ code: 1, stderr: expect.stringContaining('9 of 10 documents') });
    expect(await live()).toBe('first');
  });

  test('an item that the cluster was too busy for is sent again, alone', async () => {
    const { relay, run, live } = await publishedProject();
    const isFirstBulk = (exchange) => exchange === relay.exchanges.find(isBulk);
    relay.fault = (exchange) => (isFirstBulk(exchange) ? failItem(exchange, '/page-3/', { status: 429 }) : undefined);
    await run('index');
    expect([await live(), linesOf(relay.exchanges.findLast(isBulk)).length]).toEqual(['second', 2]);
  });

  test('requests are sent again after 429, 502, 503 and 504', async () => {
    const { relay, run, live } = await publishedProject();
    const statuses = [429, 502, 503, 504];
    relay.fault = () => (relay.exchanges.length % 2 && statuses.length > 0 ? failure(statuses.pop()) : undefined);
    await run('index');
    expect([await live(), statuses]).toEqual(['second', []]);
  });

  test('batches are bounded in bytes, and a failure of the second leaves the old index', async () => {
    const { cwd, relay, run, live, indices } = await publishedProject();
    const body = 'A walrus on the ice. '.repeat(15_000);
    writeFiles(cwd, { 'site.jsonl': jsonLines(edition('second', 20).map((page) => ({ ...page, body }))) });
    relay.fault = (exchange) => (exchange === relay.exchanges.filter(isBulk)[1] ? failure(500) : undefined);
    expect(await run('index')).toMatchObject({ code: 1, stderr: expect.stringContaining('injected_exception') });
    expect(Math.max(...relay.exchanges.map((exchange) => exchange.body.length))).toBeLessThanOrEqual(4 * 1024 * 1024);
    expect([await live(), (await indices()).length]).toEqual(['first', 1]);
  });

  test('a batch is split on 413, down to a page that is named as too large', async () => {
    const { cwd, relay, run, live } = await publishedProject();
    const tooLarge = { status: 413, body: '<h1>Too large</h1>' };
    relay.fault = (exchange) =>
      linesOf(exchange).length > 4 || exchange.body.includes('/huge/') ? tooLarge : undefined;
    await run('index');
    expect(await live()).toBe('second');
    writeFiles(cwd, { 'huge.jsonl': jsonLines([{ url: '/huge/', title: 'Huge' }]) });
    const result = await run('index', 'site.jsonl', 'huge.jsonl');
    expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(/huge\.jsonl.* is too large/) });
  });
});

describe.skipIf(noCluster)('two runs at once', () => {
  /** Runs `other` to its end, straight to the cluster, while the relay holds the first request that `matches`. */
  function interleave({ relay }, matches, other) {
    relay.fault = async (exchange) => {
      if (exchange === relay.exchanges.find(matches)) await other();
    };
  }
  const publishRival = ({ direct }) => runCliOk(['index'], { cwd: createProject({ ...direct, keep: 0 }, 'rival') });

  test.each([
    ['filling its index', isBulk],
    ['about to switch', isAliasChange],
  ])('a run that is overtaken while %s still goes live whole', async (_, matches) => {
    const project = await publishedProject();
    interleave(project, matches, () => publishRival(project));
    expect((await project.run('index')).code).toBe(0);
    expect(await project.live()).toBe('second');
    await project.run('rollback');
    expect(await project.live()).toBe('rival');
  });

  test('a run whose index was cleared fails, and does not create it anew', async () => {
    const project = await publishedProject();
    interleave(project, isBulk, async () => askCluster('DELETE', `/${(await project.indices()).at(-1)}`));
    expect(await project.run('index')).toMatchObject({ code: 1, stderr: expect.stringContaining('was deleted') });
    expect([await project.live(), (await project.indices()).length]).toEqual(['first', 1]);
  });

  test('clearing up does not delete the index that a rollback has just made live', async () => {
    const project = await publishedProject({ keep: 0 });
    const isRelease = ({ path, body }) => path === '/_aliases' && !body.includes('"add"');
    interleave(project, isRelease, () => runCliOk(['rollback'], { cwd: createProject(project.direct) }));
    await project.run('index');
    expect(await project.live()).toBe('first');
  });

  test('a rollback that other runs overtake fails, and leaves their index live', async () => {
    const project = await publishedProject();
    await project.publish('second');
    project.relay.exchanges.length = 0;
    const rival = createProject(project.direct, 'rival');
    interleave(project, isAliasChange, async () => {
      await runCliOk(['rollback'], { cwd: rival });
      await runCliOk(['index'], { cwd: rival });
    });
    expect(await project.run('rollback')).toMatchObject({ code: 1, stderr: expect.stringContaining('Another run') });
    expect(await project.live()).toBe('rival');
  });

  test("another machine's unfinished index is left alone for an hour", async () => {
    const { index, cwd, publish, indices } = await publishedProject();
    const unfinished = `${index}-20240301000000000-abcdef`;
    await askCluster('PUT', `/${unfinished}`, {
      mappings: { _meta: { generator: 'freshfind', format: 1, name: index } },
      aliases: { [`${unfinished}-by-00000000p1`]: {} },
    });
    await publish('first');
    expect(await indices()).toContain(unfinished);
    const anHourLater = encodeURIComponent('const { now } = Date; Date.now = () => now() + 3_600_000;');
    await runCliOk(['index'], { cwd, env: { NODE_OPTIONS: `--import=data:text/javascript,${anHourLater}` } });
    expect(await indices()).not.toContain(unfinished);
  });
});
