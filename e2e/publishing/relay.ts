import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { clusterUrl } from '../support/cluster.ts';

export interface Reply {
  status: number;
  body: unknown;
}

export interface Exchange {
  method: string;
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
  /** Passes the request to the real cluster, with another body if one is given. */
  forward(body?: string): Promise<Reply>;
}

/** `drop` closes the connection with no reply; undefined passes the request on. */
export type Fault = (exchange: Exchange) => Reply | 'drop' | undefined | Promise<Reply | 'drop' | undefined>;

export const isBulk = ({ path }: Exchange): boolean => path.includes('/_bulk');

export function failure(status: number, type = 'injected_exception'): Reply {
  return { status, body: { error: { type, reason: 'injected by the test' }, status } };
}

async function receive(request: IncomingMessage): Promise<Exchange> {
  const { method = 'GET', url: path = '/', headers } = request;
  const bytes = await buffer(request);
  const body = String(headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes);
  async function forward(content = body): Promise<Reply> {
    const type = { 'content-type': headers['content-type'] ?? 'application/json' };
    const response = await fetch(clusterUrl + path, { method, headers: type, body: content || undefined });
    return { status: response.status, body: await response.json() };
  }
  return { method, path, headers, body, forward };
}

/** Stands between Freshfind and the real cluster until the test ends. Set `fault` to interfere. */
export async function startRelay(fault: Fault = () => undefined, tls?: { key: string; cert: string }) {
  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const exchange = await receive(request);
    relay.exchanges.push(exchange);
    const reply = (await relay.fault(exchange)) ?? (await exchange.forward());
    if (reply === 'drop') return void response.destroy();
    const isText = typeof reply.body === 'string';
    response.writeHead(reply.status, { 'content-type': isText ? 'text/html' : 'application/json' });
    response.end(isText ? reply.body : JSON.stringify(reply.body));
  }
  const listener = (request: IncomingMessage, response: ServerResponse) =>
    handle(request, response).catch(() => response.destroy());
  const server = tls ? createSecureServer(tls, listener) : createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  async function close(): Promise<void> {
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
  }
  const relay = {
    url: `${tls ? 'https' : 'http'}://127.0.0.1:${port}`,
    port,
    fault,
    exchanges: [] as Exchange[],
    close,
  };
  onTestFinished(close);
  return relay;
}
