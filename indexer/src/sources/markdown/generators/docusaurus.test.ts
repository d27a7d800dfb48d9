import { describe, expect, it } from 'vitest';
import { doubtsOf, expectUrls, read } from '../testing/read.ts';
import { page } from '../testing/sites.ts';

const classic = (options, more = '') => ({
  'docusaurus.config.js': `export default { presets: [['classic', ${options}]], ${more} };`,
});

describe('a Docusaurus site', () => {
  it('has docs, a blog and pages', () =>
    expectUrls({ 'docusaurus.config.ts': "export default { baseUrl: '/', i18n: { defaultLocale: 'en' } }" }, [
      ['docs/01-basics/02-intro.md', '/docs/basics/intro'],
      ['docs/api/api.md', '/docs/api/'],
      ['docs/api/a.mdx', '/docs/api/own', 'id: own'],
      ['docs/api/b.md', '/docs/top', 'slug: /top'],
      ['docs/_partial.mdx', null],
      ['docs/c.md', null, 'unlisted: true'],
      ['blog/2024-03-01-hello/index.md', '/blog/2024/03/01/hello'],
      ['blog/2024-03-02-b.md', '/blog/own', 'slug: own'],
      ['src/pages/about.md', '/about'],
      ['i18n/fr/docusaurus-plugin-content-docs/current/a.md', '/fr/docs/a'],
      ['README.md', null],
    ]));

  it('has a route for each content plugin', async () => {
    const config = `import type { Config } from '@docusaurus/types';
      import shared, { prefix } from './shared';
      const tools = { id: 'tools', path: 'kit', routeBasePath: prefix + 'tools', exclude: ['old/**'] } as const;
      const config: Config = {
        ...shared,
        presets: [['@docusaurus/preset-classic', { docs: { routeBasePath: '/' }, blog: false } satisfies object]],
        plugins: [[require.resolve('@docusaurus/plugin-content-docs'), tools], function own() {}],
      };
      export default async function create(): Promise<Config> { return config; }`;
    const shared = "export const prefix = 'our-'; export default { baseUrl: '/site/' };";
    const { warnings } = await expectUrls({ 'docusaurus.config.ts': config, 'shared.ts': shared }, [
      ['docs/a.md', '/site/a'],
      ['kit/b.md', '/site/our-tools/b'],
      ['kit/old/c.md', null],
      ['i18n/de/docusaurus-plugin-content-docs-tools/current/b.md', '/site/de/our-tools/b', 'title: Werkzeug'],
      ['blog/d.md', null],
    ]);
    expect(warnings).toEqual([]);
  });

  it.each(['', 'website', 'docs'])('has the docs beside it, when read from "%s"', async (from) => {
    const [config] = Object.values(classic("{ docs: { path: '../docs', routeBasePath: 'manual' } }"));
    const files = { 'website/docusaurus.config.js': config, 'docs/a.md': page('id: b'), 'docs/c.md': page() };
    expect((await read(files, { from })).pages.map(({ url }) => url)).toEqual(['/manual/b', '/manual/c']);
  });

  it.each([
    ["baseUrl: process.env.BASE || '/a/'", 'baseUrl is computed, and taken to be "/a/"'],
    ['...require("some-package")', 'baseUrl is computed'],
    ["plugins: [['own-docs', { routeBasePath: 'a' }]]", 'the plugin own-docs makes pages'],
    ["plugins: [['content-docs', { id: 'a', path: find() }]]", 'docs.path is computed'],
  ])('gives a warning for %s', async (code, what) => {
    expect((await doubtsOf({ ...classic('{}', code), 'docs/a.md': page() })).join()).toContain(what);
  });

  it('takes a setting that later code changes for a guess', async () => {
    const config = "const config = { baseUrl: '/' }; if (x) config.baseUrl = '/b/'; module.exports = config;";
    expect(await doubtsOf({ 'docusaurus.config.js': config, 'docs/a.md': page() })).toEqual([
      expect.stringContaining('baseUrl is computed, and taken to be "/"'),
    ]);
  });
});

describe('versioned docs', () => {
  const folders = ['docs', 'versioned_docs/version-2.0', 'versioned_docs/version-1.0'];
  const files = Object.fromEntries(folders.map((folder) => [`${folder}/a.md`, page('title: A', folder)]));

  it.each([
    ['{}', ['/docs/1.0/a 1.0', '/docs/a 2.0 current', '/docs/next/a next']],
    ["{ lastVersion: '1.0', includeCurrentVersion: false }", ['/docs/2.0/a 2.0', '/docs/a 1.0 current']],
    [
      "{ lastVersion: 'current', versions: { current: { label: '3.x' }, '2.0': { path: 'v2' }, '1.0': { noIndex: true } } }",
      ['/docs/a 3.x current', '/docs/v2/a 2.0'],
    ],
    ["{ onlyIncludeVersions: ['current', '1.0'], routeBasePath: '/' }", ['/a 1.0 current', '/next/a next']],
  ])('with %s are %j', async (options, expected) => {
    const { pages } = await read({ ...classic(`{ docs: ${options} }`), 'versions.json': '["2.0", "1.0"]', ...files });
    const shown = pages.map(
      ({ url, hints: { version } }) => `${url} ${version.name}${version.isCurrent ? ' current' : ''}`,
    );
    expect(shown).toEqual(expected);
  });
});
