import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { htmlToText } from '../../html/fragment.ts';
import { readParts } from './blocks.ts';
import { renderParts } from './render.ts';
import { Stash } from './stash.ts';
import { parseMarkdown } from './syntax.ts';

const textOf = (parts, markdown) => htmlToText(renderParts(parts, markdown, new Stash(), { anchors: 'github' }));
const inParts = (markdown, isMdx = false) => textOf(readParts(markdown, isMdx), markdown);
const whole = (markdown, isMdx = false) =>
  textOf([{ kind: 'parsed', source: markdown, blocks: parseMarkdown(markdown, isMdx).children }], markdown);

const WORDS = ['word', 'two words', 'é', '1', ' ', ' ', '.', ', ', '(', ')', '!', ':', '-', 'a_b', '"', '>', '|', '&'];
const MARKUP = ['`a*b`', '[text](/url)', '[Ref]', '[text][ref]', '[ref][]', ' *em* ', ' **strong** ', ' _em_ '];
const STRAY = ['*', '**', '_', '`', '``', '[', ']', '](', '\\', '&amp;', '<b>', '</b>', '~~', '#', '![a](b)', '  '];
const OPENINGS = [
  '- ',
  '* ',
  '  - ',
  '    - ',
  '1. ',
  '2. ',
  '> ',
  '>',
  '> - ',
  '  > ',
  '# ',
  '### ',
  '  ',
  '    ',
  '\t',
  '<div>',
  '<p>',
];
const LINES = [
  '```',
  '```js',
  '````',
  '~~~',
  '  ```',
  '---',
  '===',
  '<!--',
  '-->',
  '<pre>',
  '</pre>',
  '|-|-|',
  ' ',
  '-',
];

const oneOf = (...weighted) =>
  fc.oneof(...weighted.map(([weight, values]) => ({ weight, arbitrary: fc.constantFrom(...values) })));
const inline = fc.array(oneOf([8, WORDS], [4, MARKUP], [1, STRAY]), { minLength: 1, maxLength: 6 });
const textLine = fc
  .tuple(oneOf([1, ['']], [1, OPENINGS]), inline)
  .map(([opening, pieces]) => opening + pieces.join(''));
const line = fc.oneof({ weight: 3, arbitrary: textLine }, { weight: 2, arbitrary: oneOf([3, ['']], [1, LINES]) });
const page = fc.array(line, { maxLength: 12, size: 'max' }).map((lines) => `[ref]: /url\n\n${lines.join('\n')}\n`);

describe('reading a page in parts', () => {
  it('gives the text and sections that remark gives for the whole', () => {
    fc.assert(
      fc.property(page, fc.boolean(), (markdown, isMdx) => {
        // After indented code, remark misses a list that CommonMark sees.
        fc.pre(!/^( {4}|\t).*\n\s*([-*>\d])/m.test(markdown));
        expect(inParts(markdown, isMdx)).toEqual(whole(markdown, isMdx));
      }),
      { seed: 4, numRuns: 1000 },
    );
  });

  it('keeps ordinary blocks away from remark', () => {
    const markdown =
      '## A `b`\n\nSee [a](/b) and *c*.\n\n- One\n- Two\n\n```\nx\n\ny\n```\n\n<div>z</div>\n\n> Quoted\n\n![a](b)\n';
    const kinds = Array.from(readParts(markdown, false), ({ kind }) => kind);
    expect(kinds).toEqual(['heading', 'text', 'text', 'text', 'raw', 'text', 'parsed']);
  });

  it.each([
    ['table', `a | b\n-|-\n${'c | d\n'.repeat(2100)}`],
    ['code block', `Text\n~~~\n${'- *a*\n'.repeat(450)}~~~\n*After*\n`],
    ['comment', `Text\n<!--\n${'- hidden\n'.repeat(450)}-->\nAfter\n`],
    ['HTML block', `<section>\n${'*a*\n'.repeat(2100)}</section>\n`],
  ])('goes on with a %s that is longer than a part', (_, markdown) => {
    expect(inParts(markdown).body).toBe(whole(markdown).body);
  });
});
