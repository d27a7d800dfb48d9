import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countIfKept, mergePostings } from './merge-postings.ts';
import { PostingsPool } from './postings-pool.ts';

const ascending = (a, b) => a - b;

function encode(pages) {
  const pool = new PostingsPool();
  for (const { page, positions } of pages.toSorted((a, b) => a.page - b.page))
    for (const position of positions.toSorted(ascending)) pool.add(0, page, position);
  return pages.length > 0 ? pool.bytes(0) : new Uint8Array();
}

test('merged postings are those that the same pages would get at once', () => {
  const entry = fc.record({
    page: fc.nat(40_000),
    positions: fc.uniqueArray(fc.nat(40_000), { minLength: 1 }),
    fate: fc.constantFrom('kept', 'dropped', 'added', 'replaced'),
  });
  const property = fc.property(fc.uniqueArray(entry, { selector: ({ page }) => page }), (pages) => {
    const among = (...fates) => pages.filter(({ fate }) => fates.includes(fate));
    const isKept = (number) => among('kept').some(({ page }) => page === number);
    const [earlier, lost] = [encode(among('kept', 'dropped', 'replaced')), among('dropped', 'replaced')];
    const dropped = new Map();
    const merged = mergePostings(earlier, encode(among('added', 'replaced')), isKept, dropped.set.bind(dropped));
    const expected = among('kept', 'added', 'replaced');
    expect(merged).toEqual({ pages: expected.length, postings: encode(expected) });
    expect(dropped).toEqual(new Map(lost.map(({ page, positions }) => [page, positions.length])));
    expect(countIfKept(earlier, isKept)).toBe(lost.length > 0 ? undefined : among('kept').length);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
