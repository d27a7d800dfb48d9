import type { SearchRequest } from '@freshfind/core';
import { toParameters } from '../parameters.ts';

/** The same search with some parameters changed, from its first page unless `page` is one of them. */
export function searchLink(query: SearchRequest, changes: Partial<SearchRequest>): string {
  return `?${new URLSearchParams(toParameters({ ...query, page: undefined, ...changes }))}`;
}

/** Gives nothing for a URL such as `javascript:…`, however it is spelt. */
export function pageLink(url: string, siteUrl: string | undefined): string | undefined {
  const base = siteUrl ?? 'https://site.invalid';
  if (!URL.canParse(url, base)) return undefined;
  const { protocol, href } = new URL(url, base);
  if (protocol !== 'https:' && protocol !== 'http:') return undefined;
  return siteUrl ? href : url;
}
