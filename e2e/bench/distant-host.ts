import { execFileSync } from 'node:child_process';
import { createHash, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { createSite } from '../support/site.ts';
import { replyFrom } from '../support/static-server.ts';

export interface Certificate {
  key: Buffer;
  cert: Buffer;
  /** Has Chromium trust it. With certificate errors merely ignored, it would cache nothing. */
  chromiumFlag: string;
}

/** Browsers speak HTTP/2 only over TLS. */
export function createCertificate(): Certificate {
  const cwd = createSite();
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', 'key.pem', '-out', 'cert.pem'], { cwd, stdio: 'ignore' });
  const [key, cert] = [readFileSync(join(cwd, 'key.pem')), readFileSync(join(cwd, 'cert.pem'))];
  const publicKey = new X509Certificate(cert).publicKey.export({ type: 'spki', format: 'der' });
  const digest = createHash('sha256').update(publicKey).digest('base64');
  return { key, cert, chromiumFlag: `--ignore-certificate-errors-spki-list=${digest}` };
}

export interface DistantHost {
  url: string;
  /** The size of each file's body that was asked for since the last call. The page is not among them. */
  takeSizes(): number[];
  /** Its connections end with the browser. */
  stop(): void;
}

/** Serves `page` at the root and a folder below it, over HTTP/2 on loopback, each answer after a delay. */
export async function startDistantHost(
  folder: string,
  page: string,
  delayMs: number,
  { key, cert }: Certificate,
): Promise<DistantHost> {
  const sizes: number[] = [];
  const server = createSecureServer({ key, cert }, async (request, response) => {
    if (request.url === '/') return void response.writeHead(200, { 'content-type': 'text/html' }).end(page);
    const [{ status, headers, body }] = await Promise.all([replyFrom(folder, request), wait(delayMs)]);
    sizes.push(body.length);
    if (!request.aborted) response.writeHead(status, { ...headers, 'cache-control': 'max-age=3600' }).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `https://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    takeSizes: () => sizes.splice(0),
    stop: () => void server.close(),
  };
}
