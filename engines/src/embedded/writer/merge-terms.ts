import { FIELDS, fieldOf } from '../format.ts';
import type { Shard } from '../shard.ts';
import { countIfKept, type IsKept, mergePostings } from './merge-postings.ts';
import type { TermEntry, TermList } from './term-writer.ts';

const NO_POSTINGS = new Uint8Array();

/** The terms that the kept pages have in an earlier index's shards, together with those of the other pages. */
export function mergeTerms(
  shards: Shard[],
  earlierFields: TermList['fields'],
  isKept: IsKept,
  fresh: TermList,
): TermList {
  const entries: TermEntry[] = [];
  const dropped = new Map(FIELDS.map((field) => [field, { pages: new Set<number>(), terms: 0 }]));
  let next = 0;
  for (const shard of shards) {
    shard.keys.forEach((key, index) => {
      while (next < fresh.entries.length && (fresh.entries[next] as TermEntry).key < key)
        entries.push(fresh.entries[next++] as TermEntry);
      const added = fresh.entries[next]?.key === key ? fresh.entries[next++] : undefined;
      const postings = shard.encoded(index);
      const pages = added ? undefined : countIfKept(postings, isKept);
      if (pages !== undefined) {
        entries.push({ key, pages, postings });
        return;
      }
      const lost = dropped.get(fieldOf(key)) as { pages: Set<number>; terms: number };
      const merged = mergePostings(postings, added?.postings ?? NO_POSTINGS, isKept, (page, positions) => {
        lost.pages.add(page);
        lost.terms += positions;
      });
      if (merged.pages > 0) entries.push({ key, ...merged });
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
