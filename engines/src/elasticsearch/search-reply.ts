import {
  type EngineHit,
  type FacetValue,
  filterFacets,
  type Passage,
  type Plan,
  type PlanResult,
  SearchError,
} from '@freshfind/core';
import { classicHighlight } from './classic.ts';
import { PASSAGES, passageField } from './mapping.ts';
import type { PageCard } from './records.ts';
import { filterFacetName } from './search-body.ts';

interface ReplyHit {
  _score: number | null;
  fields: Record<string, string[]>;
  highlight?: Record<string, string[]>;
  inner_hits?: Record<string, { hits: { hits: Pick<ReplyHit, 'fields'>[] } }>;
}

interface Buckets {
  buckets: { key: string | number; doc_count: number }[];
}

export interface SearchReply {
  timed_out: boolean;
  _shards?: { total: number; successful: number };
  hits: { total: { value: number }; hits: ReplyHit[] };
  aggregations: {
    tags: Buckets;
    type: Buckets;
    year: Buckets;
    tally?: { doc_count: number };
    [filter: `filter${number}`]: Buckets;
  };
}

function toHit({ _score, fields, highlight, inner_hits }: ReplyHit): EngineHit {
  const card = JSON.parse(fields.card?.[0] ?? '') as PageCard;
  const [passage = card.passage, ...runnersUp] = (inner_hits?.[PASSAGES]?.hits.hits ?? []).map(
    (each) => JSON.parse(each.fields[passageField('card')]?.[0] ?? '') as Passage,
  );
  return {
    ...card,
    score: _score ?? 0,
    passage,
    runnersUp,
    highlight: highlight && classicHighlight(highlight, card),
  };
}

const toFacet = ({ buckets }: Buckets, prefix: string = ''): FacetValue[] =>
  buckets.map(({ key, doc_count }) => ({ value: String(key).slice(prefix.length), count: doc_count }));

export function toResult({ timed_out, _shards, hits, aggregations }: SearchReply, plan: Plan): PlanResult {
  if (timed_out) throw new SearchError('timeout', 'The cluster gave up on the search before it was done.');
  if (!_shards || _shards.successful < _shards.total) {
    throw new SearchError('unavailable', 'Not all shards of the index answered. Check the health of the cluster.');
  }
  const { tags, type, year, tally } = aggregations;
  return {
    total: hits.total.value,
    tally: tally?.doc_count ?? 0,
    hits: hits.hits.map(toHit),
    facets: {
      tags: toFacet(tags),
      type: toFacet(type),
      year: toFacet(year),
      ...filterFacets(plan.filterFacets, (name, index) =>
        toFacet(aggregations[filterFacetName(index)] as Buckets, `${name}:`),
      ),
    },
  };
}
