import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runCli, startCli } from '../support/cli.ts';
import { createSite, repoRoot } from '../support/site.ts';
import { startServer } from '../support/static-server.ts';
import { freshClone, INSTALL_TIMEOUT_MS } from './clone.ts';

const launcher = join(repoRoot, 'scripts', 'cluster.js');

test(
  'in a new clone, npm start previews the demo, or a path relative to where it was typed',
  async () => {
    const clone = await freshClone();
    const typedIn = createSite({ 'notes/worms.md': '# Worm compost' });
    const options = {
      cwd: clone,
      bin: join(clone, 'scripts', 'start.js'),
      env: { INIT_CWD: typedIn, BROWSER: 'none' },
    };

    async function firstHit(...sources) {
      const preview = await startCli([...sources, '--port', '0'], options);
      const { hits } = await fetch(`${preview.url}/search?q=compost`).then((response) => response.json());
      await preview.stop();
      return hits[0].title;
    }
    expect(await firstHit()).toBe('How to make compost');
    expect(await firstHit('notes')).toBe('Worm compost');
  },
  INSTALL_TIMEOUT_MS,
);

test('the launcher names a program that it cannot install, with the command that would', async () => {
  const { code, stderr } = await runCli(['--port', '0'], { bin: launcher, env: { PATH: '' } });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^.+ is missing\. .+(apt-get|brew) install .+\n$/);
});

test("the launcher refuses a port in use, rather than take another server's answer for its own", async () => {
  const other = await startServer((_request, response) => response.end('{}'));
  onTestFinished(other.stop);
  const { port } = new URL(other.url);
  const { code, stderr } = await runCli(['--port', port], { bin: launcher });
  expect(code).toBe(1);
  expect(stderr).toContain(`Port ${port} cannot be used`);
});
