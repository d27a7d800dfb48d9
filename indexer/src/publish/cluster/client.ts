import { readFileSync } from 'node:fs';
import { Client, errors, Transport } from '@elastic/elasticsearch';
import { SearchError } from '@freshfind/core';
import { type ClusterRequest, createLogin } from '@freshfind/engines/elasticsearch';
import { UsageError } from '../../errors.ts';
import type { ClusterAddress } from './address.ts';

export interface Connection {
  /** A body that is a Buffer is sent as it is, as the lines of a bulk request. */
  request: ClusterRequest;
  close(): Promise<void>;
}

/** OpenSearch fails the client's product check, and answers its vendor media types with 406. */
class PlainTransport extends Transport {
  constructor(options: ConstructorParameters<typeof Transport>[0]) {
    super({ ...options, productCheck: undefined, vendoredHeaders: undefined });
  }
}

function readAuthority(path: string): string {
  let pem: string;
  try {
    pem = readFileSync(path, 'utf8');
  } catch (error) {
    throw new UsageError(
      `Cannot read ${path}, given as "elasticsearch.ca" (${(error as NodeJS.ErrnoException).code}).`,
    );
  }
  const start = pem.indexOf('-----BEGIN CERTIFICATE-----');
  if (start < 0) throw new UsageError(`${path}, given as "elasticsearch.ca", is not a certificate in PEM form.`);
  return pem.slice(start);
}

function remedyFor(cause: string): string {
  if (/ECONNREFUSED/.test(cause)) return 'Check that it is running, and the port.';
  if (/ENOTFOUND|EAI_AGAIN/.test(cause)) return 'Check the host name.';
  if (/certificate/i.test(cause)) return 'If a private authority signed its certificate, set "elasticsearch.ca".';
  return 'Check the address, and whether it should start with http or https.';
}

function noAnswer(error: unknown, label: string): SearchError {
  // Node gives no message when every address of a host name refuses the connection.
  const cause = (error as Error).message.replace(/ - Local: .*/s, '').replace(/^.*SSL routines:\w*:([^:]+).*/s, '$1');
  const shown = error instanceof errors.DeserializationError ? 'its answer is not valid JSON' : cause || 'ECONNREFUSED';
  return new SearchError('unavailable', `Cannot reach the cluster at ${label}: ${shown}. ${remedyFor(shown)}`);
}

/** Opens no socket until the first request. Each request is tried once, for at most `timeoutMs`. */
export function connect(address: ClusterAddress, options: { ca?: string; timeoutMs: number }): Connection {
  const { endpoint, credentials, label } = address;
  const login = createLogin(credentials);
  const client = new Client({
    ...endpoint,
    tls: options.ca === undefined ? undefined : { ca: readAuthority(options.ca) },
    Transport: PlainTransport,
    maxRetries: 0,
    requestTimeout: options.timeoutMs,
    // Pages may be about `__proto__`, and replies are only ever read.
    disablePrototypePoisoningProtection: true,
  });

  async function send(
    { method, path, body }: Parameters<ClusterRequest>[0],
    signal: AbortSignal,
  ): ReturnType<ClusterRequest> {
    const content = Buffer.isBuffer(body) ? { bulkBody: body } : { body: body as object | undefined };
    const sent = Buffer.isBuffer(body) ? (body as Buffer<ArrayBuffer>) : JSON.stringify(body);
    const headers = await login.headersFor({ method, url: label + path, body: sent });
    try {
      const reply = await client.transport.request({ method, path, ...content }, { meta: true, signal, headers });
      return { status: reply.statusCode, body: reply.body };
    } catch (error) {
      if (!(error instanceof errors.ResponseError)) throw noAnswer(error, label);
      return { status: error.statusCode ?? 500, body: login.withoutSecrets(error.body), signed: login.signs };
    }
  }

  return {
    // The client's own time-out covers neither connecting nor a reply that trickles in.
    request: (request) =>
      new Promise((resolve, reject) => {
        const controller = new AbortController();
        const timer = setTimeout(() => {
          reject(
            new SearchError('timeout', `The cluster at ${label} did not answer within ${options.timeoutMs / 1000} s.`),
          );
          controller.abort();
        }, options.timeoutMs);
        send(request, controller.signal)
          .then(resolve, reject)
          .finally(() => clearTimeout(timer));
      }),
    close: () => client.close(),
  };
}
