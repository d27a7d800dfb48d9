import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { createSite, repoRoot } from '../support/site.ts';
import { expect, FILES, onBothEngines, test } from './support/box.ts';

onBothEngines((source) => {
  test('the client in widget.js searches, refuses a bad request and can be aborted', async ({ box, page }) => {
    await box.visit(source);
    const outcomes = await page.evaluate(async (script) => {
      const [{ name, value }] = document.querySelector('freshfind-search').attributes;
      const client = (await import(script)).createClient({ [name]: value });
      const controller = new AbortController();
      const aborted = client.search({ q: 'garden' }, { signal: controller.signal }).catch((error) => error.name);
      controller.abort();
      const { total, hits } = await client.search({ q: 'garden', tag: ['Roses', 'Pruning'], size: 2 });
      const refused = await client.search({ q: 'garden', size: 500 }).catch((error) => error.code);
      return [total, hits.length, refused, await aborted];
    }, '/freshfind/widget.js');
    expect(outcomes).toEqual([6, 2, 'bad_request', 'AbortError']);
  });
});

test("the Preact component works in a site's own bundle, with the engine of the index folder", async ({
  box,
  host,
  page,
}) => {
  const app = createSite({
    'package.json': '{ "type": "module" }',
    'app.js': `
      import { h, render } from 'preact';
      import { FreshfindSearch } from 'freshfind/widget';
      const onSearch = ({ detail }) => { document.title = detail.response.total + ' for ' + detail.query; };
      const props = { index: '/freshfind/', mode: 'dialog', strings: { search: 'Find' }, onSearch };
      document.querySelector('freshfind-search').remove();
      render(h(FreshfindSearch, props), document.body.appendChild(document.createElement('div')));`,
  });
  await build({
    configFile: false,
    logLevel: 'error',
    root: app,
    resolve: {
      alias: [
        { find: 'freshfind/widget', replacement: join(repoRoot, 'widget/src/index.ts') },
        { find: /^preact$/, replacement: fileURLToPath(import.meta.resolve('preact')) },
      ],
    },
    build: { outDir: join(host.folder, 'app'), lib: { entry: 'app.js', formats: ['es'], fileName: () => 'app.js' } },
  });
  await box.visit(FILES, { script: '/app/app.js' });
  await expect(box.opener).toHaveAccessibleName('Find');
  await box.search('garden');
  await expect(page).toHaveTitle('24 for garden');
});
