import { expect, test } from 'vitest';
import { isOwnHost } from './hosts.ts';

test.each(['localhost:4747', 'LOCALHOST', 'docs.localhost:1', '127.0.0.1:4747', '[::1]:4747'])('accepts %s', (host) => {
  expect(isOwnHost(host, '127.0.0.1')).toBe(true);
});

test.each(['other.test', 'localhost.other.test', '127.0.0.1.other.test:4747', 'localhost:1@other.test', '', undefined])(
  'refuses %s wherever it listens',
  (host) => {
    expect([isOwnHost(host, '127.0.0.1'), isOwnHost(host, '0.0.0.0')]).toEqual([false, false]);
  },
);

test('accepts an address on the network only when it listens there', () => {
  expect([isOwnHost('192.0.2.1:4747', '127.0.0.1'), isOwnHost('192.0.2.1:4747', '0.0.0.0')]).toEqual([false, true]);
});
