import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, filesIn } from '../publishing/editions.ts';
import { startRelay } from '../publishing/relay.ts';
import { runCli } from '../support/cli.ts';
import { noCluster, uniqueIndexName } from '../support/cluster.ts';
import { createSite } from '../support/site.ts';

function publishTo(url, { env = {}, ...elasticsearch } = {}) {
  return runCli(['index'], {
    cwd: createProject({ elasticsearch: { url, index: uniqueIndexName(), ...elasticsearch } }),
    env,
  });
}

function createCertificate() {
  const cwd = createSite();
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', 'key.pem', '-out', 'ca.pem'], { cwd, stdio: 'ignore' });
  const ca = join(cwd, 'ca.pem');
  return { ca, key: readFileSync(join(cwd, 'key.pem'), 'utf8'), cert: readFileSync(ca, 'utf8') };
}

const authorizations = (relay) => [...new Set(relay.exchanges.map(({ headers }) => headers.authorization))];

describe('a cluster that cannot be used', () => {
  test('one that is down gives one message with its address and the cause', async () => {
    const { url, close } = await startRelay();
    await close();
    const { code, stderr } = await publishTo(url);
    expect([code, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^error: .*${url}.*ECONNREFUSED.*\n$`))]);
  });

  test('one that never answers gives a time-out', async () => {
    const { url } = await startRelay(() => new Promise(() => {}));
    expect(await publishTo(url, { timeout: 0.2 })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('within 0.2 s'),
    });
  });

  test('a web page in place of a cluster is named as such', async () => {
    const { url } = await startRelay(() => ({ status: 200, body: '<h1>Log in</h1>' }));
    expect(await publishTo(url)).toMatchObject({ code: 1, stderr: expect.stringContaining('not JSON') });
  });

  test('a refusal that quotes the credentials is shown without them', async () => {
    const { url } = await startRelay(({ headers }) => ({
      status: 401,
      body: { error: `No ${headers.authorization}` },
    }));
    const { stderr } = await publishTo(url, { env: { ELASTICSEARCH_API_KEY: 's3cret' } });
    expect(stderr).toContain('401, No ApiKey ***');
  });

  test.each([
    (port) => ['--elasticsearch', `http://ann:s3cret@127.0.0.1:${port}`],
    (port) => ['--elasticsearch', `ann:s3cret@127.0.0.1:${port}`],
    (port) => ['--elasticsearch', `http://ann:s3cret/x@127.0.0.1:${port}`],
    (port) => [`--elasticserch=http://ann:s3cret/x@127.0.0.1:${port}`],
  ])('credentials typed in the address are refused and not repeated (%#)', async (argsFor) => {
    const relay = await startRelay();
    const { code, stdout, stderr } = await runCli(['index', '--index', 'blog', ...argsFor(relay.port)], {
      cwd: createProject({}),
    });
    expect([code, relay.exchanges]).toEqual([2, []]);
    expect(stdout + stderr).not.toContain('s3cret');
  });
});

describe.skipIf(noCluster)('logging in', () => {
  test('an API key goes with every request, and into no output or file', async () => {
    const relay = await startRelay();
    const cwd = createProject({ dir: 'out', elasticsearch: { url: relay.url, index: uniqueIndexName() } });
    const result = await runCli(['index', '--json'], { cwd, env: { ELASTICSEARCH_API_KEY: 's3cret\n' } });
    expect([result.code, authorizations(relay)]).toEqual([0, ['ApiKey s3cret']]);
    const written = filesIn(cwd).map((name) => readFileSync(join(cwd, name), 'latin1'));
    expect([result.stdout, result.stderr, ...written].join()).not.toContain('s3cret');
  });

  test('a URL in the environment may hold a login, which is not shown', async () => {
    const relay = await startRelay();
    const env = { ELASTICSEARCH_URL: `http://ann:s3cret%40x@127.0.0.1:${relay.port}/` };
    const { code, stdout, stderr } = await publishTo(undefined, { env });
    expect([code, authorizations(relay)]).toEqual([0, [`Basic ${btoa('ann:s3cret@x')}`]]);
    expect(stdout + stderr).not.toContain('s3cret');
  });

  test('a private authority is trusted only when the config names it', async () => {
    const { ca, ...tls } = createCertificate();
    const { url } = await startRelay(undefined, tls);
    expect(await publishTo(url)).toMatchObject({ code: 1, stderr: expect.stringContaining('"elasticsearch.ca"') });
    expect((await publishTo(url, { ca })).code).toBe(0);
  });

  test('a Cloud ID leads to the host that it encodes', async () => {
    const { ca, ...tls } = createCertificate();
    const relay = await startRelay(undefined, tls);
    // The host is the deployment's id, a dot, and the region's domain: here "127" and "0.0.1".
    const env = { ELASTICSEARCH_CLOUD_ID: `test:${btoa(`0.0.1:${relay.port}$127$kibana`)}` };
    expect(await publishTo(undefined, { ca, env })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(relay.url),
    });
  });
});
