import type { DEFAULT_PAGE_SIZE, LIMITS, SearchRequest, Sort } from '@freshfind/core';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { withParams } from '../client/params.ts';

const DEPTH: typeof LIMITS.depth = 1000;
export const PAGE_SIZE: typeof DEFAULT_PAGE_SIZE = 10;
export const MAX_PAGE: number = DEPTH / PAGE_SIZE;
export const SORTS: Sort[] = ['relevance', 'newest', 'oldest'];

export type PageRequest = SearchRequest & { tag: string[] };

/** Reads the parameters of `GET /search`, so that a plain form can lead here as well as to the proxy. */
function readRequest(queryString: string): PageRequest {
  const params = new URLSearchParams(queryString);
  const get = (name: string): string | undefined => params.get(name) || undefined;
  const page = Math.floor(Number(get('page')));
  return {
    q: get('q') ?? '',
    tag: [...new Set(params.getAll('tag'))].filter(Boolean),
    type: get('type'),
    from: get('from'),
    to: get('to'),
    sort: SORTS.slice(1).find((sort) => sort === get('sort')),
    page: page > 1 ? Math.min(page, MAX_PAGE) : undefined,
  };
}

export type Change = (changes: Partial<PageRequest>, kind?: 'typing' | 'replace') => void;

/** The request in the address bar. Each change is a step for Back, and a run of keystrokes is one change. */
export function useUrlState(): [PageRequest, Change] {
  const [queryString, setQueryString] = useState(location.search);
  const wasTyping = useRef(false);
  const request = readRequest(queryString);

  useLayoutEffect(() => {
    const onPopState = (): void => {
      wasTyping.current = false;
      setQueryString(location.search);
    };
    addEventListener('popstate', onPopState);
    return () => removeEventListener('popstate', onPopState);
  }, []);

  const change: Change = (changes, kind) => {
    const isTyping = kind === 'typing';
    const url = withParams(location.href, { ...request, page: undefined, ...changes });
    setQueryString(url.search);
    const replaces = kind === 'replace' || (isTyping && wasTyping.current) || url.href === location.href;
    wasTyping.current = isTyping;
    history[replaces ? 'replaceState' : 'pushState'](history.state, '', url);
  };
  return [request, change];
}
