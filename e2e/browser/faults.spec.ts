import { readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { expect, FILES, PROXY, test } from './support/box.ts';

type Fault = (response: ServerResponse, file: () => Buffer) => unknown;

const CACHED = { 'cache-control': 'max-age=3600' };
const notFound: Fault = (response) => response.writeHead(404).end('Not found');
const cachedNotFound: Fault = (response) => response.writeHead(404, CACHED).end('Not found');
const htmlPage: Fault = (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<!doctype html>');
const otherJson: Fault = (response) => response.end('{"hits":{"hits":[]}}');
const truncated: Fault = (response, file) => response.writeHead(200, CACHED).end(file().subarray(0, 30));
const dropped: Fault = (response) => response.destroy();

const faults: [what: string, source: string, path: RegExp, fault: Fault, message: RegExp][] = [
  ['a missing proxy', PROXY, /^\/search/, notFound, /HTTP 404/],
  ['an HTML page from the proxy', PROXY, /^\/search/, htmlPage, /did not answer with search results/],
  ['JSON of another kind from the proxy', PROXY, /^\/search/, otherJson, /did not answer with search results/],
  ['a dropped connection to the proxy', PROXY, /^\/search/, dropped, /could not be reached/],
  ['a missing manifest', FILES, /manifest/, cachedNotFound, /manifest/],
  ['an HTML page for the manifest', FILES, /manifest/, htmlPage, /HTML/],
  ['a missing index file', FILES, /\/data\//, cachedNotFound, /missing/],
  ['a truncated index file', FILES, /\/data\//, truncated, /damaged/],
  ['a missing engine', FILES, /\/assets\//, cachedNotFound, /could not be loaded/],
];

for (const [what, source, path, fault, message] of faults) {
  test(`${what} gives a short message, its cause in the console, and trying again works once it is mended`, async ({
    box,
    host,
    page,
  }) => {
    host.options.intercept = ({ url = '' }, response) => {
      if (!path.test(url)) return false;
      fault(response, () => readFileSync(join(host.folder, url)));
      return true;
    };
    await box.visit(source);
    await box.search('lighthouse');
    await expect(box.status).toHaveText('Search is not available right now');
    await expect(box.part('message')).not.toContainText(message);
    await expect.poll(() => box.logged.join()).toMatch(message);

    host.options.intercept = undefined;
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await expect(box.titles).toHaveText(['The lighthouse keeper']);
    await expect(box.input).toBeFocused();
  });
}

test('an element that is not told where to search says what it needs', async ({ box }) => {
  await box.visit('strings="{not json" mode="unknown"', { html: 'lang="{{ site.lang }}"' });
  await box.search('lighthouse');
  await expect.poll(() => box.logged.join()).toContain('Set "endpoint" or "index"');
});

test('a URL that is not a web URL, however it is spelt, gives a hit with no link', async ({ box, host }) => {
  const urls = [
    'javascript:ran=1',
    'JaVaScRiPt:ran=1',
    ' \u0001javascript:ran=1',
    'java\nscr\tipt:ran=1',
    'data:text/html,<script>ran=1</script>',
    'vbscript:ran=1',
    'http://[',
  ];
  const hit = { title: 'Hit', tags: [], lang: 'en', highlight: { title: [{ text: 'Hit' }], excerpt: [] } };
  const hits = urls.flatMap((url) => [
    { ...hit, url },
    { ...hit, url: '/', section: { heading: 'Section', url } },
  ]);
  host.options.intercept = ({ url }, response) =>
    !!url?.startsWith('/odd') && !!response.end(JSON.stringify({ total: hits.length, hits, facets: {} }));
  await box.visit('endpoint="/odd" results-page="javascript:ran=1"');
  await box.search('hit');
  await expect(box.options).toHaveCount(hits.length);
  await expect(box.part('list').locator('[href]')).toHaveCount(0);
});

for (const [name, source] of Object.entries({ files: FILES, proxy: PROXY })) {
  test(`under default-src 'self' the box searches the ${name}, styled`, async ({ box, host, page }) => {
    const violations: string[] = [];
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && violations.push(message.text()));
    host.options.headers['content-security-policy'] = "default-src 'self'";
    await box.visit(source, { html: 'lang="de"' });
    await box.search('leuchtturm');
    await expect(box.status).toHaveText('1 Treffer');
    await expect(box.part('panel')).toHaveCSS('border-radius', '14px');
    expect(violations).toEqual([]);
  });

  test(`under connect-src 'none' the console says that the box cannot reach the ${name}`, async ({ box, host }) => {
    host.options.headers['content-security-policy'] = "default-src 'self'; connect-src 'none'";
    await box.visit(source);
    await box.search('lighthouse');
    await expect.poll(() => box.logged.join()).toContain('could not be reached');
  });
}

test("under worker-src 'none' the console says that the engine cannot be loaded", async ({ box, host }) => {
  host.options.headers['content-security-policy'] = "worker-src 'none'";
  await box.visit(FILES);
  await box.search('lighthouse');
  await expect.poll(() => box.logged.join()).toContain('could not be loaded');
});
