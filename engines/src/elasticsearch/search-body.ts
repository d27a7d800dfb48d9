import { LIMITS, type Plan, type Sort, STEM_FIELDS } from '@freshfind/core';
import { CLASSIC_HIGHLIGHT, classicQuery } from './classic.ts';
import { PASSAGES, passageField, termsField } from './mapping.ts';
import { type Dialect, decayFunction, toDsl } from './query-dsl.ts';

const SORTS: Record<Sort, object[]> = {
  relevance: [{ _score: 'desc' }, { id: 'desc' }],
  newest: [{ id: 'desc' }],
  oldest: [{ created: 'asc' }, { id: 'desc' }],
};

// Each shard reports far more values than are shown, so that the counts hold on several shards.
const facet = (field: string, order?: object): object => ({
  terms: { field, size: LIMITS.facetValues, shard_size: 2000, order },
});
const FACETS = { tags: facet('term.keyword'), type: facet('type'), year: facet('year', { _key: 'desc' }) };

/**
 * A shard that has no word of a phrase leaves its pages out of that field's statistics, unless a term query asks about
 * the field too. These do, and match nothing.
 */
const COUNT_ALL_SHARDS = STEM_FIELDS.map((field) => ({ term: { [termsField(field)]: ' ' } }));

/** Brings each hit's best passage, and only that one, without touching its score. */
function passageQuery({ passageClues }: Plan, dialect: Dialect): object {
  const clues = passageClues.map((clue) =>
    toDsl({ kind: 'constant', ...clue }, { ...dialect, fieldName: passageField }),
  );
  const inner_hits = { size: 1, _source: false, stored_fields: [passageField('card')] };
  return { nested: { path: PASSAGES, query: { bool: { should: clues } }, score_mode: 'none', inner_hits } };
}

export function searchBody(plan: Plan, scoreScale: number): object {
  const dialect: Dialect = { fieldName: termsField, scoreScale, decay: decayFunction(plan, 'agesFrom') };
  const isClassic = plan.classic !== undefined;
  const must = plan.classic === undefined ? toDsl(plan.query, dialect) : classicQuery(plan.classic, plan);
  const filter = plan.filter.map((each) => toDsl(each, dialect));
  const passages = plan.passageClues.length > 0 ? [passageQuery(plan, dialect)] : [];
  const should = isClassic ? [] : [...COUNT_ALL_SHARDS, ...passages];
  return {
    query: filter.length + should.length === 0 ? must : { bool: { must, filter, should } },
    highlight: isClassic ? CLASSIC_HIGHLIGHT : undefined,
    aggs: { ...FACETS, tally: plan.tally && { filter: toDsl(plan.tally, dialect) } },
    from: plan.offset,
    size: plan.size,
    sort: SORTS[plan.sort],
    track_scores: plan.sort === 'relevance' ? undefined : true,
    track_total_hits: true,
    _source: false,
    stored_fields: ['card'],
  };
}
