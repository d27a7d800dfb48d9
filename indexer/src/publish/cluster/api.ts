import { setTimeout as delay } from 'node:timers/promises';
import { SearchError } from '@freshfind/core';
import type { ClusterReply, ClusterRequest } from '@freshfind/engines/elasticsearch';
import { FreshfindError } from '../../errors.ts';

type Request = Parameters<ClusterRequest>[0];

export interface ClusterFailure {
  type?: string;
  reason?: string;
  caused_by?: ClusterFailure;
}

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 15_000;
const REASON_LENGTH = 400;

const REMEDIES: Record<number, string> = {
  401: 'Check ELASTICSEARCH_API_KEY, or ELASTICSEARCH_USERNAME and ELASTICSEARCH_PASSWORD.',
  403: 'The indexer needs the privileges "manage", "index" and "read" on the index name, and on that name with "-*".',
  405: 'Give the address of the cluster alone, and the name of the index as --index.',
  429: 'The cluster is overloaded or short of disk space.',
};

export function isTransient(status: number): boolean {
  return status === 429 || (status >= 502 && status <= 504);
}

/** Doubles with each attempt, and is spread a little so that runs which failed together do not return together. */
export function backOff(attempt: number): Promise<void> {
  return delay(Math.min(FIRST_PAUSE_MS * 2 ** attempt, LONGEST_PAUSE_MS) * (0.75 + Math.random() / 2));
}

export function failureOf({ body }: ClusterReply): ClusterFailure {
  const error = (body as { error?: ClusterFailure | string } | null)?.error;
  return typeof error === 'string' ? { reason: error } : (error ?? {});
}

export function describeFailure({ type, reason, caused_by }: ClusterFailure): string {
  const text = [type, reason, caused_by?.reason].filter(Boolean).join(': ');
  return text.replace(/ for REST request \[.*/, '').slice(0, REASON_LENGTH) || 'no reason given';
}

/** The cluster as a publish uses it. Every request of a publish is safe to send twice, so all are retried. */
export class ClusterApi {
  readonly retries: number;
  readonly #send: ClusterRequest;
  readonly #label: string;
  #hasAnswered = false;

  constructor(send: ClusterRequest, label: string, retries: number) {
    this.#send = send;
    this.#label = label;
    this.retries = retries;
  }

  readonly request: ClusterRequest = async (request) => {
    for (let attempt = 0; ; attempt++) {
      try {
        const reply = await this.#send(request);
        this.#hasAnswered = true;
        if (!isTransient(reply.status) || attempt >= this.retries) return reply;
      } catch (error) {
        // A cluster that has never answered is more likely misnamed than busy, and the user should hear so at once.
        const timedOut = error instanceof SearchError && error.code === 'timeout';
        if (attempt >= this.retries || (!this.#hasAnswered && (timedOut || attempt > 0))) throw error;
      }
      await backOff(attempt);
    }
  };

  /** The body of a successful reply. `doing` completes the sentence "The cluster failed to…". */
  async call<Body>(doing: string, request: Request): Promise<Body> {
    return this.bodyOf(doing, await this.request(request));
  }

  bodyOf<Body>(doing: string, reply: ClusterReply): Body {
    const { status, body } = reply;
    const isJson = typeof body === 'object' && body !== null;
    if (status < 300 && isJson) return body as Body;
    const cause = isJson ? describeFailure(failureOf(reply)) : 'the answer is not JSON';
    const remedy = REMEDIES[status] ?? (isJson || status >= 500 ? '' : 'Is that the address of the cluster itself?');
    throw new FreshfindError(
      `The cluster at ${this.#label} failed to ${doing} (${status}, ${cause}). ${remedy}`.trim(),
    );
  }
}
