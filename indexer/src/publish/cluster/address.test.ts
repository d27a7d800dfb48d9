import { expect, test } from 'vitest';
import { resolveAddress } from './address.ts';

const url = 'http://127.0.0.1:9200';

test('a path in the URL is kept, without its last slash', () => {
  expect(resolveAddress({ url: ` ${url}/search/ `, index: 'blog' }, {}).endpoint).toEqual({ node: `${url}/search` });
});

test('the environment gives the address only where the config does not', () => {
  const env = { ELASTICSEARCH_URL: 'http://127.0.0.1:9201' };
  expect(resolveAddress({ index: 'blog' }, env).label).toBe(env.ELASTICSEARCH_URL);
  expect(resolveAddress({ url, index: 'blog' }, env).label).toBe(url);
});

test.each(['Blog', 'blog*', 'a,b', '_all', '-blog', '..', 'a/b', 'a'.repeat(151)])(
  '%s cannot name an index',
  (index) => {
    expect(() => resolveAddress({ url, index }, {})).toThrow('cannot name an index');
  },
);

test.each(['localhost:9200', 'ftp://127.0.0.1', `${url}?key=1`, 'name:bm90aGluZw=='])(
  '%s is not an address',
  (text) => {
    expect(() => resolveAddress({ url: text, index: 'blog' }, {})).toThrow('must be a Cloud ID, or a URL');
  },
);

test('an API key may be given as id and secret, and comes before a password', () => {
  const env = { ELASTICSEARCH_API_KEY: 'id:secret', ELASTICSEARCH_USERNAME: 'ann', ELASTICSEARCH_PASSWORD: 'x' };
  expect(resolveAddress({ url, index: 'blog' }, env).credentials).toEqual({ apiKey: btoa('id:secret') });
});

test('half a login names the missing half', () => {
  const env = { ELASTICSEARCH_USERNAME: 'ann', ELASTICSEARCH_PASSWORD: '' };
  expect(() => resolveAddress({ url, index: 'blog' }, env)).toThrow('ELASTICSEARCH_PASSWORD is not set');
});
