import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textFragment } from './text-fragment.ts';

/** Matches stand between asterisks. */
const fragmentOf = (text: string) =>
  textFragment(text.split('*').map((part, index) => ({ text: part, match: index % 2 === 1 })));

test.each([
  ['nothing without a match', 'Only the title matched', ''],
  ['a match with a word of each side', 'Feed the red *fox* at dusk', ':~:text=red-,fox,-at'],
  ['the first of several matches', 'a *quick* *red* *fox* ran', ':~:text=a-,quick,-red'],
  ['the rest of a word that matched in part', 'a Retry*Policy*, then', ':~:text=Retry-,Policy,-%2C'],
  ['no neighbour that was cut', '…ed *fox* ru…', ':~:text=fox'],
  ['no neighbour that a generator may have changed', 'den -- *fox* ran...', ':~:text=fox'],
  ['the characters of the syntax escaped', 'a&b *read-only* x,y', ':~:text=a%26b-,read%2Donly,-x%2Cy'],
])('a text fragment has %s', (_, excerpt, fragment) => {
  expect(fragmentOf(excerpt)).toBe(fragment);
});

test('in text without spaces the neighbours end at punctuation', () => {
  expect(decodeURIComponent(fragmentOf('首先，配置*数据库*连接。然后'))).toBe(':~:text=配置-,数据库,-连接');
});

test('any excerpt gives a well-formed directive or none', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', '-', ',', '&', '%', '…', '。', '😀', '\ud83d') });
  fc.assert(
    fc.property(fc.array(fc.record({ text, match: fc.boolean() })), (excerpt) => {
      expect(textFragment(excerpt)).toMatch(/^(:~:text=([^-,&]+-,)?[^-,&]+(,[^-,&]+)?(,-[^-,&]+)?)?$/);
    }),
    { seed: 1, numRuns: 500 },
  );
});
