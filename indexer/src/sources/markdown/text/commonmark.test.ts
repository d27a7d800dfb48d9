import { tests } from 'commonmark-spec';
import { expect, it } from 'vitest';
import { htmlToText } from '../../html/fragment.ts';
import { markdownToText } from './to-text.ts';

const withTabs = (text) => text.replaceAll('→', '\t');
const wordsOf = ({ body }) => body.match(/[\p{L}\p{N}]+/gu)?.join(' ') ?? '';

it("gives the words of each of CommonMark's examples", () => {
  const differences = tests
    .map(({ number, markdown, html }) => ({
      number,
      ours: wordsOf(markdownToText(withTabs(markdown))),
      theirs: wordsOf(htmlToText(withTabs(html))),
    }))
    .filter(({ ours, theirs }) => ours !== theirs);
  expect(tests.length).toBeGreaterThan(600);
  expect(differences).toEqual([]);
});
