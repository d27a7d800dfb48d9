import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createSearchHandler } from './index.ts';
import { toLambdaHandler } from './lambda.ts';
import { garden } from './testing/engine.ts';

const handler = toLambdaHandler(createSearchHandler({ engine: garden, origins: ['https://a.test'] }));
const urlsOf = ({ body }) => JSON.parse(body).hits.map((hit) => hit.url);

const v2 = (rawQueryString, headers = {}) => ({
  version: '2.0',
  rawPath: '/prod/search',
  rawQueryString,
  headers,
  requestContext: { domainName: 'api.test', http: { method: 'GET' } },
});

const v1 = (parameters) => ({
  httpMethod: 'GET',
  path: '/search',
  headers: null,
  queryStringParameters: parameters && Object.fromEntries(Object.entries(parameters).map(([k, v]) => [k, v.at(-1)])),
  multiValueQueryStringParameters: parameters,
  requestContext: { domainName: 'api.test' },
});

test('payload 2.0 keeps every repeated tag', async () => {
  expect(urlsOf(await handler(v2('q=sow&tag=veg&tag=spring')))).toEqual(['/beans/']);
});

test('payload 1.0 keeps every repeated tag, and its decoded values stay whole', async () => {
  expect(urlsOf(await handler(v1({ q: ['sow'], tag: ['R&D', 'spring'] })))).toEqual(['/roses/']);
});

test('payload 1.0 may have no parameters at all', async () => {
  expect(urlsOf(await handler(v1(null)))).toEqual([]);
});

test('headers pass in both directions, but for those that HTTP cannot carry', async () => {
  const first = await handler(v2('q=sow', { origin: 'https://a.test', 'user-agent': '日本語' }));
  expect(first).toMatchObject({ statusCode: 200, headers: { 'access-control-allow-origin': 'https://a.test' } });
  expect(await handler(v2('q=sow', { 'If-None-Match': first.headers.etag }))).toMatchObject({
    statusCode: 304,
    body: '',
  });
});

test('the result waits for an async onSearch, after which Lambda would freeze it', async () => {
  const heard = [];
  const onSearch = async ({ q }) => {
    for (let turn = 0; turn < 1000; turn++) await nextTurn();
    heard.push(q);
  };
  await toLambdaHandler(createSearchHandler({ engine: garden, onSearch }))(v2('q=sow'));
  expect(heard).toEqual(['sow']);
});
