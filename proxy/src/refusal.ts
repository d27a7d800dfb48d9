import { SearchError } from '@freshfind/core';

const STATUSES = {
  bad_request: 400,
  forbidden_origin: 403,
  not_found: 404,
  method_not_allowed: 405,
  rate_limited: 429,
  internal: 500,
  unavailable: 503,
  timeout: 504,
} as const;

/** All that a visitor learns of a failure. */
export class Refusal extends Error {
  readonly code: keyof typeof STATUSES;
  readonly status: number;
  readonly headers: Record<string, string>;

  constructor(code: keyof typeof STATUSES, message: string, headers: Record<string, string> = {}) {
    super(message);
    this.code = code;
    this.status = STATUSES[code];
    this.headers = headers;
  }
}

/** Only a bad request keeps its message: any other may name a host, an index or a file. */
export function toRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (!(error instanceof SearchError)) return new Refusal('internal', 'Search failed. Please try again.');
  if (error.code === 'bad_request') return new Refusal('bad_request', error.message);
  if (error.code === 'timeout') return new Refusal('timeout', 'Search took too long. Please try again.');
  return new Refusal('unavailable', 'Search is unavailable at the moment. Please try again.', { 'retry-after': '5' });
}
