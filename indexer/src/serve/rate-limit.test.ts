import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { clientOf } from './client-address.ts';
import { DEFAULT_RATE_LIMIT } from './defaults.ts';
import { createRateLimit, GENERATION_SIZE } from './rate-limit.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('a client past the limit waits until the bucket has refilled, and nobody else does', () => {
  const take = createRateLimit(3);
  expect([take('a'), take('a'), take('a'), take('a'), take('a'), take('b')]).toEqual([0, 0, 0, 20, 20, 0]);
  vi.advanceTimersByTime(20_000);
  expect([take('a'), take('a')]).toEqual([0, 20]);
});

test('a minute of typing at 200 words a minute never meets the default', () => {
  const take = createRateLimit(DEFAULT_RATE_LIMIT);
  for (let key = 0; key < 1000; key++) {
    expect(take('typist')).toBe(0);
    vi.advanceTimersByTime(60);
  }
});

test('among very many clients the silent are forgotten and the insistent are not', () => {
  const take = createRateLimit(1);
  take('silent');
  for (let i = 0; i <= 2 * GENERATION_SIZE; i++) take(i % 1000 === 0 ? 'insistent' : `client ${i}`);
  for (let i = 0; i < 200; i++) take(`late client ${i}`);
  expect([take('silent'), take('insistent')]).toEqual([0, 60]);
});

test.each([
  ['ignores a forwarded address unless told to trust it', '192.0.2.1', '198.51.100.7', 0, '192.0.2.1'],
  ['believes only what the trusted proxy appended', '192.0.2.1', '203.0.113.9, 198.51.100.7', 1, '198.51.100.7'],
  ['counts back through several proxies', '192.0.2.1', 'x, 203.0.113.9:4711, 198.51.100.7', 2, '203.0.113.9'],
  ['falls back on the socket when the header is no address', '192.0.2.1', 'unknown', 1, '192.0.2.1'],
  ['takes an IPv4 client of an IPv6 socket as itself', '::ffff:192.0.2.1', null, 0, '192.0.2.1'],
  ['takes an IPv6 network as one client', '::1', '[2001:0DB8::5:6]:443', 1, '2001:db8:0:0'],
])('%s', (_name, socket, header, trusted, client) => {
  expect(clientOf(socket, header, trusted)).toBe(client);
});
