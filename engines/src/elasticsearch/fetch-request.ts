import { SearchError } from '@freshfind/core';
import { type Credentials, createLogin } from './login.ts';
import type { ClusterRequest } from './request.ts';

export interface ClusterAddress {
  url: string;
  credentials?: Credentials;
  timeoutMs?: number;
}

const DEFAULT_TIMEOUT_MS = 5000;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Reaches a cluster with plain `fetch`, which every edge runtime has. */
export function fetchRequest(address: ClusterAddress): ClusterRequest {
  const { credentials, timeoutMs = DEFAULT_TIMEOUT_MS } = address;
  const login = createLogin(credentials);
  return async ({ method, path, body: content }) => {
    const signal = AbortSignal.timeout(timeoutMs);
    const [url, body] = [address.url.replace(/\/+$/, '') + path, JSON.stringify(content)];
    try {
      const headers = { 'content-type': 'application/json', ...(await login.headersFor({ method, url, body })) };
      // A redirect is not followed, so that the credentials go to this address only.
      const response = await fetch(url, { method, headers, signal, redirect: 'manual', body });
      const answer = parseJson(await response.text());
      return {
        status: response.status,
        body: response.ok ? answer : login.withoutSecrets(answer),
        signed: login.signs,
      };
    } catch {
      // The cause is left out: the errors of `fetch` can quote the address and the headers.
      if (signal.aborted) throw new SearchError('timeout', `The cluster did not answer within ${timeoutMs} ms.`);
      throw new SearchError('unavailable', 'The cluster cannot be reached. Check its address, and that it is running.');
    }
  };
}
