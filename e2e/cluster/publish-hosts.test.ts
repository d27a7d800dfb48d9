import { describe, expect, test } from 'vitest';
import { clusterProject } from '../publishing/cluster-project.ts';
import { AWS_VARIABLES, amazonDomain, REGION, serverless } from '../publishing/hosts.ts';
import { startRelay } from '../publishing/relay.ts';
import { runCli } from '../support/cli.ts';
import { noCluster } from '../support/cluster.ts';
import { jsonLines, writeFiles } from '../support/site.ts';

describe.skipIf(noCluster)("Amazon's IAM-only domains, behind the relay", () => {
  async function signingProject(elasticsearch: object) {
    const project = await clusterProject({ elasticsearch });
    project.relay.fault = amazonDomain;
    const run = (args, env = {}) => runCli(args, { cwd: project.cwd, env: { ...AWS_VARIABLES, ...env } });
    return { ...project, run };
  }

  test('every request of a publish and a search is signed', async () => {
    const { run } = await signingProject({ awsRegion: REGION });
    expect(await run(['index'])).toMatchObject({ code: 0, stderr: expect.stringContaining('no warnings') });
    expect((await run(['search', 'walrus crème'])).stdout).toContain('first edition');
  });

  test('a wrong key is named as the cause, and no secret is shown', async () => {
    const { run } = await signingProject({ awsRegion: REGION });
    const { stderr } = await run(['index'], { AWS_SECRET_ACCESS_KEY: 'wrong' });
    expect(stderr).toMatch(/does not match.*Check AWS_ACCESS_KEY_ID/);
    expect(stderr).not.toContain('s3cret');
  });

  test.each([
    ['index', { message: 'Forbidden' }],
    ['search walrus', { error: { type: 'security_exception', reason: 'no permissions for [indices:data/read/get]' } }],
  ])('%s answers any 403 with the actions that IAM must allow', async (command, body) => {
    const { run, relay } = await signingProject({ awsRegion: REGION });
    relay.fault = () => ({ status: 403, body });
    const { stderr } = await run(command.split(' '));
    expect(stderr).toMatch(/403.*IAM.*es:ESHttpPost/);
    expect(stderr).not.toContain('privileges');
  });

  test("a build's AWS keys go to no other host unasked, and the refusal says how to ask", async () => {
    const { run, relay } = await signingProject({});
    expect((await run(['index'])).stderr).toMatch(/User: anonymous.*"awsRegion"/);
    expect(JSON.stringify(relay.exchanges)).not.toMatch(/made-up|s3cret/);
  });
});

describe.skipIf(noCluster)('Elastic Cloud Serverless, behind the relay', () => {
  test('a site is published without what the host refuses, left alone when unchanged, and rolled back', async () => {
    const { relay, publish, run, live } = await clusterProject({ elasticsearch: { shards: 2 } });
    relay.fault = serverless;
    await publish('first');
    expect((await publish('first')).targets).toMatchObject([{ changed: false }]);
    await publish('second');
    await run('rollback');
    expect(await live()).toBe('first');
  });

  test('a page with more places than the fixed limit is found by its last word', async () => {
    const { cwd, relay, run } = await clusterProject();
    relay.fault = serverless;
    const sections = Array.from({ length: 10_100 }, (_, at) => ({ heading: 'Part', anchor: `p${at}`, start: at * 5 }));
    const body = `${'word '.repeat(sections.length)}zebra`;
    writeFiles(cwd, { 'site.jsonl': jsonLines([{ url: '/huge/', title: 'Huge', body, sections }]) });
    expect(await run('index')).toMatchObject({ code: 0 });
    expect((await run('search', 'zebra')).stdout).toContain('/huge/');
  });
});

describe("a provider's own error", () => {
  test.each([
    ['index', 404, { ok: false, message: 'Unknown resource.' }, /Unknown resource.*not from the cluster/],
    ['search walrus', 404, '<h1>Not found</h1>', /404.*not from the cluster/],
    ['status', 400, { Message: 'Your request is not allowed' }, /400, Your request is not allowed/],
  ])('is shown by %s (%i)', async (command, status, body, shown) => {
    const { url } = await startRelay(() => ({ status, body }));
    const args = [
      ...command.split(' '),
      ...(command === 'index' ? ['.'] : []),
      '--elasticsearch',
      url,
      '--index',
      'blog',
    ];
    expect(await runCli(args)).toMatchObject({ code: 1, stderr: expect.stringMatching(shown) });
  });
});
