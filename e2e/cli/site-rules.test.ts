import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, runCliOk } from '../support/cli.ts';
import { createSite, writeFiles } from '../support/site.ts';

const page = (title, head = '') => `<!doctype html><title>${title}</title>${head}<main>All about ${title}.</main>`;
const INDEX = ['index', 'public', '--dir', 'out'];

test('folding does not trip the shrink guard, nor hide a later loss', async () => {
  const pages = ['a', 'b', 'c', 'd'].flatMap((name) => [
    [`public/${name}.html`, page(name)],
    [`public/amp/${name}.html`, page(name, `<link rel="canonical" href="/${name}.html">`)],
  ]);
  const cwd = createSite({ ...Object.fromEntries(pages), 'freshfind.config.json': '{"rules": {"copies": false}}' });
  expect(await runCliOk(INDEX, { cwd })).toContain('Published 8 documents');

  writeFiles(cwd, { 'freshfind.config.json': '{}' });
  expect(await runCli(INDEX, { cwd })).toMatchObject({
    stdout: expect.stringContaining('Published 4 documents'),
    stderr: expect.stringMatching(/Folded 4 pages .*"rules.copies": false/),
  });

  for (const name of ['a', 'b', 'amp/a', 'amp/b']) rmSync(join(cwd, `public/${name}.html`));
  expect((await runCli(INDEX, { cwd })).stderr).toContain('would shrink from 4 to 2');
});

test('a search sees the current version, unless it names another', async () => {
  const cwd = createSite({ 'public/v1/kiln.html': page('Kiln'), 'public/v2/kiln.html': page('Kiln') });
  await runCliOk(INDEX, { cwd });
  const urlsFor = async (q) =>
    JSON.parse(await runCliOk(['search', '--dir', 'out', '--json', q], { cwd })).hits.map(({ url }) => url);
  expect(await urlsFor('kiln')).toEqual(['/v2/kiln.html']);
  expect(await urlsFor('kiln version:v1')).toEqual(['/v1/kiln.html']);
});
