import { describeFailure, failureOf, isUnreadable } from '@freshfind/engines/elasticsearch';
import { FreshfindError } from '../../errors.ts';
import type { ClusterApi } from './api.ts';

export interface Definition {
  settings: Record<string, unknown>;
  mappings: { _meta?: object; _source?: object; properties?: object };
  aliases?: object;
}

interface Allocation {
  can_allocate?: string;
  node_allocation_decisions?: { deciders?: { decider: string; explanation: string }[] }[];
}

/** A healthy cluster starts an empty shard in a fraction of this. */
const SHARDS_TIMEOUT = '5s';
/** What only tunes an index. Search results are the same without it. */
const DISPENSABLE = ['number_of_shards', 'number_of_replicas', 'auto_expand_replicas', 'mapping.nested_objects.limit'];
const FREE_THE_DISK = 'Free some disk space on the cluster, or lower "keep".';

/** The definition without what a host has refused, if it can be done without. */
function adapt(definition: Definition, reason: string): Definition | undefined {
  const { settings, mappings } = definition;
  // OpenSearch with forced zones, as on Amazon, wants as many copies as zones.
  const zones = Number(/multiple of total awareness attributes \[(\d+)\]/.exec(reason)?.[1]);
  if (zones) {
    const replicas = `0-${zones - 1}`;
    if (!settings.auto_expand_replicas || settings.auto_expand_replicas === replicas) return undefined;
    return { ...definition, settings: { ...settings, auto_expand_replicas: replicas } };
  }
  // Elastic Cloud Serverless names the settings that it keeps to itself, and stores every source whole.
  const refused = /not available/.test(reason) ? DISPENSABLE.filter((name) => reason.includes(`index.${name}`)) : [];
  const allowed = Object.entries(settings).filter(([name]) => !refused.includes(name));
  if (allowed.length < Object.keys(settings).length) return { ...definition, settings: Object.fromEntries(allowed) };
  if (mappings._source && /\bexcludes\b/.test(reason))
    return { ...definition, mappings: { ...mappings, _source: undefined } };
  return undefined;
}

/** Why no node takes the index's shard. Nothing if one may yet, or if the role may not ask: that needs `monitor`. */
async function findObstacle(api: ClusterApi, index: string): Promise<string | undefined> {
  const body = { index, shard: 0, primary: true };
  const reply = await api.request({ method: 'POST', path: '/_cluster/allocation/explain', body });
  const { can_allocate, node_allocation_decisions: nodes } = (reply.body ?? {}) as Allocation;
  const obstacle = can_allocate === 'no' ? nodes?.[0]?.deciders?.[0] : undefined;
  if (!obstacle) return undefined;
  const remedy = obstacle.decider === 'disk_threshold' ? FREE_THE_DISK : "Check the cluster's allocation settings.";
  return `${describeFailure({ reason: obstacle.explanation })}. ${remedy}`;
}

/** Whether a node has taken a shard of the index, and is only slow to start it. */
async function isStarting(api: ClusterApi, index: string): Promise<boolean> {
  const { body } = await api.request({ method: 'GET', path: `/${index}/_recovery` });
  return Boolean((body as Record<string, { shards?: unknown[] }> | null)?.[index]?.shards?.length);
}

/** Otherwise every write would wait a minute for a shard that never comes, and then be sent again. */
async function awaitShards(api: ClusterApi, index: string): Promise<void> {
  const unplaced = (cause: string): FreshfindError =>
    new FreshfindError(`The cluster has no node that takes the new index: ${cause}`);
  const obstacle = await findObstacle(api, index);
  if (obstacle) throw unplaced(obstacle);
  // The retries of this request give a busy cluster time to choose a node.
  const path = `/${index}/_search?size=0&allow_partial_search_results=false`;
  const reply = await api.request({ method: 'GET', path });
  if (!isUnreadable(failureOf(reply.body))) api.bodyOf('start the new index', reply);
  else if (!(await isStarting(api, index)))
    throw unplaced(`most often the disks are past the high watermark. ${FREE_THE_DISK}`);
}

/** Creates an index that is ready for documents, and gives the definition that the cluster took. */
export async function createIndex(api: ClusterApi, index: string, definition: Definition): Promise<Definition> {
  const reply = await api.request({ method: 'PUT', path: `/${index}?timeout=${SHARDS_TIMEOUT}`, body: definition });
  const { type, reason } = failureOf(reply.body);
  const adapted = reply.status === 400 ? adapt(definition, reason) : undefined;
  if (adapted) return createIndex(api, index, adapted);
  const madeByEarlierAttempt = type === 'resource_already_exists_exception';
  const isReady =
    !madeByEarlierAttempt &&
    api.bodyOf<{ shards_acknowledged?: boolean }>('create an index', reply).shards_acknowledged;
  if (!isReady) await awaitShards(api, index);
  return definition;
}
