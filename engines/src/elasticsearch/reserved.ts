/** The two documents of an index that are not pages: its settings, and its vocabulary. */
import { checkFormat, completeInfo, type IndexInfo, SearchError } from '@freshfind/core';
import { failureOf } from './failure.ts';
import { bodyOf, type ClusterRequest, refusal } from './request.ts';

const SETTINGS_ID = 'freshfind-settings';
const VOCABULARY_ID = 'freshfind-vocabulary';

interface Stored {
  info: IndexInfo;
  /** What this server's BM25 scores must be multiplied by to equal Elasticsearch's. */
  scoreScale: number;
}

export interface LiveIndex extends Stored {
  /** The concrete index behind the name. */
  index: string;
}

export function vocabularyRecord(vocabulary: string): { id: string; source: object } {
  return { id: VOCABULARY_ID, source: { vocabulary, probe: 'probe' } };
}

/** OpenSearch 3 scores 2.2 times lower than the others. One term in one document has a known score to compare with. */
async function measureScoreScale(request: ClusterRequest, target: string): Promise<number> {
  const body = { query: { term: { probe: 'probe' } }, _source: false };
  const reply = await request({ method: 'POST', path: `/${target}/_search?allow_partial_search_results=false`, body });
  const score = bodyOf<{ hits?: { max_score: number | null } }>(reply).hits?.max_score;
  if (!score) throw new SearchError('damaged_index', 'The new index lacks its vocabulary. Publish again.');
  return Number((Math.log(4 / 3) / score).toFixed(3));
}

/** Stores the settings, last of all: an index that has them is complete. `alias` leads to the index being built. */
export async function sealIndex(request: ClusterRequest, alias: string, info: IndexInfo): Promise<void> {
  bodyOf(await request({ method: 'POST', path: `/${alias}/_refresh` }));
  const body: Stored = { info, scoreScale: await measureScoreScale(request, alias) };
  bodyOf(await request({ method: 'PUT', path: `/${alias}/_doc/${SETTINGS_ID}?require_alias=true&refresh=true`, body }));
}

async function readReserved<Source>(
  request: ClusterRequest,
  name: string,
  id: string,
): Promise<{ _index: string; _source: Source } | undefined> {
  const reply = await request({ method: 'GET', path: `/${encodeURIComponent(name)}/_doc/${id}` });
  // OpenSearch 3 says so with status 503 if the index goes while it looks.
  const { type, index = name } = failureOf(reply.body);
  const isMissing = type === 'index_not_found_exception';
  if (isMissing && index !== name) throw new SearchError('stale_index', `The index ${index} is gone.`);
  // Any other 404 is a gateway's, and says nothing of the index.
  if (isMissing || (reply.body as { found?: boolean } | null)?.found === false) return undefined;
  const found = bodyOf<{ _index: string; _source?: Source }>(reply);
  if (!found._source) throw refusal(reply);
  return { _index: found._index, _source: found._source };
}

/** Nothing if there is no such index, or if it was never sealed. */
export async function readIndexInfo(request: ClusterRequest, name: string): Promise<LiveIndex | undefined> {
  const found = await readReserved<Stored>(request, name, SETTINGS_ID);
  if (!found) return undefined;
  checkFormat(found._source.info.format);
  return { ...found._source, info: completeInfo(found._source.info), index: found._index };
}

export async function readVocabulary(request: ClusterRequest, index: string): Promise<string> {
  const found = await readReserved<{ vocabulary: string }>(request, index, VOCABULARY_ID);
  if (!found) throw new SearchError('stale_index', `The vocabulary of the index ${index} is missing.`);
  return found._source.vocabulary;
}
