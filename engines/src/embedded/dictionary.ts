import { type Field, lowerBound, type Query } from '@freshfind/core';
import type { DataFiles } from './files.ts';
import { type Catalog, keyPrefix, keySuffix, termKey } from './format.ts';
import { NO_POSTINGS, type Postings } from './postings.ts';
import { Shard } from './shard.ts';

/** The terms of a plan, all at hand. */
export interface Terms {
  get(field: Field, term: string): Postings;
  startingWith(field: Field, prefix: string): Postings[];
}

const LAST_CHARACTER = '\uffff';

/** Calls back with the first and last key of each stretch of the dictionary that a query reads. */
function visitKeys(query: Query, visit: (first: string, last?: string) => void): void {
  const visitAll = (queries: Query[] = []): void => {
    for (const each of queries) visitKeys(each, visit);
  };
  if ('term' in query) visit(termKey(query.field, query.term));
  if ('terms' in query) for (const term of query.terms) if (term !== null) visit(termKey(query.field, term));
  if ('prefix' in query)
    visit(keyPrefix(query.field, query.prefix), keyPrefix(query.field, query.prefix) + LAST_CHARACTER);
  if ('query' in query) visitAll([query.query]);
  if ('queries' in query) visitAll(query.queries);
  if ('required' in query)
    for (const list of [query.required, query.optional, query.filter, query.excluded]) visitAll(list);
  if ('factor' in query && query.factor.when) visitAll([query.factor.when]);
}

/** A plan asks for each term several times, and again for each hit's passage. */
function remembering<Found>(find: (field: Field, text: string) => Found): typeof find {
  const known: Partial<Record<Field, Map<string, Found>>> = {};
  return (field, text) => {
    known[field] ??= new Map();
    const found = known[field].get(text) ?? find(field, text);
    known[field].set(text, found);
    return found;
  };
}

/** Fetches, all at once, the shards that the queries need and no others. */
export async function loadTerms(queries: Query[], { shardStarts, shards }: Catalog, files: DataFiles): Promise<Terms> {
  const shardOf = (key: string): number => {
    const index = lowerBound(shardStarts, key);
    return shardStarts[index] === key ? index : index - 1;
  };
  const shardsOf = (first: string, last: string = first): number[] => {
    const from = shardOf(first);
    return Array.from({ length: shardOf(last) - from + 1 }, (_, step) => from + step);
  };
  const needed = new Set<number>();
  for (const query of queries) {
    visitKeys(query, (first, last) => {
      for (const index of shardsOf(first, last)) needed.add(index);
    });
  }
  const loaded: Shard[] = [];
  await Promise.all(
    [...needed].map(async (index) => {
      loaded[index] = await files.get(shards[index] as string, (bytes) => new Shard(bytes));
    }),
  );

  function get(field: Field, term: string): Postings {
    const key = termKey(field, term);
    const shard = loaded[shardOf(key)] as Shard;
    const index = lowerBound(shard.keys, key);
    return shard.keys[index] === key ? shard.postings(index) : NO_POSTINGS;
  }

  function startingWith(field: Field, prefix: string): Postings[] {
    const [start, end] = [keyPrefix(field, prefix), keySuffix(field)];
    const found: Postings[] = [];
    for (const shard of shardsOf(start, start + LAST_CHARACTER).map((index) => loaded[index] as Shard)) {
      for (let index = lowerBound(shard.keys, start); shard.keys[index]?.startsWith(start); index++) {
        if (shard.keys[index]?.endsWith(end)) found.push(shard.postings(index));
      }
    }
    return found;
  }

  return { get: remembering(get), startingWith: remembering(startingWith) };
}
