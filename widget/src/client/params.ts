import type { SearchRequest } from '@freshfind/core';

/** `base` with the request as its query string. Parameters that the request does not name are kept. */
export function withParams(base: string, request: SearchRequest): URL {
  const url = new URL(base, document.baseURI);
  for (const [name, values] of Object.entries(request)) {
    url.searchParams.delete(name);
    for (const value of [values].flat()) if (value) url.searchParams.append(name, value);
  }
  return url;
}
