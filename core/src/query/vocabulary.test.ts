import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Vocabulary } from './vocabulary.ts';

function distance(a, b) {
  if (!a || !b) return a.length + b.length;
  const swapped = a[1] && a[0] === b[1] && a[1] === b[0] ? 1 + distance(a.slice(2), b.slice(2)) : Infinity;
  return Math.min(
    swapped,
    (a[0] === b[0] ? 0 : 1) + distance(a.slice(1), b.slice(1)),
    1 + distance(a.slice(1), b),
    1 + distance(a, b.slice(1)),
  );
}

const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength: 1, maxLength: 6 });

test('neighbours are the words that a plain comparison with each one finds', () => {
  const property = fc.property(
    fc.uniqueArray(word, { maxLength: 25, size: 'max' }),
    word,
    fc.integer({ min: 1, max: 2 }),
    (words, typed, most) => {
      const expected = words.sort().flatMap((each) => {
        const prefixEdits = Math.min(
          ...Array.from({ length: each.length + 1 }, (_, length) => distance(typed, each.slice(0, length))),
        );
        return prefixEdits <= most ? [[each, prefixEdits, Math.min(most + 1, distance(typed, each))]] : [];
      });
      const found = new Vocabulary(words.map((each) => `${each} 1`).join('\n')).neighbours(typed, most);
      expect(found.map((each) => [each.word, each.prefixEdits, Math.min(most + 1, each.edits)])).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});
