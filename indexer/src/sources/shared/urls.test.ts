import { expect, test } from 'vitest';
import { jsonLines, readFiles } from '../../testing/folders.ts';
import { basePath, parseWebUrl } from './urls.ts';

const readUnder = (base) => readFiles({ 'a.jsonl': jsonLines({ url: '/a', title: 'A', body: 'Text' }) }, { base });

test.each(['example.org', 'www.example.org/docs', 'localhost:8080', '192.0.2.1:80'])(
  'the base %s is refused for lack of a scheme',
  (base) => expect(readUnder(base)).rejects.toThrow('with its scheme such as "https://example.org"'),
);

test.each([
  ['v1.2', '/v1.2/a'],
  ['/example.org', '/example.org/a'],
  ['/cafe\u0301', '/caf%C3%A9/a'],
])('the base %s gives %s', async (base, url) => {
  expect((await readUnder(base)).urls).toEqual([url]);
});

test.each([
  [undefined, ''],
  ['./', ''],
  ['https://example.org', ''],
  ['https://example.org/docs/', '/docs'],
  ['my docs', '/my%20docs'],
  ['/cafe\u0301/', '/caf%C3%A9'],
])('the path of the base %s is %j', (base, path) => {
  expect(basePath(base)).toBe(path);
});

test.each([
  ['../b', '/b'],
  ['mailto:kim@example.org', undefined],
  ['https://', undefined],
])('a link to %s leads to the path %s', (href, path) => {
  expect(parseWebUrl(href, '/docs/a')?.pathname).toBe(path);
});
