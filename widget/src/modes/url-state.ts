import type { SearchRequest, Sort } from '@freshfind/core';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { withParams } from '../client/params.ts';

export const SORTS: Sort[] = ['relevance', 'newest', 'oldest'];

export type PageRequest = SearchRequest & { tag: string[] };

/** Reads the parameters of `GET /search`, so that a plain form can lead here as well as to the proxy. */
export function readRequest(queryString: string): PageRequest {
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
    page: page > 1 ? page : undefined,
  };
}

export type Change = (changes: Partial<PageRequest>, isTyping?: boolean) => void;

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

  const change: Change = (changes, isTyping = false) => {
    const url = withParams(location.href, { ...request, page: undefined, ...changes });
    setQueryString(url.search);
    const replaces = (isTyping && wasTyping.current) || url.href === location.href;
    wasTyping.current = isTyping;
    history[replaces ? 'replaceState' : 'pushState'](history.state, '', url);
  };
  return [request, change];
}
