/** The one place that reads what a cluster, or whatever stands in front of it, says of a failure. */

export interface Failure {
  /** Only the cluster itself gives a type. */
  type?: string;
  /** Empty if none is given. */
  reason: string;
  index?: string;
}

interface Cause extends Partial<Failure> {
  message?: string;
  root_cause?: Cause[];
  caused_by?: Cause;
}

/** Elastic Cloud and most gateways write `message`; Amazon writes that or `Message`. */
interface ErrorBody {
  error?: Cause | string | null;
  message?: unknown;
  Message?: unknown;
}

const DESCRIPTION_LENGTH = 400;

/** The index is closed, or a shard of it has no copy on any node. */
const UNREADABLE = new Set(['index_closed_exception', 'no_shard_available_action_exception']);

const SIGN_REQUESTS =
  'The domain wants signed requests. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, ' +
  'and "awsRegion" too if the host name is not Amazon\'s own.';

const CHECK_IAM =
  "Check AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY and AWS_SESSION_TOKEN, and that IAM and the domain's access policy " +
  'allow es:ESHttpGet and es:ESHttpPost, and for the indexer es:ESHttpPut and es:ESHttpDelete too.';

/** Takes the body of a reply, or the answer to one item of a bulk request. */
export function failureOf(body: unknown): Failure {
  if (typeof body === 'string') return { reason: body.includes('<') ? '' : body.trim() };
  const { error, message, Message } = (body ?? {}) as ErrorBody;
  const outer: Cause = typeof error === 'string' ? { reason: error } : (error ?? {});
  const root = outer.root_cause?.[0] ?? outer;
  const texts = [outer.reason, root.reason, outer.caused_by?.reason, outer.message, message, Message];
  const reason = texts
    .filter((text): text is string => typeof text === 'string')
    .reduce((all, text) => (all.includes(text) ? all : all ? `${all}: ${text}` : text), '');
  return { type: root.type, reason, index: root.index };
}

/** For the owner's eyes: it may tell of the cluster's insides. */
export function describeFailure({ type, reason }: Failure): string {
  const text = [type, reason].filter(Boolean).join(': ');
  return (
    text
      .replace(/ for REST request \[.*/, '')
      .replace(/\s+/g, ' ')
      .slice(0, DESCRIPTION_LENGTH) || 'no reason given'
  );
}

/** Whether the cluster is in order, but one index of it is red or closed. */
export function isUnreadable({ type = '', reason }: Failure): boolean {
  return UNREADABLE.has(type) || (type === 'search_phase_execution_exception' && /shards/.test(reason));
}

/** A remedy for the failures that do not come from the cluster's own rules. */
export function accessRemedy(status: number, { type, reason }: Failure, signed = false): string | undefined {
  if (status === 404 && !type) return 'That answer is not from the cluster. Check the address, and its path.';
  if (status !== 401 && status !== 403) return undefined;
  if (signed) return `${CHECK_IAM} With fine-grained access control, also map the IAM identity to a role.`;
  return !type && /es:ESHttp/.test(reason) ? SIGN_REQUESTS : undefined;
}
