import { parsePeriod } from '../period.ts';
import type { Query, StemField } from '../plan.ts';
import type { FilterClause, ParsedQuery } from '../query/syntax.ts';
import type { SearchRequest } from '../request.ts';
import { languageKey, tagKey, typeKey } from '../text/terms.ts';
import type { Matcher } from './matcher.ts';
import { any, not, term } from './queries.ts';

const KEYS = { tag: tagKey, type: typeKey, lang: languageKey };

function clauseFilter(clause: FilterClause): Query {
  const query: Query =
    'value' in clause
      ? term('keys', KEYS[clause.name](clause.value))
      : { kind: 'created', [clause.name === 'after' ? 'start' : 'end']: clause.time };
  return clause.negated ? not(query) : query;
}

/** The filters that came as parameters. */
export function requestFilters({ tag = [], type, lang, from, to }: SearchRequest): Query[] {
  const keys = [...tag.filter(Boolean).map(tagKey), type && typeKey(type), lang && languageKey(lang)];
  const filters = keys.flatMap((key) => (key ? [term('keys', key)] : []));
  const [start, end] = [parsePeriod(from ?? '')?.start, parsePeriod(to ?? '')?.end];
  return from || to ? [...filters, { kind: 'created', start, end }] : filters;
}

/** The filters and exclusions that were typed. */
export function typedFilters({ filters, excluded }: ParsedQuery, matcher: Matcher): Query[] {
  const exclusions = excluded.map((item) => {
    const fields: StemField[] = item.titleOnly ? ['title'] : ['text', 'tags'];
    return not(
      matcher.inOrder(
        item,
        fields.map((field) => [field, 1]),
      ),
    );
  });
  return [...filters.map((clauses) => any(clauses.map(clauseFilter))), ...exclusions];
}
