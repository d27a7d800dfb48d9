import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finishDraft } from './draft-to-document.ts';
import { urlOfPath, withBase } from './urls.ts';

const finish = (draft) => finishDraft({ url: '/a/', title: 'A', ...draft });

test('a draft with only a URL and a title gets empty text and lists', () => {
  expect(finish({ description: ' ', boost: 1 })).toStrictEqual({
    url: '/a/',
    title: 'A',
    body: '',
    tags: [],
    sections: [],
  });
});

test('white space is tidied, and sections still start at their headings', () => {
  const body = '  Intro \t text\r\n\n\n Setup \n\nSteps\u00a0here ';
  expect(
    finish({ body, sections: [{ heading: 'Setup', anchor: 'setup', start: body.indexOf('Setup') }] }),
  ).toMatchObject({
    body: 'Intro text\nSetup\nSteps here',
    sections: [{ heading: 'Setup', anchor: 'setup', start: 11 }],
  });
});

test('control characters and the characters that mark matches never get through', () => {
  const text = 'a\u001b[32m\u001b\u0000\ue000b\ue001\u009b';
  expect(finish({ title: text, body: text, tags: [text], description: text })).toMatchObject({
    title: 'ab',
    body: 'ab',
    tags: ['ab'],
    description: 'ab',
  });
});

test('a tag is kept once, in its first spelling', () => {
  expect(finish({ tags: ['Drupal', ' drupal ', '', 'Cafe\u0301', 'café'] }).tags).toEqual(['Drupal', 'Café']);
});

test.each([
  ['EN_US', 'en-US'],
  ['zh-Hans', 'zh-Hans'],
  ['und', undefined],
  ['{{ lang }}', undefined],
])('the language %s is %s', (lang, expected) => {
  expect(finish({ lang }).lang).toBe(expected);
});

test.each([
  ['/café au lait/', '/caf%C3%A9%20au%20lait/'],
  ['/caf%c3%a9/', '/caf%C3%A9/'],
  ['/100%/', '/100%25/'],
  ['blog/a', '/blog/a'],
  ['./a?x=1#top', '/a?x=1#top'],
  ['/\\host/"<a>', '/%5Chost/%22%3Ca%3E'],
  ['https://example.org/ü', 'https://example.org/%C3%BC'],
])('the URL %s is encoded once', (url, expected) => {
  expect(finish({ url }).url).toBe(expected);
});

test.each(['javascript:alert(1)', ' JavaScript:alert(1)', 'data:text/html,x', 'file:///a', 'https://a b/'])(
  'the URL %s is refused',
  (url) => {
    expect(() => finish({ url })).toThrow(/not that of a web page/);
  },
);

test.each([
  [{ url: `/${'a'.repeat(2000)}` }, /URL is over the limit of 2000/],
  [{ title: 'a'.repeat(2001) }, /over the limit of 2000/],
  [{ tags: ['a'.repeat(501)] }, /over the limit of 500/],
  [{ tags: Array.from({ length: 1001 }, (_, n) => `t${n}`) }, /more than 1000 tags/],
])('input past a limit is refused with the limit (%#)', (draft, message) => {
  expect(() => finish(draft)).toThrow(message);
});

test.each(['/handbook', '/handbook/', 'handbook'])('the base %s is applied once', (base) => {
  expect(withBase('/a/', base)).toBe('/handbook/a/');
});

test('a base may be an address, and leaves other addresses alone', () => {
  expect(withBase('/a/', 'https://example.org')).toBe('https://example.org/a/');
  expect(withBase('https://example.com/a/', 'https://example.org')).toBe('https://example.com/a/');
});

test("a file's URL leads back to the file, whatever its name", () => {
  const names = fc.string({ unit: 'grapheme', minLength: 1 }).filter((name) => !/^\.*$|\//.test(name));
  const leadsBack = (name) => {
    const { pathname } = new URL(finish({ url: urlOfPath(name) }).url, 'https://example.org');
    expect(decodeURIComponent(pathname)).toBe(`/${name}`);
  };
  fc.assert(fc.property(names, leadsBack), { seed: 1, examples: [['a#b?c%20d.html']] });
});

test('finishing a finished document changes nothing', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', ' ', '\n', '\r', '\t', '\0', '\u00a0', '\ud800', '😀', '%', '/'),
  });
  const section = fc.record({ heading: text, anchor: text, start: fc.nat(12) });
  const drafts = fc.record({
    url: text.map((path) => `/a${path}`),
    title: text,
    body: text,
    tags: fc.array(text),
    sections: fc.array(section),
  });
  fc.assert(
    fc.property(drafts, (draft) => void expect(finishDraft(finishDraft(draft))).toEqual(finishDraft(draft))),
    { seed: 1, numRuns: 500 },
  );
});
