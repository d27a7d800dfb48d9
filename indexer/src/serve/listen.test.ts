import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, test } from 'vitest';
import { listen } from './listen.ts';

const anyPort = { host: '127.0.0.1', port: 0 };

test('closing lets a request finish, and does not wait for an unused connection', async () => {
  let closed: Promise<void> | undefined;
  const server = await listen(async () => {
    closed = server.close();
    await new Promise(setImmediate);
    return new Response('finished');
  }, anyPort);
  const unused = connect(Number(new URL(server.url).port), anyPort.host);
  await once(unused, 'connect');
  const response = await fetch(server.url);
  expect([await response.text(), response.headers.get('connection')]).toEqual(['finished', 'close']);
  await closed;
}, 8000);

test('a busy port is named, with the remedy', async () => {
  const first = await listen(() => new Response(), anyPort);
  const port = Number(new URL(first.url).port);
  await expect(listen(() => new Response(), { ...anyPort, port })).rejects.toThrow(
    new RegExp(`Port ${port} is in use.*--port`),
  );
  await first.close();
});
