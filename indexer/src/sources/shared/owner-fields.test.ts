import { expect, test } from 'vitest';
import { jsonLines, readFiles } from '../../testing/folders.ts';

const read = (fields, options = {}) =>
  readFiles({ 'a.jsonl': jsonLines({ url: '/pots/a/', title: 'A', ...fields }) }, options);

test('JSON Lines has the fields, and the config maps its other keys', async () => {
  const fields = {
    keywords: 'mug, Mug',
    author: [{ name: 'Ida' }, 'Bo'],
    meta: { price: 9 },
    filters: { size: 'S' },
    Shade: ['<b>red</b>'],
  };
  expect(await read(fields, { filters: { colour: 'shade' } })).toMatchObject({
    documents: [
      {
        keywords: ['mug', 'Ida', 'Bo'],
        meta: { author: 'Ida, Bo', price: '9' },
        filters: { size: ['S'], colour: ['<b>red</b>'] },
      },
    ],
    warnings: [],
  });
});

test('transform sees the fields, and what it gives is checked', async () => {
  const transform = (document) => ({
    ...document,
    meta: { ...document.meta, image: 'javascript:void(0)' },
    filters: { by: [document.meta.author] },
  });
  const { documents, warnings } = await read({ author: 'Ida' }, { transform });
  expect([documents[0]?.meta, documents[0]?.filters, warnings.length]).toEqual([{ author: 'Ida' }, { by: ['Ida'] }, 1]);
});

test.each([
  ['a b.png', '/shop/pots/a/a%20b.png'],
  ['/a.png', '/shop/a.png'],
  ['/shop/a.png', '/shop/a.png'],
  ['https://example.org/a.png', 'https://example.org/a.png'],
  ['data:image/png;base64,AAAA', undefined],
  [' JavaScript:void(0)', undefined],
])('the image %j is %j', async (image, url) => {
  expect((await read({ image }, { base: '/shop' })).documents[0]?.meta?.image).toBe(url);
});

test.each([
  ['a name with a colon', { filters: { 'a:b': 'c' } }],
  ['__proto__', JSON.parse('{"filters": {"__proto__": ["c"]}, "meta": {"__proto__": "c"}}')],
  ['a long value', { meta: { a: 'x'.repeat(2001) } }],
  ['a value too long to ask for', { filters: { a: 'x'.repeat(255) } }],
  ['a nested value', { meta: { a: { b: 1 } } }],
  ['a list of values', { filters: ['a'] }],
])('%s is left out, with a warning', async (_, fields) => {
  const { documents, warnings } = await read(fields);
  expect([documents[0]?.meta, documents[0]?.filters, warnings.length]).toEqual([undefined, undefined, 1]);
});

test('a keyword that nearly every page has is dropped', async () => {
  const records = Array.from({ length: 12 }, (_, at) => ({
    url: `/${at}`,
    title: 'A',
    keywords: ['pottery', `own ${at}`],
  }));
  expect((await readFiles({ 'a.jsonl': jsonLines(...records) })).documents[0]?.keywords).toEqual(['own 0']);
});
