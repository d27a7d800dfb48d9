import { SearchError } from '@freshfind/core';

export interface ClusterReply {
  status: number;
  body: unknown;
}

/** Resolves for every HTTP status. Without an answer it rejects with a SearchError: `unavailable` or `timeout`. */
export type ClusterRequest = (request: {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** With its query string. */
  path: string;
  body?: unknown;
}) => Promise<ClusterReply>;

interface ErrorBody {
  error?: string | { type?: string; reason?: string; root_cause?: { reason?: string }[] };
}

/** For the owner's eyes: it may tell of the cluster's insides. */
export function refusal({ status, body }: ClusterReply): SearchError {
  const error = (body as ErrorBody | undefined)?.error;
  const reason = typeof error === 'object' ? (error.root_cause?.[0]?.reason ?? error.reason) : error;
  const remedy =
    status === 401 || status === 403 ? ' Check the credentials, and that their role may read the index.' : '';
  return new SearchError(
    status === 504 ? 'timeout' : 'unavailable',
    `The cluster answered ${status}${reason ? `: ${reason}` : ''}.${remedy}`,
  );
}

export function bodyOf<Body>(reply: ClusterReply): Body {
  if (reply.status >= 300 || typeof reply.body !== 'object' || reply.body === null) throw refusal(reply);
  return reply.body as Body;
}
