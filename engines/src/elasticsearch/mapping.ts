import { type Field, FORMAT_VERSION, VALUE_GAP } from '@freshfind/core';

/** Where a plan's field is stored. No name but `body` may end in "body", which `classic` matches by wildcard. */
export const termsField = (field: Field): string => `terms.${field}`;
export const PASSAGES = 'passages';
export const passageField = (name: string): string => `${PASSAGES}.${name}`;

/** Matches every page, and none of the reserved documents. */
export const PAGES_ONLY = { exists: { field: 'id' } };

/** Not a keyword, whose length some servers limit even where it is not indexed. */
const shown = { type: 'text', index: false, store: true };
/** With offsets, which the highlighter needs for a long page. */
const raw = { type: 'text', index_options: 'offsets' };
const stems = { type: 'text', analyzer: 'whitespace', position_increment_gap: VALUE_GAP };
const set = { type: 'text', analyzer: 'whitespace', index_options: 'docs', norms: false, similarity: 'rarity' };

const properties = {
  id: { type: 'integer' },
  url: { type: 'keyword', ignore_above: 8000 },
  title: raw,
  body: raw,
  term: { ...raw, fields: { keyword: { type: 'keyword', ignore_above: 8000 } } },
  type: { type: 'keyword', ignore_above: 8000 },
  lang: { type: 'keyword' },
  created: { type: 'date' },
  updated: { type: 'date' },
  agesFrom: { type: 'date' },
  year: { type: 'short' },
  boost: { type: 'float' },
  linked: { type: 'float' },
  series: { type: 'float' },
  roles: { type: 'keyword' },
  /** Each is `NAME:VALUE`. */
  filters: { type: 'keyword' },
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
      keys: { type: 'keyword', doc_values: false },
    },
  },
  [PASSAGES]: {
    type: 'nested',
    properties: { text: { ...stems, norms: false }, words: set, names: set, nameWords: set, card: shown },
  },
  /** Of the reserved documents. */
  probe: set,
};

export function indexDefinition({ shards, replicas }: { shards: number; replicas?: number }): {
  settings: object;
  mappings: object;
} {
  return {
    settings: {
      number_of_shards: shards,
      // By default a copy where there is a second node, and a green index where there is not.
      ...(replicas === undefined ? { auto_expand_replicas: '0-1' } : { number_of_replicas: replicas }),
      'mapping.nested_objects.limit': 1_000_000,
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
