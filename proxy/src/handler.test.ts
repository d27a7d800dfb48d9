import { SearchError, search } from '@freshfind/core';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { MAX_FLIGHTS } from './flights.ts';
import { createSearchHandler } from './index.ts';
import { garden, intercepted } from './testing/engine.ts';

function proxy(options = {}) {
  const handler = createSearchHandler({ engine: garden, onError: () => {}, ...options });
  return (path, headers = {}, method = 'GET') => handler(new Request(`https://proxy.test${path}`, { headers, method }));
}

const urlsOf = async (response) => (await response.json()).hits.map((hit) => hit.url);
const never = () => new Promise(() => {});

afterEach(() => vi.useRealTimers());

describe('searching', () => {
  test('answers with what the engine finds', async () => {
    const response = await proxy()('/search?q=sow');
    expect(response.headers.get('content-type')).toBe('application/json; charset=utf-8');
    expect(await response.json()).toEqual(await search(garden, { q: 'sow' }));
  });

  test('a failing onSearch is reported, and the visitor still gets results', async () => {
    const onError = vi.fn();
    const response = await proxy({ onSearch: () => JSON.parse('{'), onError })('/search?q=sow');
    expect(response.status).toBe(200);
    expect(onError).toHaveBeenCalledWith(expect.any(SyntaxError));
  });

  test.each([
    ['tag=veg&tag=spring', ['/beans/']],
    ['type=guide', ['/roses/']],
    ['from=2019&to=2019', ['/leeks/']],
    ['tag=veg&sort=oldest&size=1&page=2', ['/beans/']],
    ['tag=R%26D&type=&page=&utm_source=mail', ['/roses/']],
  ])('takes %s', async (parameters, urls) => {
    expect(await urlsOf(await proxy()(`/search?q=sow&${parameters}`))).toEqual(urls);
  });

  test('ages pages from the fixed clock', async () => {
    const at = (date) => proxy({ now: new Date(date) })('/search?q=sow&tag=veg').then(urlsOf);
    expect(await at('2019-03-01')).toEqual(['/leeks/', '/beans/']);
    expect(await at('2025-05-01')).toEqual(['/beans/', '/leeks/']);
  });

  test('never explains a score', async () => {
    const { hits } = await (await proxy()('/search?q=beans&explain=true')).json();
    expect(hits[0]).not.toHaveProperty('explanation');
  });

  test('works under any path', async () => {
    expect(await urlsOf(await proxy()('/api/v1/search/?q=beans'))).toEqual(['/beans/']);
    expect(await (await proxy()('/api/v1/health')).json()).toEqual({ status: 'ok' });
  });

  test('answers HEAD without a body', async () => {
    const response = await proxy()('/search?q=sow', {}, 'HEAD');
    expect([response.status, await response.text()]).toEqual([200, '']);
  });
});

describe('refusing', () => {
  test.each([
    ['size=51', '"size" must be'],
    ['size=1e1', '"size" must be'],
    ['page=0', '"page" must be'],
    ['page=101', 'past the first 1000 hits'],
    ['sort=random', '"sort" must be'],
    ['from=yesterday', '"from" must be'],
    ['q=a&q=b', '"q" can be given only once'],
    [`q=${'a'.repeat(513)}`, 'longer than 512'],
  ])('gives 400 and the reason for bad parameter %#', async (parameters, reason) => {
    const response = await proxy()(`/search?${parameters}`);
    expect(response.status).toBe(400);
    expect(await response.json()).toEqual({ error: { code: 'bad_request', message: expect.stringContaining(reason) } });
  });

  test('has no other route and no other method', async () => {
    expect((await proxy()('/site/_search')).status).toBe(404);
    const response = await proxy()('/search', {}, 'POST');
    expect([response.status, response.headers.get('allow')]).toEqual([405, 'GET, HEAD, OPTIONS']);
  });

  test('tells a throttled page when to come back', async () => {
    const ask = proxy({ origins: ['https://a.test'], throttle: () => 1.2 });
    const response = await ask('/search?q=sow', { origin: 'https://a.test' });
    expect(response.status).toBe(429);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'retry-after': '2',
      'access-control-allow-origin': 'https://a.test',
      'cache-control': 'no-store',
    });
  });

  test('no parameters give a 5xx', async () => {
    const ask = proxy();
    const name = fc.constantFrom(
      'q',
      'tag',
      'type',
      'lang',
      'locale',
      'from',
      'to',
      'sort',
      'page',
      'size',
      '__proto__',
    );
    const value = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom('sow', ' ', '"', '-', '*', 'OR', 'tag:', 'after:', '2019', '%', '\\', '(') }),
      fc.integer({ min: -1, max: 60 }).map(String),
      fc.constantFrom('newest', 'constructor', '9999-12-31', '0000', '9'.repeat(400)),
    );
    const accept = fc.constantFrom('text/html', '*/*');
    const property = fc.asyncProperty(
      fc.array(fc.tuple(name, value), { maxLength: 4 }),
      accept,
      async (pairs, type) => {
        expect([200, 400]).toContain((await ask(`/search?${new URLSearchParams(pairs)}`, { accept: type })).status);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 1000 });
  });

  test.each([
    [{ elasticsearch: undefined, index: 'site' }, '"elasticsearch" needs a URL'],
    [{ elasticsearch: 'https://me:secret@cluster.test', index: 'site' }, 'must hold no credentials'],
    [{ elasticsearch: 'https://cluster.test' }, '"index" is missing'],
    [{ engine: garden, origins: ['a.test'] }, '"origins" needs a URL'],
    [{ engine: garden, maxAge: -1 }, '"maxAge" must be'],
    [{ engine: garden, timeoutMs: '4000' }, /"timeoutMs".*Number/],
    [{ engine: garden, origin: ['https://a.test'] }, /"origin" is not an option/],
    [{ elasticsearch: 'https://cluster.test', index: 'site', username: 'reader' }, /together/],
  ])('fails at start-up on wrong options %#', (options, message) => {
    expect(() => createSearchHandler(options)).toThrow(message);
  });
});

