import { expect, test } from 'vitest';
import { jsonLines, readFiles } from '../../testing/folders.ts';

const full = {
  url: '/blog/caf%C3%A9/',
  title: 'Café',
  body: 'Intro\nSetup\nSteps',
  description: 'About it',
  created: '2024-03-01T00:00:00.000Z',
  updated: '2024-04-01T00:00:00.000Z',
  tags: ['Drupal', 'Paris, France'],
  type: 'blog',
  lang: 'fr',
  boost: 2,
  keywords: ['greeting'],
  meta: { SKU: '9' },
  filters: { EU: ['S'] },
  breadcrumb: ['News'],
  sections: [{ heading: 'Setup', anchor: 'setup', start: 6 }],
};
const other = { url: '/z/', title: 'Z', body: '', tags: [], sections: [] };
const clean = jsonLines(full, other);
const read = (content, options = {}) => readFiles({ 'docs.jsonl': content }, options);

test.each([
  ['a clean file', clean],
  ['a byte-order mark', `\ufeff${clean}`],
  ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
  ['Windows-1252', Buffer.from(clean, 'latin1')],
  ['CRLF', clean.replaceAll('\n', '\r\n')],
  ['CR', clean.replaceAll('\n', '\r')],
  ['empty lines and no last line end', `\n \n${clean.replace('\n', '\n\n').trimEnd()}`],
  ['keys in upper case', clean.replace(/"\w+":/g, (key) => key.toUpperCase())],
])('%s gives the documents as written', async (_, content) => {
  const { documents, warnings } = await read(content);
  expect(documents).toEqual([full, other]);
  expect(warnings).toEqual([]);
});

test('values may be spelled loosely', async () => {
  const { documents } = await read(
    jsonLines({ url: 'a', title: 2024, created: 1700000000, tags: 'a; b', boost: '2', lang: null }),
  );
  expect(documents).toEqual([
    {
      url: '/a',
      title: '2024',
      body: '',
      created: '2023-11-14T22:13:20.000Z',
      tags: ['a', 'b'],
      boost: 2,
      sections: [],
    },
  ]);
});

test('a line longer than one read, with characters split between reads, is whole', async () => {
  const body = '数'.repeat(1_100_000);
  const { documents } = await read(jsonLines({ url: '/a', title: 'A', body }, other));
  expect(documents.map((document) => document.body === body)).toEqual([true, false]);
});

test('a URL that has the base already does not get it twice', async () => {
  expect((await read(clean, { base: '/blog/' })).urls).toEqual(['/blog/caf%C3%A9/', '/blog/z/']);
});

test('an unreadable date and an unknown key are warnings with their line', async () => {
  const { warnings } = await read(jsonLines(full, { ...other, created: 'soon', content: 'Text' }));
  expect(warnings.map(({ examples }) => examples[0])).toEqual([
    expect.stringMatching(/docs\.jsonl: line 2: "content"/),
    expect.stringMatching(/docs\.jsonl: line 2: "soon" is not a date/),
  ]);
});

test.each([
  ['{"url": "/a", ', /This is not JSON/],
  ['[1]', /must be an object/],
  ['{"title": "A"}', /no "url"/],
  ['{"url": "/a"}', /no "title"/],
  ['{"url": "/a", "title": "A", "body": {}}', /"body" must be a string/],
  ['{"url": "/a", "title": "A", "tags": [{}]}', /"tags" must be a list of strings/],
  ['{"url": "/a", "title": "A", "sections": [{"heading": "H", "anchor": "h", "start": 9}]}', /offset in "body"/],
  ['{"url": "javascript:alert(1)", "title": "A"}', /not that of a web page/],
])('the line %s is invalid, and named by its number', async (line, cause) => {
  await expect(read(`${clean}${line}\n`)).rejects.toThrow(new RegExp(`docs\\.jsonl:3: .*${cause.source}`));
});

test('a file with many bad lines shows the first few, and counts the rest', async () => {
  await expect(read('{}\n'.repeat(100))).rejects.toThrow(/docs\.jsonl:5: .*\n.*and 95 more problems/);
});

test('skipInvalid skips the bad line, and not its file', async () => {
  expect((await read(`oops\n${clean}`, { skipInvalid: true })).documents).toEqual([full, other]);
});

test('a line past the limit is refused', async () => {
  await expect(read(Buffer.alloc(34 * 2 ** 20, 'a'))).rejects.toThrow(
    /docs\.jsonl:1: The line is over the limit of 32 MB/,
  );
});

test("authors' names and an image's alt text are keywords, and a mail address is not kept", async () => {
  const authors = ['Kim Lee <kim@example.org>', 'jo@example.org', { name: 'Ada Roy', email: 'ada@example.org' }];
  const image = { src: '/heron.jpg', alt: 'A heron' };
  const { documents } = await readFiles({ 'a.jsonl': JSON.stringify({ url: '/a', title: 'A', authors, image }) });
  expect(documents).toMatchObject([
    { keywords: ['A heron', 'Kim Lee', 'Ada Roy'], meta: { author: 'Kim Lee, Ada Roy', image: '/heron.jpg' } },
  ]);
});
