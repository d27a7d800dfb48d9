import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, posix } from 'node:path';
import { gzipSync } from 'node:zlib';

export interface TestServer {
  /** The origin, with no slash at the end. */
  url: string;
  stop(): Promise<void>;
}

export interface StaticServer extends TestServer {
  /** The requests for files so far, with the size of each body as it was sent. */
  requests: { path: string; status: number; bytes: number }[];
}

export interface StaticServerOptions {
  /** Sent with every file, such as a Content-Security-Policy. */
  headers?: Record<string, string>;
  /** Sees each request first, and returns true if it has answered it. */
  intercept?(request: IncomingMessage, response: ServerResponse): boolean | Promise<boolean>;
}

/** What static hosts compress. Anything else goes out untouched, as application/octet-stream. */
const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** Listens on a free port of the loopback address. */
export async function startServer(listener: RequestListener): Promise<TestServer> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

export interface FileReply {
  path: string;
  status: number;
  headers: Record<string, string>;
  body: Buffer;
}

/** Answers as a plain static host does: index.html for folders, gzip for text, and nothing else. */
export async function replyFrom(folder: string, request: Pick<IncomingMessage, 'url' | 'headers'>): Promise<FileReply> {
  const path = new URL(request.url ?? '/', 'http://localhost').pathname;
  const file = path.endsWith('/') ? `${path}index.html` : path;
  const content = await readInside(folder, file).catch(() => undefined);
  const type = content ? TYPES[extname(file)] : 'text/plain';
  const gzip = content && type && request.headers['accept-encoding']?.includes('gzip');
  return {
    path,
    status: content ? 200 : 404,
    headers: { 'content-type': type ?? 'application/octet-stream', ...(gzip && { 'content-encoding': 'gzip' }) },
    body: gzip ? gzipSync(content) : (content ?? Buffer.from('Not found')),
  };
}

export async function startStaticServer(folder: string, options: StaticServerOptions = {}): Promise<StaticServer> {
  const requests: StaticServer['requests'] = [];
  const server = await startServer(async (request, response) => {
    if (await options.intercept?.(request, response)) return;
    const { path, status, headers, body } = await replyFrom(folder, request);
    requests.push({ path, status, bytes: body.length });
    response.writeHead(status, { ...headers, ...options.headers }).end(body);
  });
  return { ...server, requests };
}

async function readInside(folder: string, urlPath: string): Promise<Buffer> {
  return readFile(join(folder, posix.normalize(decodeURIComponent(urlPath))));
}
