import { setImmediate as nextTurn } from 'node:timers/promises';
import { describeFailure, failureOf } from '@freshfind/engines/elasticsearch';
import { FreshfindError } from '../../errors.ts';
import { TaskQueue } from '../task-queue.ts';
import { backOff, type ClusterApi, isTransient } from './api.ts';

export interface BulkRecord {
  id: string;
  source: object;
  /** Names the record in a message. */
  origin: string;
}

interface Item {
  lines: Buffer;
  origin: string;
}

interface Outcome {
  status: number;
}

const BATCH_BYTES = 4 * 1024 * 1024;
const BATCHES_IN_FLIGHT = 2;
/** Sockets are served only between turns of the event loop, so analysis gives way after this many bytes. */
const TURN_BYTES = 128 * 1024;
const REJECTIONS_SHOWN = 5;

/** A conflict means that an earlier attempt, whose reply was lost, has stored the record. */
function isStored({ status }: Outcome): boolean {
  return status < 300 || status === 409;
}

function rejection(rejected: { item: Item; outcome: Outcome }[]): FreshfindError {
  if (rejected.some(({ outcome }) => failureOf(outcome).type === 'index_not_found_exception')) {
    return new FreshfindError('The new index was deleted while it was being filled. Run again.');
  }
  const lines = rejected.map(({ item, outcome }) => `${item.origin}: ${describeFailure(failureOf(outcome))}`);
  const more = lines.length > REJECTIONS_SHOWN ? [`and ${lines.length - REJECTIONS_SHOWN} more`] : [];
  return new FreshfindError(['The cluster rejected:', ...lines.slice(0, REJECTIONS_SHOWN), ...more].join('\n  '));
}

/** Streams records into the index behind `alias`, and checks the answer to each. Only a few batches are in memory. */
export async function sendRecords(api: ClusterApi, alias: string, records: AsyncIterable<BulkRecord>): Promise<void> {
  // Without require_alias, a write to an index that another run has cleared would create it anew, with no mapping.
  const path = `/${alias}/_bulk?require_alias=true&filter_path=error,items.*.status,items.*.error`;
  let batchBytes = BATCH_BYTES;

  async function split(items: Item[], bytes: number): Promise<void> {
    if (items.length === 1) {
      throw new FreshfindError(
        `${items[0]?.origin} is too large for the cluster (${Math.ceil(bytes / 1024)} kB when indexed). ` +
          'Exclude it, or raise the limit on request size (http.max_content_length, or that of a gateway).',
      );
    }
    batchBytes = Math.min(batchBytes, bytes / 2);
    await send(items.slice(0, items.length >> 1));
    await send(items.slice(items.length >> 1));
  }

  async function send(items: Item[], attempt = 0): Promise<void> {
    const body = Buffer.concat(items.map(({ lines }) => lines));
    const reply = await api.request({ method: 'POST', path, body });
    if (reply.status === 413) return split(items, body.length);
    const answers = api.bodyOf<{ items?: { create?: Outcome }[] }>('store documents', reply).items ?? [];
    const failed = items
      .map((item, position) => ({ item, outcome: answers[position]?.create ?? { status: 500 } }))
      .filter(({ outcome }) => !isStored(outcome));
    const rejected = failed.filter(({ outcome }) => !isTransient(outcome.status) || attempt >= api.retries);
    if (rejected.length > 0) throw rejection(rejected);
    if (failed.length === 0) return;
    await backOff(attempt);
    await send(
      failed.map(({ item }) => item),
      attempt + 1,
    );
  }

  const queue = new TaskQueue(BATCHES_IN_FLIGHT);
  let batch: Item[] = [];
  let bytes = 0;
  try {
    for await (const { id, source, origin } of records) {
      // `create` rather than `index`: overwriting on a retry would leave deleted copies, which skew the scores.
      const lines = Buffer.from(`${JSON.stringify({ create: { _id: id } })}\n${JSON.stringify(source)}\n`);
      if (batch.length > 0 && bytes + lines.length > batchBytes) {
        await queue.add(() => send(batch));
        batch = [];
        bytes = 0;
      }
      batch.push({ lines, origin });
      bytes += lines.length;
      if (bytes % TURN_BYTES < lines.length) await nextTurn();
    }
    if (batch.length > 0) await queue.add(() => send(batch));
  } finally {
    await queue.finish();
  }
}
