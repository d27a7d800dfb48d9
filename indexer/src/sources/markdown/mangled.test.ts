import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FreshfindError } from '../../errors.ts';
import { InvalidFileError } from '../shared/reader.ts';
import { parseText, read } from './testing/read.ts';
import { HEADINGS, HUGO, HUGO_LANGUAGES, JEKYLL, page } from './testing/sites.ts';

const PIECES = [
  ...'--- +++ {{ }} {% %} {{< >}} { } ` ``` ~~~ * _ [ ] ( ) < > <!-- </ <A | : ::: " & *a &a # \\ / % \0 \ud800'.split(
    ' ',
  ),
  ...[
    '\n',
    '\n\n',
    '    ',
    '- ',
    '{% raw %}',
    '{% endraw %}',
    'import ',
    '!!! a',
    '\ufdd00\ufdd1',
    '__proto__',
    '[]',
    '{}',
  ],
];

const DIALECTS = [
  { flavour: 'jekyll', templates: 'liquid' },
  { flavour: 'docusaurus', mdx: true },
  { flavour: 'mkdocs', templates: 'hugo' },
  { flavour: 'obsidian', templates: 'tera' },
];

/** The text with a few stretches replaced by syntax. */
const mangled = (text) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(8), fc.constantFrom(...PIECES)), { minLength: 1, maxLength: 8 })
    .map((edits) =>
      edits.reduce((result, [at, cut, piece]) => result.slice(0, at) + piece + result.slice(at + cut), text),
    );

/** The page, or undefined for a refusal. Any other error fails the test. */
function parsedOrRefused(markdown, dialect) {
  try {
    return parseText(markdown, dialect);
  } catch (error) {
    if (!(error instanceof InvalidFileError)) throw error;
  }
}

describe('mangled input', () => {
  it('gives a sound page or a refusal', () => {
    const samples = [
      page('title: A\ntags: [b, c]\nd: &e {f: 1}\ng: *e', HEADINGS),
      '+++\ntitle = "A"\ndate = 2024-03-01\n+++\n{% raw %}`{{ a }}`{% endraw %}\n\n!!! note "B"\n\n    - c\n\n|d|\n|-|\n',
      '{"title": "A"}\nimport B from "b"\n\n<B c={{ d: 1 }}>\n## E {#f}\n</B>\n\n```\ng\n```\n',
    ];
    fc.assert(
      fc.property(fc.oneof(...samples.map(mangled)), fc.constantFrom(...DIALECTS), (markdown, dialect) => {
        const { body = '', sections = [] } = parsedOrRefused(markdown, dialect) ?? {};
        expect(body).not.toMatch(/[\ufdd0-\ufdd2]/);
        for (const { heading, start } of sections) expect(body.startsWith(heading, start)).toBe(true);
      }),
      { seed: 7, numRuns: 600 },
    );
  });

  it.each([
    ['hugo.toml', HUGO, 'content/posts/a.md'],
    ['config/_default/config.yaml', HUGO_LANGUAGES, 'content/blog/2024-03-01-first.fr.md'],
    ['_config.yml', JEKYLL, '_posts/2024-03-04-zoned.md'],
  ])('in %s gives pages or a message', async (config, site, post) => {
    await fc.assert(
      fc.asyncProperty(mangled(site[config]), mangled(site[post]), async (configText, postText) => {
        const files = { [config]: configText, [post]: postText, [post.replace('.md', '2.md')]: site[post] };
        const outcome = await read(files, { skipInvalid: true }).catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(FreshfindError);
        else for (const { url } of outcome.pages) expect(url).toMatch(/^(\/|https:)\S*$/);
      }),
      { seed: 7, numRuns: 60 },
    );
  });
});

// On these, a careless pattern or parser takes quadratic time or worse.
describe('input that is costly to parse', () => {
  const RUNS = [
    '{{ ',
    '{{< ',
    '{% ',
    '{# ',
    '{% raw %}',
    '{% comment ',
    '{{</* ',
    '{: ',
    '{',
    ' ',
    '\n',
    ':',
    '[^',
    '<a ',
    '<A b={',
  ];

  it.each([...RUNS, '`', '`a``', '/* ', '"', '<h1>', '</a', '-', '| ', '#', 'import ', '&a', '\\'])(
    'ends for a run of %j',
    (run) => {
      const text = run.repeat(50_000 / run.length);
      for (const dialect of DIALECTS) {
        expect(parsedOrRefused(`first\n\n${text}x\n\n# a ${text}x`, dialect)?.body ?? 'first').toMatch(/^first/);
      }
    },
  );

  it.each(['>', '- ', '*a ', '[a](', '![', ': ', '[[a'])('keeps the text around a run of %j', (run) => {
    for (const dialect of DIALECTS) {
      expect(parseText(`<b>first</b>\n\n${run.repeat(10_000)} x\n\nlast`, dialect).body).toMatch(/^first\n.*x\nlast$/s);
    }
  });

  it('ends for thousands of quotations', () => {
    expect(parseText('> &amp;\n\n'.repeat(8000)).body).toHaveLength(15_999);
  });

  const aliases = Array.from(
    { length: 12 },
    (_, level) => `a${level + 1}: &a${level + 1} [${`*a${level}, `.repeat(9)}]`,
  );
  it.each([
    ['an alias bomb', page(`a0: &a0 x\n${aliases.join('\n')}`), 1, /alias/i],
    ['an alias bomb in lenient YAML', page(`b: "c\nd"\na0: &a0 x\n${aliases.join('\n')}`), 1, '100000 values'],
    ['an alias of itself', page('a: &a [*a]'), 1, /64 levels|alias/i],
    ['deep YAML', page(`a: ${'['.repeat(500)}${']'.repeat(500)}`), 1, /64 levels|Broken YAML/],
    ['huge front matter', page(`a: ${'b'.repeat(600_000)}`), 1, '500000 characters'],
  ])('is refused for %s', (_, markdown, line, message) => {
    expect(() => parseText(markdown)).toThrow(
      expect.objectContaining({ line, message: expect.stringMatching(message) }),
    );
  });

  it('takes any number of marks within code', () => {
    expect(parseText(`Text\n\`\`\`\n${'[*_<'.repeat(5000)}\n${'>'.repeat(300)}\n\`\`\``).body).toHaveLength(20_306);
  });
});
