import { SearchError } from '@freshfind/core';
import { accessRemedy, describeFailure, failureOf, isUnreadable } from './failure.ts';

export interface ClusterReply {
  status: number;
  body: unknown;
  /** Whether the request was signed for Amazon, where a refusal has other remedies. */
  signed?: boolean;
}

/** Resolves for every HTTP status. Without an answer it rejects with a SearchError: `unavailable` or `timeout`. */
export type ClusterRequest = (request: {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** With its query string. */
  path: string;
  body?: unknown;
}) => Promise<ClusterReply>;

/** For the owner's eyes: it may tell of the cluster's insides. */
export function refusal({ status, body, signed }: ClusterReply): SearchError {
  const failure = failureOf(body);
  const answer = `The cluster answered ${status}: ${describeFailure(failure).replace(/\.$/, '')}.`;
  if (isUnreadable(failure))
    return new SearchError('unavailable', `${answer} The index is red or closed: "freshfind index" replaces it.`);
  const isDenied = status === 401 || status === 403;
  const remedy =
    accessRemedy(status, failure, signed) ??
    (isDenied ? 'Check the credentials, and that their role may read the index.' : '');
  return new SearchError(status === 504 ? 'timeout' : 'unavailable', `${answer} ${remedy}`.trim());
}

export function bodyOf<Body>(reply: ClusterReply): Body {
  if (reply.status >= 300 || typeof reply.body !== 'object' || reply.body === null) throw refusal(reply);
  return reply.body as Body;
}
