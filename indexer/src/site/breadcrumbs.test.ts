import { expect, test } from 'vitest';
import { htmlPage, jsonLines, readFiles } from '../testing/folders.ts';

const page = (title, before = '', head = '') =>
  htmlPage(`${before}<main>Text</main>`, `<title>${title}</title>${head}`);
const trailOf = async (files, options = {}) =>
  (await readFiles(files, options)).documents.find(({ title }) => title === 'Overview')?.breadcrumb;
const steps = [
  ['Pottery', '/'],
  ['Kilns', '/k/'],
  ['Overview', '/k/x.html'],
];
const list = {
  '@type': 'BreadcrumbList',
  itemListElement: steps.map(([name, item], position) => ({ name, item, position })),
};

test.each([
  [
    'a list',
    '<nav aria-label="Breadcrumb"><ol><li><a href="../">Pottery</a><li>Kilns<li aria-current="page">Start</ol></nav>',
    '',
  ],
  ['links', '<div class="breadcrumbs"><a href="/">Pottery</a> » <a href="./">Kilns</a> » Overview</div>', ''],
  ['JSON-LD', '', `<script type="application/ld+json">${JSON.stringify(list)}</script>`],
])("a page's own breadcrumb is read from %s, without the home page and itself", async (_, before, head) => {
  expect(await trailOf({ 'k/x.html': page('Overview', before, head) })).toEqual(['Kilns']);
});

test('links up are followed, even round a circle', async () => {
  const up = (href) => `<a rel="up" href="${href}">Up</a>`;
  const files = {
    'a.html': page('Firing', up('b.html')),
    'b.html': page('Kilns', up('a.html')),
    'c.html': page('Overview', up('b.html')),
  };
  expect(await trailOf(files)).toEqual(['Firing', 'Kilns']);
});

test('else it is the pages above, or the folders, but no base, language or date', async () => {
  const documents = jsonLines(
    { url: '/en/k/', title: 'Kilns', lang: 'en' },
    { url: '/en/k/2024/gas-fired/x', title: 'Overview', lang: 'en' },
  );
  expect(await trailOf({ 'a.jsonl': documents }, { base: 'https://example.org/book' })).toEqual(['Kilns', 'Gas fired']);
});

test('it is kept short', async () => {
  const breadcrumb = ['A', 'B', 'C', 'word '.repeat(20)];
  expect(await trailOf({ 'a.jsonl': jsonLines({ url: '/x', title: 'Overview', breadcrumb }) })).toEqual([
    'B',
    'C',
    `${'word '.repeat(12).trim()}…`,
  ]);
});

test("a new title above a page changes that page's digest", async () => {
  const digestUnder = async (title) =>
    (await readFiles({ 'k/index.md': `# ${title}\n\nText`, 'k/x.md': '# Overview\n\nText' })).pages[1]?.digest;
  expect(await digestUnder('Kilns')).not.toBe(await digestUnder('Ovens'));
});

test('a first step that every page has is dropped', async () => {
  const documents = jsonLines({ url: '/content/kilns/x', title: 'Overview' }, { url: '/content/y', title: 'About' });
  expect(await trailOf({ 'a.jsonl': documents })).toEqual(['Kilns']);
});
