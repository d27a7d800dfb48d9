import { describe, expect, it } from 'vitest';
import { read } from '../testing/read.ts';
import { page } from '../testing/sites.ts';

/** Each file is [path, URL or null if it is no page, front matter]. */
async function expectUrls(config, files) {
  const { urls } = await read({
    ...config,
    ...Object.fromEntries(files.map(([path, , matter]) => [path, page(matter)])),
  });
  expect(urls).toEqual(Object.fromEntries(files.filter(([, url]) => url)));
}

describe('the URLs of', () => {
  it('Docusaurus', () =>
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

  it('Docusaurus with versions, and its docs at the root', () =>
    expectUrls(
      { 'docusaurus.config.js': "({ docs: { routeBasePath: '/' }, blog: {} })", 'versions.json': '["2.0", "1.0"]' },
      [
        ['docs/a.md', '/next/a'],
        ['versioned_docs/version-2.0/a.md', '/a'],
        ['versioned_docs/version-1.0/a.md', '/1.0/a'],
      ],
    ));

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
        ['src/posts/b.md', '/my-title/', 'title: My Title\npermalink: "{{ title | slugify }}/"'],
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
