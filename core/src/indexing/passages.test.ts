import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitPassages } from './passages.ts';

const page = (body, sections = []) => ({ url: '/', title: 'Title', tags: [], body, sections });

test('passages hold the whole body, in order, and are short and well-formed', () => {
  const piece = fc
    .tuple(fc.constantFrom('word ', 'End. ', '\n', '𠮷', 'x'), fc.nat(900))
    .map(([text, times]) => text.repeat(times));
  const property = fc.property(fc.array(piece), (pieces) => {
    const texts = splitPassages(page(pieces.join('')))
      .flat()
      .map(({ text }) => text);
    expect(texts.join('').replace(/\s/g, '')).toBe(pieces.join('').replace(/\s/g, ''));
    expect(texts.filter((text) => text.length > 1500 || !text.isWellFormed())).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});

test('no passage reaches across a heading', () => {
  expect(splitPassages(page('Intro\nSetup\nRun it', [{ heading: 'Setup', anchor: 'setup', start: 6 }])).flat()).toEqual(
    [{ text: 'Intro' }, { text: 'Setup\nRun it', heading: 'Setup', anchor: 'setup' }],
  );
});
