import { DEFAULT_PAGE_SIZE, type Facets, type FacetValue, LIMITS, type SearchRequest } from '@freshfind/core';
import { html } from 'hono/html';
import { searchLink } from './links.ts';

export type Markup = ReturnType<typeof html>;

const SORT_LABELS = [
  ['relevance', 'Best match'],
  ['newest', 'Newest'],
  ['oldest', 'Oldest'],
] as const;
const FACET_VALUES_SHOWN = 12;
const PAGES_EACH_SIDE = 2;

export function sortLinks(query: SearchRequest): Markup {
  const links = SORT_LABELS.map(([sort, label]) =>
    choice(searchLink(query, { sort }), label, sort === (query.sort ?? 'relevance')),
  );
  return html`<nav aria-label="Sort">${links}</nav>`;
}

export function pager(query: SearchRequest, total: number): Markup | undefined {
  const { page = 1, size = DEFAULT_PAGE_SIZE } = query;
  const last = Math.min(Math.ceil(total / size), Math.floor(LIMITS.depth / size));
  if (last <= 1 && page === 1) return undefined;
  const to = (target: number): string => searchLink(query, { page: target });
  const nearby = Array.from({ length: last }, (_, i) => i + 1).filter(
    (number) => Math.abs(number - Math.min(page, last)) <= PAGES_EACH_SIDE,
  );
  return html`<nav aria-label="Pages">
    ${page > 1 && html`<a rel="prev" href="${to(Math.min(page - 1, last))}">Previous</a>`}
    ${nearby.map((number) => choice(to(number), String(number), number === page))}
    ${page < last && html`<a rel="next" href="${to(page + 1)}">Next</a>`}
  </nav>`;
}

/** Each value is a link that turns its filter on, or off again. */
export function facetLinks(query: SearchRequest, facets: Facets): Markup | undefined {
  const { tag: tags = [], type, from, to } = query;
  const groups = [
    group('Tags', facets.tags, tags, (value, on) =>
      searchLink(query, { tag: on ? tags.filter((tag) => !same(tag, value)) : [...tags, value] }),
    ),
    group('Type', facets.type, type ? [type] : [], (value, on) => searchLink(query, { type: on ? undefined : value })),
    group('Year', facets.year, from && from === to ? [from] : [], (value, on) =>
      searchLink(query, on ? { from: undefined, to: undefined } : { from: value, to: value }),
    ),
  ];
  return groups.some(Boolean) ? html`<aside aria-label="Filters">${groups}</aside>` : undefined;
}

function group(
  title: string,
  values: FacetValue[],
  chosen: string[],
  toggle: (value: string, on: boolean) => string,
): Markup | undefined {
  const isOn = (value: string): boolean => chosen.some((other) => same(other, value));
  const counted = values.filter(({ value }, place) => place < FACET_VALUES_SHOWN || isOn(value));
  // A filter that leaves no hit has no count, and must still be there to turn off.
  const uncounted = chosen.filter((value) => !counted.some((facet) => same(facet.value, value)));
  const items = [...uncounted.map((value) => ({ value, count: 0 })), ...counted].map(({ value, count }) => {
    const label = html`<bdi>${value}</bdi> <span class="count">${count}</span>`;
    return html`<li>${choice(toggle(value, isOn(value)), label, isOn(value))}</li>`;
  });
  return items.length > 0 ? html`<h2>${title}</h2><ul>${items}</ul>` : undefined;
}

function choice(href: string, label: string | Markup, current: boolean): Markup {
  return html`<a href="${href}"${current && html` aria-current="true"`}>${label}</a>`;
}

function same(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
