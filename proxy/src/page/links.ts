import type { SearchRequest } from '@freshfind/core';
import { toParameters } from '../parameters.ts';

const NO_SITE = 'https://site.invalid';

/** The same search with some parameters changed, from its first page unless `page` is one of them. */
export function searchLink(query: SearchRequest, changes: Partial<SearchRequest>): string {
  return `?${new URLSearchParams(toParameters({ ...query, page: undefined, ...changes }))}`;
}

/** Gives nothing for a URL such as `javascript:…`, however it is spelt. */
export function pageLink(url: string, siteUrl: string | undefined): string | undefined {
  const base = siteUrl ?? NO_SITE;
  if (!URL.canParse(url, base)) return undefined;
  const { protocol, href } = new URL(url, base);
  if (protocol !== 'https:' && protocol !== 'http:') return undefined;
  return siteUrl ? href : url;
}

/** A relative image is found from its page. */
export function imageLink(image: string, pageUrl: string, siteUrl: string | undefined): string | undefined {
  const base = siteUrl ?? NO_SITE;
  if (!URL.canParse(pageUrl, base) || !URL.canParse(image, new URL(pageUrl, base).href)) return undefined;
  const { href, origin } = new URL(image, new URL(pageUrl, base));
  return pageLink(origin === NO_SITE ? href.slice(origin.length) : href, siteUrl);
}
