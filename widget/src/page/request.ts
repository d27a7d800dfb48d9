import type { DEFAULT_PAGE_SIZE, LIMITS, SearchRequest, Sort } from '@freshfind/core';
import type { Box } from '../box/box.ts';

const DEPTH: typeof LIMITS.depth = 1000;
export const PAGE_SIZE: typeof DEFAULT_PAGE_SIZE = 10;
export const MAX_PAGE: number = DEPTH / PAGE_SIZE;
export const SORTS: Sort[] = ['relevance', 'newest', 'oldest'];

/** Reads the parameters of `GET /search`, so that a plain form can lead here as well as to the proxy. */
export function readRequest(queryString: string): SearchRequest {
  const params = new URLSearchParams(queryString);
  const get = (name: string): string | undefined => params.get(name) || undefined;
  const all = (name: string): string[] | undefined => {
    const values = [...new Set(params.getAll(name))].filter(Boolean);
    return values.length > 0 ? values : undefined;
  };
  const page = Math.floor(Number(get('page')));
  return {
    q: get('q') ?? '',
    tag: all('tag'),
    type: get('type'),
    filter: all('filter'),
    path: get('path'),
    from: get('from'),
    to: get('to'),
    year: all('year'),
    sort: SORTS.slice(1).find((sort) => sort === get('sort')),
    page: page > 1 ? Math.min(page, MAX_PAGE) : undefined,
  };
}

export function fixesName({ filter = [] }: Box['fixed'], name: string): boolean {
  return filter.some((each) => filterName(each) === filterName(name));
}

function filterName(filter: string): string {
  return filter.replace(/:.*/s, '').trim().toLowerCase();
}

/** The visitor's part of a request. Values of one name are alternatives, so theirs would widen what the owner fixed. */
export function withoutFixed(request: SearchRequest, fixed: Box['fixed']): SearchRequest {
  const filter = request.filter?.filter((each) => !fixesName(fixed, each));
  return { ...request, filter: filter?.[0] ? filter : undefined, path: fixed.path ? undefined : request.path };
}

export function withFixed(request: SearchRequest, { filter, path = request.path }: Box['fixed']): SearchRequest {
  return {
    ...request,
    q: request.q.trim(),
    path,
    filter: filter ? [...filter, ...(request.filter ?? [])] : request.filter,
  };
}
