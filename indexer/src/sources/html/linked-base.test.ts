import { expect, test } from 'vitest';
import { htmlPage, readFiles } from '../../testing/folders.ts';

const links = (...urls) => urls.map((url) => `<a href="${url}">Link</a>`).join(' ');
const sitemap = (...paths) => paths.map((path) => `<url><loc>https://example.org${path}</loc></url>`).join('');
const read = (home, others = {}, options = {}) =>
  readFiles(
    { 'index.html': htmlPage(`Home ${home}`), 'a/index.html': htmlPage('Ash'), 'é.html': htmlPage('Elm'), ...others },
    options,
  );
const ASSETS = { 's.css': 'a{}', 's.js': ';' };

test.each([
  ['links', links('/my/blog/', '/my/blog/a/#top', '/my/blog/%C3%A9.html', '/shop/'), {}],
  ['styles and scripts', '<link rel=stylesheet href=/my/blog/s.css?1><script src=/my/blog/s.js></script>', ASSETS],
  ['the sitemap', '', { 'sitemap.xml': sitemap('/my/blog/', '/my/blog/a/', '/my/blog/é.html') }],
])('%s tell the base path', async (_, home, others) => {
  const { urls, notes } = await read(home, others);
  expect(urls).toContain('/my/blog/a/');
  expect(notes.join()).toContain('URLs start with /my/blog/');
});

test.each([
  ['one link', links('/v1/a/')],
  ['links that disagree', links('/v1/a/', '/v1/é.html', '/v2/a/')],
  ['a few links among relative ones', links('/v1/a/', '/v1/é.html', 'a/', 'é.html', './')],
])('%s: only a warning', async (_, home) => {
  const { urls, warnings } = await read(home);
  expect(urls).toContain('/a/');
  expect(JSON.stringify(warnings)).toContain('--base /v1/');
});

test.each([
  ['links from the root', links('/a/', '/é.html', '/old/a/'), {}],
  ['links to other sites of the host', links('/shop/', '/forum/', '//example.com/x/a/'), {}],
  ['an injected script', '<script src="/x/s.js" data-injected></script>', {}],
  ['a given base', links('/blog/a/', '/blog/é.html'), { base: '/' }],
])('%s: the site stays at the root', async (_, home, options) => {
  const { urls, warnings } = await read(home, ASSETS, options);
  expect(urls).toContain('/a/');
  expect(JSON.stringify(warnings)).not.toContain('--base');
});
