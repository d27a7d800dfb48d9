import { describe, expect, it } from 'vitest';
import { doubtsOf, expectUrls, read } from '../testing/read.ts';
import { page } from '../testing/sites.ts';

describe('the URLs of', () => {
  it('VitePress', () =>
    expectUrls({ 'docs/.vitepress/config.mts': "export default {\n  base: '/b/',\n  // cleanUrls: true,\n}" }, [
      ['docs/index.md', '/b/'],
      ['docs/guide/start.md', '/b/guide/start.html'],
      ['README.md', null],
    ]));

  it('Astro', () =>
    expectUrls({ 'astro.config.mjs': "import starlight from '@astrojs/starlight';" }, [
      ['src/pages/about.md', '/about/'],
      ['src/pages/_parts/a.md', null],
      ['src/content/blog/My Post.md', '/blog/my-post/'],
      ['src/content/blog/2024/b.mdx', '/blog/own/', 'slug: own'],
      ['src/content/docs/guides/index.mdx', '/guides/'],
      ['README.md', null],
    ]));

  it('Eleventy', () =>
    expectUrls(
      {
        'eleventy.config.js': "export const config = { dir: { input: './src' } };",
        '.eleventyignore': 'src/notes',
        'src/posts/posts.json': '{ "permalink": "/blog/{{ page.fileSlug }}/index.html" }',
      },
      [
        ['src/about/about.md', '/about/'],
        ['src/posts/2024-03-01-a.md', '/blog/a/'],
        ['src/posts/b.md', '/my-tuer/', 'title: My Tür\npermalink: "{{ title | slugify }}/"'],
        ['src/c.md', null, 'permalink: false'],
        ['src/notes/d.md', null],
        ['src/_includes/e.md', null],
      ],
    ));

  it('MkDocs', () =>
    expectUrls(
      {
        'mkdocs.yml':
          'site_url: https://example.com/p/\nplugins: [blog]\nexclude_docs: |\n  drafts/\nx: !!python/name:a.b\ny: !ENV [A, b]',
      },
      [
        ['docs/README.md', '/p/'],
        ['docs/User Guide/start.md', '/p/User%20Guide/start/'],
        ['docs/blog/posts/a.md', '/p/blog/2024/03/01/hello-you/', 'title: Hello, you\ndate: { created: 2024-03-01 }'],
        ['docs/a/drafts/b.md', null],
        ['README.md', null],
      ],
    ));
});

describe("VitePress's srcExclude and rewrites", () => {
  it('are followed where they are literal', () =>
    expectUrls(
      {
        '.vitepress/config.ts': `export default { srcExclude: ['**/TODO.md', "internal/**"], rewrites: {
          'pkg/a.md': 'a.md', // moved
          'pkg/:name/src/:rest*': ':name/:rest*',
        } }`,
      },
      [
        ['TODO.md', null],
        ['internal/a.md', null],
        ['pkg/a.md', '/a.html'],
        ['pkg/b.md', '/pkg/b.html'],
        ['pkg/c/src/d/index.md', '/c/d/'],
      ],
    ));

  it.each(['rewrites(id) { return id }', 'srcExclude: [...hidden]', 'rewrites,'])(
    'give a warning for %s',
    async (code) => {
      const { warnings } = await read({ '.vitepress/config.ts': `export default { ${code} }`, 'a.md': page() });
      expect(warnings).toMatchObject([{ message: expect.stringContaining('is computed') }]);
    },
  );
});

