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

interface Cause {
  type?: string;
  reason?: string;
  index?: string;
}

export function causeOf({ body }: ClusterReply): Cause {
  const error = (body as { error?: string | (Cause & { root_cause?: Cause[] }) } | null | undefined)?.error;
  return typeof error === 'string' ? { reason: error } : (error?.root_cause?.[0] ?? error ?? {});
}

/** For the owner's eyes: it may tell of the cluster's insides. */
export function refusal(reply: ClusterReply): SearchError {
  const [{ status }, { reason }] = [reply, causeOf(reply)];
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
