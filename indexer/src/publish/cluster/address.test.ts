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

test('an API key comes before a password', () => {
  const env = { ELASTICSEARCH_API_KEY: 'id:secret', ELASTICSEARCH_USERNAME: 'ann', ELASTICSEARCH_PASSWORD: 'x' };
  expect(resolveAddress({ url, index: 'blog' }, env).credentials).toEqual({ apiKey: 'id:secret' });
});

const AWS = { AWS_ACCESS_KEY_ID: 'made-up', AWS_SECRET_ACCESS_KEY: 's3cret', AWS_REGION: 'us-west-2' };
const credentialsFor = (host: string, env: object = AWS, awsRegion?: string) =>
  resolveAddress({ url: `https://${host}`, index: 'blog', awsRegion }, { ...env }).credentials;

test.each([
  ['search-blog-abc.eu-west-1.es.amazonaws.com', 'eu-west-1'],
  ['vpc-blog-abc.cn-north-1.es.amazonaws.com.cn', 'cn-north-1'],
  ['search-blog-abc.aos.us-east-2.on.aws', 'us-east-2'],
  ['search.example.org', undefined],
  ['blog.eu-west-1.es.amazonaws.com.example.org', undefined],
  ['ec2-1-2-3-4.eu-west-1.compute.amazonaws.com', undefined],
])('requests to %s are signed for the region %s', (host, region) => {
  expect(credentialsFor(host)).toEqual(region && { region, accessKeyId: 'made-up', secretAccessKey: 's3cret' });
});

test("Amazon's host takes a password in place of a signature, or neither", () => {
  const host = 'search-blog-abc.eu-west-1.es.amazonaws.com';
  const env = { ...AWS, ELASTICSEARCH_USERNAME: 'ann', ELASTICSEARCH_PASSWORD: 'x' };
  expect([credentialsFor(host, env), credentialsFor(host, {})]).toEqual([
    { username: 'ann', password: 'x' },
    undefined,
  ]);
});

test('a region to sign for needs both keys', () => {
  expect(() => credentialsFor('example.org', {}, 'eu-west-1')).toThrow('AWS_ACCESS_KEY_ID is not set');
  expect(() => credentialsFor('example.org', { AWS_ACCESS_KEY_ID: 'a' }, 'eu-west-1')).toThrow('AWS_SECRET_ACCESS_KEY');
});

test('half a login names the missing half', () => {
  const env = { ELASTICSEARCH_USERNAME: 'ann', ELASTICSEARCH_PASSWORD: '' };
  expect(() => resolveAddress({ url, index: 'blog' }, env)).toThrow('ELASTICSEARCH_PASSWORD is not set');
});
