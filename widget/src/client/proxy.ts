import type { SearchRequest, SearchResponse } from '@freshfind/core';
import { ClientError } from './error.ts';
import { withParams } from './params.ts';

type Answer = Partial<SearchResponse> & { error?: { code?: string; message?: string } };

export async function searchProxy(
  endpoint: string,
  request: SearchRequest,
  signal: AbortSignal,
): Promise<SearchResponse> {
  const url = withParams(endpoint, request);
  const response = await fetch(url, { signal, headers: { accept: 'application/json' } }).catch(() => {
    throw new ClientError('unavailable', `${endpoint} could not be reached.`);
  });
  const answer: Answer | undefined = await response.json().catch(() => undefined);
  if (response.ok && answer?.facets && answer.hits?.every?.((hit) => hit?.highlight)) return answer as SearchResponse;
  throw new ClientError(
    answer?.error?.code ?? 'unavailable',
    answer?.error?.message ?? `${endpoint} did not answer with search results (HTTP ${response.status}).`,
  );
}