describe('what cannot be followed', () => {
  it.each([
    ['.vitepress/config.ts', "export default { base: process.env.BASE ?? '/a/' }", 'a.md', 'taken to be "/a/"'],
    ['.vitepress/config.ts', 'export default {}', '[pkg].md', 'listed by code'],
    ['astro.config.mjs', 'export default {}', 'src/content/notes/a.md', 'taken to be at /notes/ID'],
    ['eleventy.config.js', 'export default (config) => { config.addUrlTransform(f) }', 'a.md', 'addUrlTransform'],
    ['eleventy.config.js', 'export default {', 'a.md', 'line 1 cannot be read'],
    ['mkdocs.yml', 'plugins: [search, { i18n: { docs_structure: suffix } }]', 'docs/a.md', 'the plugin i18n'],
    ['mkdocs.yml', 'site_url: !ENV [URL, "https://example.org/a/"]', 'docs/a.md', 'site_url is computed'],
    ['_config.yml', 'plugins: [jekyll-feed, jekyll-polyglot]', 'a.md', 'the plugin jekyll-polyglot'],
  ])('is a warning for %s with %s', async (name, config, path, what) => {
    expect(await doubtsOf({ [name]: config, [path]: page(), 'index.md': page() })).toEqual([
      expect.stringContaining(what),
    ]);
  });

  it('points to the built folder', async () => {
    const { warnings } = await read({
      'astro.config.ts': "export default { outDir: 'www', base }",
      'src/pages/a.md': page(),
    });
    expect(warnings[0].message).toMatch(/Index the built site, \S*www\/,/);
  });

  it("is no doubt once the owner's config settles it, or a route bears the guess out", async () => {
    const site = { 'astro.config.mjs': 'export default { base }', 'src/content/notes/a.md': page() };
    expect(await doubtsOf(site, { base: '/a', markdown: { url: '/:slug/' } })).toEqual([]);
    expect(await doubtsOf({ ...site, 'src/pages/notes/[...id].astro': '' }, { base: '/' })).toEqual([]);
  });

  it('includes a Jekyll plugin that makes pages, but not one that adds a tag', async () => {
    const plugins = { '_plugins/a.rb': 'class A < Jekyll::Generator', '_plugins/b.rb': 'class B < Liquid::Tag' };
    expect(await doubtsOf({ '_config.yml': '', 'a.md': page(), ...plugins })).toEqual([
      expect.stringContaining('a.rb'),
    ]);
  });

  it('includes a site within a folder that is read as plain Markdown', async () => {
    const files = { 'a.md': page(), 'b.md': page(), 'c/mkdocs.yml': '', 'c/docs/d.md': page() };
    expect(await doubtsOf(files)).toEqual([expect.stringContaining('this MkDocs site is not the one')]);
  });
});

describe("Eleventy's JavaScript", () => {
  it('is followed where it is literal', async () => {
    const { byFile, warnings } = await read({
      'eleventy.config.mjs': `const input = 'site';
        export default async function (config) { config.ignores.add('site/old'); return { dir: { input } }; }`,
      'site/notes/notes.11tydata.cjs':
        "module.exports = () => ({ tags: ['note'], permalink: '/n/{{ page.fileSlug }}/' })",
      'site/notes/a.md': "---js\nconst title = 'Tea';\nconst tags = ['hot'];\n---\nText",
      'site/notes/b.md': '---js\nconst draft = true;\n---\nText',
      'site/c.md': page(),
      'site/c.11tydata.js': "export const eleventyComputed = { permalink: '/own/' };",
      'site/old/d.md': page(),
    });
    expect(Object.keys(byFile)).toEqual(['site/notes/a.md', 'site/c.md']);
    expect(byFile['site/notes/a.md']).toMatchObject({ url: '/n/a/', title: 'Tea', tags: ['note', 'hot'] });
    expect([byFile['site/c.md'].url, warnings]).toEqual(['/own/', []]);
  });

  it.each([
    ['a/a.11tydata.js', 'export default { permalink: (data) => data.x }', 'permalink cannot be worked out'],
    [
      'a/a.11tydata.js',
      'export default { eleventyComputed: { permalink(data) {} } }',
      'permalink cannot be worked out',
    ],
    ['_data/eleventyComputed.js', 'export default { permalink: (data) => data.x }', 'permalink cannot be worked out'],
    ['a/a.11tydata.js', 'export default await fetchData()', 'its data is computed'],
    ['a/b.md', '---js\nconst title = name();\n---\nText', 'computed by JavaScript'],
  ])('is a warning in %s with %s', async (path, code, words) => {
    const { warnings } = await read({ '.eleventy.js': '', 'a/b.md': page(), [path]: code });
    expect(JSON.stringify(warnings)).toContain(words);
  });
});

