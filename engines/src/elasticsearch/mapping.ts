import { type Field, FORMAT_VERSION, VALUE_GAP } from '@freshfind/core';

/** Where a plan's field is stored. No name but `body` may end in "body", which `classic` matches by wildcard. */
export const termsField = (field: Field): string => `terms.${field}`;
export const PASSAGES = 'passages';
export const passageField = (name: string): string => `${PASSAGES}.${name}`;

/** Matches every page, and none of the reserved documents. */
export const PAGES_ONLY = { exists: { field: 'id' } };

/** Not a keyword, whose length some servers limit even where it is not indexed. */
const shown = { type: 'text', index: false, store: true };
/** Lucene refuses a term of over 32,766 bytes. No request can name a value that long, so it is left out. */
const keyword = { type: 'keyword', ignore_above: 8000 };
/** With offsets, which the highlighter needs for a long page. */
const raw = { type: 'text', index_options: 'offsets' };
const stems = { type: 'text', analyzer: 'whitespace', position_increment_gap: VALUE_GAP };
const set = { type: 'text', analyzer: 'whitespace', index_options: 'docs', norms: false, similarity: 'rarity' };

const properties = {
  id: { type: 'integer' },
  url: keyword,
  title: raw,
  body: raw,
  term: { ...raw, fields: { keyword } },
  type: keyword,
  lang: keyword,
  created: { type: 'date' },
  updated: { type: 'date' },
  agesFrom: { type: 'date' },
  year: { type: 'short' },
  boost: { type: 'float' },
  linked: { type: 'float' },
  series: { type: 'float' },
  roles: { type: 'keyword' },
  /** Each is `NAME:VALUE`. */
  filters: keyword,
  /** What a hit shows, as JSON. Stored apart, so that fetching a hit does not parse the whole page. */
  card: shown,
  terms: {
    properties: {
      text: stems,
      title: stems,
      headings: stems,
      tags: stems,
      words: set,
      titleWords: set,
      names: set,
      nameWords: set,
      keys: { ...keyword, doc_values: false },
    },
  },
  [PASSAGES]: {
    type: 'nested',
    properties: { text: { ...stems, norms: false }, words: set, names: set, nameWords: set, card: shown },
  },
  /** Of the reserved documents. */
  probe: set,
};

const NESTED_LIMIT = 'mapping.nested_objects.limit';
const DEFAULT_NESTED_LIMIT = 10_000;

/** Where a host does not let the limit be raised, a huge page is found by all its words, but shows its first passages. */
export function withinNestedLimit(source: object, settings: Record<string, unknown>): object {
  const passages = (source as { [PASSAGES]?: object[] })[PASSAGES];
  if (!passages || NESTED_LIMIT in settings) return source;
  return { ...source, [PASSAGES]: passages.slice(0, DEFAULT_NESTED_LIMIT) };
}

export function indexDefinition({ shards, replicas }: { shards: number; replicas?: number }): {
  settings: Record<string, unknown>;
  mappings: object;
} {
  return {
    settings: {
      number_of_shards: shards,
      // By default a copy where there is a second node, and a green index where there is not.
      ...(replicas === undefined ? { auto_expand_replicas: '0-1' } : { number_of_replicas: replicas }),
      [NESTED_LIMIT]: 1_000_000,
      similarity: { rarity: { type: 'BM25', b: 0 } },
    },
    mappings: {
      _meta: { generator: 'freshfind', format: FORMAT_VERSION },
      dynamic: false,
      _source: { excludes: ['terms', 'card', PASSAGES] },
      properties,
    },
  };
}
