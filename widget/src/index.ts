// The entry of `freshfind/widget`. It holds no engine: with `index`, the one in that folder is used.
export type { Facets, FacetValue, Hit, SearchRequest, SearchResponse, Segment, Sort } from '@freshfind/core';
export type { Mode, SearchDetail, SelectDetail } from './box/box.ts';
export type { Client, ClientOptions } from './client/client.ts';
export { ClientError } from './client/error.ts';
export { createClient, defineElement, FreshfindSearch, type FreshfindSearchProps } from './library.ts';
export { hitLink } from './links/hit-link.ts';
export type { Strings } from './strings/en.ts';