describe('a heading has an anchor only if the build gives it one', () => {
  const anchorsOf = async (files) => {
    const text = '## Über A & B\n\n## Über A & B\n\n## Own {#mine}\n\nText';
    const { pages } = await read({ ...files, 'content/a.md': page('', text) });
    return pages[0].sections.map(({ anchor }) => anchor);
  };
  const byPlugin = ['ueber-a-and-b', 'ueber-a-and-b-2', 'mine'];
  const byMarkdownIt = ['%C3%BCber-a-%26-b', '%C3%BCber-a-%26-b-1', 'mine'];

  it.each([
    ['', ['mine']],
    ['c.addPlugin(IdAttributePlugin)', byPlugin],
    ['c.addPlugin(IdAttributePlugin, { checkDuplicates: false })', byPlugin],
    ["const { IdAttributePlugin } = await import('@11ty/eleventy'); c.addPlugin(IdAttributePlugin)", byPlugin],
    ["c.addPlugin(IdAttributePlugin, { selector: 'h2' })", ['mine']],
    ['c.addPlugin(IdAttributePlugin, options())', ['mine']],
    ["c.amendLibrary('md', (md) => md.use(anchor, { tabIndex: false }))", byMarkdownIt],
    ["c.setLibrary('md', markdownIt().use(require('markdown-it-anchor')))", byMarkdownIt],
    ["c.amendLibrary('md', (md) => md.use(anchor, { slugify }))", ['mine']],
  ])('in Eleventy with %j', async (code, anchors) => {
    const config = `import { IdAttributePlugin } from '@11ty/eleventy'; import anchor from 'markdown-it-anchor';
      export default async (c) => { ${code} }`;
    expect(await anchorsOf({ 'eleventy.config.js': config })).toEqual(anchors);
  });

  it.each([
    ['hugo.toml', '[markup.goldmark.parser]\nautoHeadingID = false'],
    ['_config.yml', 'kramdown: { auto_ids: false }'],
  ])('where %s turns them off', async (name, config) => {
    expect(await anchorsOf({ [name]: config })).toEqual(['mine']);
  });
});

it.each([
  ['toc', 'crème'],
  ['pymdownx.tabbed', 'creme'],
])("makes MkDocs's anchors where %s has its own slug function", async (extension, anchor) => {
  const config = `markdown_extensions:\n  - ${extension}:\n      slugify: !!python/name:pymdownx.slugs.uslugify`;
  const { pages } = await read({ 'mkdocs.yml': config, 'docs/a.md': page('', '## Crème') });
  expect(pages[0].sections).toMatchObject([{ anchor }]);
});

it.each([
  ['({ params: { slug: post.id }, props: post })', 0],
  ['({\n params: {\n slug: post.slug,\n } })', 0],
  ['({ params: { slug } })', 0],
  ['({ params: { slug: post.data.permalink } })', 1],
  ['({ params: { slug: post.data.year + "/" + post.id } })', 1],
  ['({ params: { slug: post.id.replace("a", "b") } })', 1],
  ['{ const slug = dated(post); return { params: { slug } } }', 1],
  ['({ params: paramsOf(post) })', 1],
  ['pathOf(post)', 1],
])('an Astro route that gives %j raises %i doubts', async (path, count) => {
  const doubts = await doubtsOf({
    'astro.config.mjs': 'export default {}',
    'src/content/blog/a.md': page(),
    'src/pages/blog/[slug].astro': `---\nexport const getStaticPaths = () => posts.map((post) => ${path});\n---`,
  });
  expect(doubts).toEqual(Array(count).fill(expect.stringContaining('src/pages/blog/[slug].astro computes')));
});
