import { FIELDS, fieldOf } from '../format.ts';
import { decodePostings, NO_POSTINGS, type Postings } from '../postings.ts';
import type { Shard } from '../shard.ts';
import { PostingsPool } from './postings-pool.ts';
import type { TermEntry, TermList } from './term-writer.ts';

type IsKept = (page: number) => boolean;

function mergePostings(earlier: Postings, isKept: IsKept, fresh: Postings, pool: PostingsPool, list: number): void {
  const copyPage = ({ pages, offsets, positions }: Postings, index: number): void => {
    const [page, end] = [pages[index] as number, offsets[index + 1] as number];
    for (let at = offsets[index] as number; at < end; at++) pool.add(list, page, positions[at] as number);
  };
  let next = 0;
  earlier.pages.forEach((page, index) => {
    if (!isKept(page)) return;
    while (next < fresh.pages.length && (fresh.pages[next] as number) < page) copyPage(fresh, next++);
    copyPage(earlier, index);
  });
  while (next < fresh.pages.length) copyPage(fresh, next++);
}

/** The terms that the kept pages have in an earlier index's shards, together with those of the other pages. */
export function mergeTerms(
  shards: Shard[],
  earlierFields: TermList['fields'],
  isKept: IsKept,
  fresh: TermList,
): TermList {
  const entries: TermEntry[] = [];
  const dropped = new Map(FIELDS.map((field) => [field, { pages: new Set<number>(), terms: 0 }]));
  const pool = new PostingsPool();
  let [next, lists] = [0, 0];
  for (const shard of shards) {
    shard.keys.forEach((key, index) => {
      while (next < fresh.entries.length && (fresh.entries[next] as TermEntry).key < key)
        entries.push(fresh.entries[next++] as TermEntry);
      const added = fresh.entries[next]?.key === key ? fresh.entries[next++] : undefined;
      const encoded = shard.encoded(index);
      const postings = decodePostings(encoded);
      if (!added && postings.pages.every(isKept)) {
        entries.push({ key, pages: postings.pages.length, postings: encoded });
        return;
      }
      const lost = dropped.get(fieldOf(key)) as { pages: Set<number>; terms: number };
      postings.pages.forEach((page, at) => {
        if (isKept(page)) return;
        lost.pages.add(page);
        lost.terms += (postings.offsets[at + 1] as number) - (postings.offsets[at] as number);
      });
      const list = lists++;
      mergePostings(postings, isKept, added ? decodePostings(added.postings) : NO_POSTINGS, pool, list);
      if (pool.pages(list) > 0) entries.push({ key, pages: pool.pages(list), postings: pool.bytes(list) });
    });
  }
  const fields = { ...fresh.fields };
  for (const [field, lost] of dropped) {
    const [before, added] = [earlierFields[field], fresh.fields[field]];
    fields[field] = {
      pages: before.pages - lost.pages.size + added.pages,
      terms: before.terms - lost.terms + added.terms,
    };
  }
  return { entries: entries.concat(fresh.entries.slice(next)), fields };
}
