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

test("the text after a term's entry belongs to the section around it, or to the page", () => {
  const body = 'a\nof a\nof page\nH\nb\nc\nof c\nof b\nof H';
  const term = (name, entry) => ({ heading: name, anchor: name, start: body.indexOf(entry), length: entry.length });
  const heading = { heading: 'H', anchor: 'h', start: body.indexOf('H') };
  const sections = [term('a', 'a\nof a'), heading, term('b', 'b\nc\nof c\nof b'), term('c', 'c\nof c')];
  expect(
    splitPassages(page(body, sections)).flatMap((group) => group.map(({ text, anchor }) => [text, anchor])),
  ).toEqual([
    ['a\nof a', 'a'],
    ['of page', undefined],
    ['H', 'h'],
    ['b', 'b'],
    ['c\nof c', 'c'],
    ['of b', 'b'],
    ['of H', 'h'],
  ]);
});

test('far below its heading, the text after a term keeps that heading and opens at the term', () => {
  const entry = `a\n${'word '.repeat(299)}end`;
  const sections = [
    { heading: 'H', anchor: 'h', start: 0 },
    { heading: 'a', anchor: 'a', start: 2, length: entry.length },
  ];
  const passages = splitPassages(page(`H\n${entry}\nof H`, sections)).flat();
  expect(passages.at(-1)).toEqual({ text: 'of H', heading: 'H', anchor: 'a' });
});

test('a heading with no text is followed by the next text, and no more', () => {
  const body = 'A\nB\nC\nof C\nD\nof D\nE';
  const sections = [...'ABCDE'].map((heading) => ({ heading, anchor: heading, start: body.indexOf(heading) }));
  const passages = splitPassages(page(body, sections)).flat();
  expect(passages.map(({ following }) => following?.text)).toEqual(['B\nC\nof C', 'C\nof C', ...Array(3)]);
});
