import { SearchError } from '@freshfind/core';
import type { ClusterRequest } from './request.ts';

export interface ClusterAddress {
  url: string;
  apiKey?: string;
  username?: string;
  password?: string;
  timeoutMs?: number;
}

const DEFAULT_TIMEOUT_MS = 5000;

function authorization({ apiKey, username, password = '' }: ClusterAddress): Record<string, string> {
  if (apiKey) return { authorization: `ApiKey ${apiKey.trim()}` };
  if (!username) return {};
  const utf8 = new TextEncoder().encode(`${username}:${password}`);
  return { authorization: `Basic ${btoa(String.fromCharCode(...utf8))}` };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // A gateway's error page: the status says enough.
    return undefined;
  }
}

/** Reaches a cluster with plain `fetch`, which every edge runtime has. */
export function fetchRequest(address: ClusterAddress): ClusterRequest {
  const { url, timeoutMs = DEFAULT_TIMEOUT_MS } = address;
  const headers = { 'content-type': 'application/json', ...authorization(address) };
  return async ({ method, path, body }) => {
    const signal = AbortSignal.timeout(timeoutMs);
    try {
      // A redirect is not followed, so that the credentials go to this address only.
      const init: RequestInit = { method, headers, signal, redirect: 'manual', body: JSON.stringify(body) };
      const response = await fetch(url.replace(/\/+$/, '') + path, init);
      return { status: response.status, body: parseJson(await response.text()) };
    } catch {
      // The cause is left out: the errors of `fetch` can quote the address and the headers.
      if (signal.aborted) throw new SearchError('timeout', `The cluster did not answer within ${timeoutMs} ms.`);
      throw new SearchError('unavailable', 'The cluster cannot be reached. Check its address, and that it is running.');
    }
  };
}