describe('origins', () => {
  test.each([
    [['https://A.test/'], 'https://a.test', 200, 'https://a.test'],
    [['https://a.test'], 'https://a.test.b.test', 403, null],
    [['https://a.test'], 'null', 403, null],
    [[], 'https://a.test', 403, null],
    [[], 'https://proxy.test', 200, null],
    [['*'], 'https://b.test', 200, '*'],
  ])('with %j, a page on %s gets %i', async (origins, origin, status, allowed) => {
    const response = await proxy({ origins })('/search?q=sow', { origin });
    expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([status, allowed]);
  });

  test('answers a preflight', async () => {
    const response = await proxy({ origins: ['*'] })('/search', { origin: 'https://a.test' }, 'OPTIONS');
    expect([response.status, response.headers.get('access-control-allow-methods')]).toEqual([
      204,
      'GET, HEAD, OPTIONS',
    ]);
  });
});

describe('caching', () => {
  test('lets a CDN keep an answer, apart by format and origin', async () => {
    const { headers } = await proxy({ maxAge: 300 })('/search?q=sow');
    expect([headers.get('cache-control'), headers.get('vary')]).toEqual([
      'public, max-age=300, s-maxage=300',
      'Accept, Origin',
    ]);
  });

  test('keeps the HTML page out of shared caches', async () => {
    const { headers } = await proxy()('/search?q=sow', { accept: 'text/html' });
    expect([headers.get('cache-control'), headers.get('vary')]).toEqual(['private, max-age=60', 'Accept, Origin']);
  });

  test('answers 304 only while the answer is the same', async () => {
    const held = { 'if-none-match': `"other", ${(await proxy()('/search?q=sow')).headers.get('etag')}` };
    expect((await proxy()('/search?q=sow', held)).status).toBe(304);
    expect((await proxy({ now: new Date('2019-03-01') })('/search?q=sow', held)).status).toBe(200);
  });

  test('identical searches in flight share one call, and a later one makes its own', async () => {
    const calls = vi.fn();
    const ask = proxy({ engine: intercepted(garden, calls) });
    const paths = ['/search?q=sow&size=2', '/search?size=2&q=sow&utm_source=mail', '/search?q=beans'];
    const answers = await Promise.all(paths.map((path) => ask(path).then(urlsOf)));
    expect(answers.map((urls) => urls.length)).toEqual([2, 2, 1]);
    expect(calls).toHaveBeenCalledTimes(2);
    await ask(paths[0]);
    expect(calls).toHaveBeenCalledTimes(3);
  });
});

describe('a failing engine', () => {
  test.each([
    [new SearchError('unavailable', 'secret'), 503],
    [new SearchError('no_index', 'secret'), 503],
    [new SearchError('damaged_index', 'secret'), 503],
    [new SearchError('timeout', 'secret'), 504],
    [new Error('secret'), 500],
  ])('shows the cause to the owner alone (%#)', async (error, status) => {
    const onError = vi.fn();
    const ask = proxy({ engine: intercepted(garden, () => Promise.reject(error)), onError });
    for (const response of [
      await ask('/search?q=a'),
      await ask('/search', { accept: 'text/html' }),
      await ask('/health'),
    ]) {
      expect([response.status, response.headers.get('cache-control')]).toEqual([status, 'no-store']);
      expect((await response.text()) + [...response.headers]).not.toContain('secret');
    }
    expect(onError).toHaveBeenCalledWith(error);
  });

  test('a search that never ends gets 504, and the next starts afresh', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'Date'] });
    const ask = proxy({ engine: intercepted(garden, vi.fn().mockImplementationOnce(never)) });
    const stuck = ask('/search?q=sow');
    await vi.advanceTimersByTimeAsync(4000);
    expect((await stuck).status).toBe(504);
    expect((await ask('/search?q=sow')).status).toBe(200);
  });

  test('only so many searches wait, and service resumes when they have timed out', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'Date'] });
    const calls = vi.fn(never);
    const ask = proxy({ engine: intercepted(garden, calls) });
    for (let i = 0; i < MAX_FLIGHTS; i++) ask(`/search?q=${i}`);
    expect((await ask('/search?q=sow')).status).toBe(503);
    expect(calls).toHaveBeenCalledTimes(MAX_FLIGHTS);
    calls.mockImplementation(() => {});
    await vi.advanceTimersByTimeAsync(4000);
    expect((await ask('/search?q=sow')).status).toBe(200);
  });
});
