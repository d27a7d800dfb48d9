import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { FreshfindError } from '../errors.ts';

export interface Address {
  host: string;
  port: number;
}

export interface Listener {
  url: string;
  /** Stops taking requests, and resolves when those under way have been answered. */
  close(): Promise<void>;
}

const SERVER_LIMITS = {
  // Longer than the 60 s of common load balancers, which would otherwise reuse a connection just as it closes.
  keepAliveTimeout: 65_000,
  headersTimeout: 10_000,
  requestTimeout: 10_000,
  connectionsCheckingInterval: 5000,
};
const MAX_CONNECTIONS = 10_000;
const SHUTDOWN_GRACE_MS = 10_000;

const remoteAddresses = new WeakMap<Request, string | undefined>();

/** The other end of the connection that a request came over, which a `Request` itself cannot hold. */
export function remoteAddressOf(request: Request): string {
  return remoteAddresses.get(request) ?? '';
}

export async function listen(
  handler: (request: Request) => Response | Promise<Response>,
  address: Address,
): Promise<Listener> {
  const server = createServer(
    SERVER_LIMITS,
    getRequestListener(async (request, bindings) => {
      const { incoming, outgoing } = bindings as HttpBindings;
      remoteAddresses.set(request, incoming.socket.remoteAddress);
      const response = await handler(request);
      if (!server.listening) outgoing.setHeader('connection', 'close');
      return response;
    }),
  );
  server.maxConnections = MAX_CONNECTIONS;
  const close = gracefulClose(server);
  try {
    await once(server.listen(address.port, address.host), 'listening');
  } catch (error) {
    throw new FreshfindError(whyNotListening(error as NodeJS.ErrnoException, address), { cause: error });
  }
  return { url: urlOf(server.address() as AddressInfo), close };
}

/** `server.close()` alone would wait for the spare connections that browsers open and never use. */
function gracefulClose(server: Server): () => Promise<void> {
  let underWay = 0;
  const dropConnectionsIfDone = (): void => {
    if (underWay === 0 && !server.listening) server.closeAllConnections();
  };
  server.prependListener('request', (_request, response) => {
    underWay++;
    response.once('close', () => {
      underWay--;
      dropConnectionsIfDone();
    });
  });
  return async () => {
    const closed = once(server.close(), 'close');
    const timer = setTimeout(() => server.closeAllConnections(), SHUTDOWN_GRACE_MS);
    dropConnectionsIfDone();
    await closed;
    clearTimeout(timer);
  };
}

function whyNotListening({ code }: NodeJS.ErrnoException, { host, port }: Address): string {
  if (code === 'EADDRINUSE') {
    return `Port ${port} is in use. Stop the program that has it, or choose another with --port (0 picks a free one).`;
  }
  if (code === 'EACCES') return `This user may not listen on port ${port}. Choose another with --port.`;
  return `Cannot listen on "${host}" (${code}). Give --host an address of this machine, such as 127.0.0.1 or 0.0.0.0.`;
}

function urlOf({ address, family, port }: AddressInfo): string {
  // "Every interface" is not an address that a browser can open.
  if (address === '0.0.0.0' || address === '::') return `http://127.0.0.1:${port}`;
  return family === 'IPv6' ? `http://[${address}]:${port}` : `http://${address}:${port}`;
}

/** Resolves on the first Ctrl-C or SIGTERM. A second one ends the process at once. */
export function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off('SIGINT', stop).off('SIGTERM', stop);
      resolve();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });
}
