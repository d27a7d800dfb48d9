import { describe, expect, it } from 'vitest';
import { read } from './testing/read.ts';
import { page } from './testing/sites.ts';

const HUGO = { 'hugo.toml': 'baseURL = "https://example.org/site/"' };
const JEKYLL = { '_config.yml': 'baseurl: /site' };
const DOCUSAURUS = { 'docusaurus.config.js': "export default { baseUrl: '/site/' }" };
const only = async (files, path, matter, options) => (await read({ ...files, [path]: page(matter) }, options)).pages[0];

describe('a page', () => {
  it.each(['keywords: [kettle, hot water]', 'Keywords: kettle, hot water', 'extra: { keywords: [kettle, hot water] }'])(
    'has the keywords of %j, which are no tags',
    async (matter) => {
      expect(await only({}, 'a.md', matter)).toMatchObject({ keywords: ['kettle', 'hot water'], tags: [] });
    },
  );

  it.each([
    [{}, 'a.md', 'author: Ida Berg', 'Ida Berg'],
    [{}, 'a.md', 'authors: [{ name: Ida Berg, url: /ida }, Tom]', 'Ida Berg, Tom'],
    [{}, 'a.md', 'author: { url: /ida }', undefined],
    [HUGO, 'content/a.md', 'params: { author: Ida Berg }', 'Ida Berg'],
    [{ ...JEKYLL, '_data/authors.yml': 'ib: { name: Ida Berg }' }, 'a.md', 'author: ib', 'Ida Berg'],
    [
      { ...DOCUSAURUS, 'blog/authors.yml': 'ib: { name: Ida Berg }' },
      'blog/a.md',
      'authors: [{ key: ib }, tom]',
      'Ida Berg, tom',
    ],
  ])('has its author: %#', async (files, path, matter, author) => {
    expect((await only(files, path, matter)).meta?.author).toBe(author);
  });

  it.each([
    [{}, 'a.md', 'image: https://cdn.example/a.png', 'https://cdn.example/a.png'],
    [{ 'guide/a.png': '' }, 'guide/a.md', 'cover: a.png', '/guide/a.png'],
    [HUGO, 'content/a/index.md', 'slug: b\ncover: { image: c.png }', '/site/b/c.png'],
    [HUGO, 'content/posts/a.md', 'images: [img/a.png, img/b.png]', '/site/img/a.png'],
    [JEKYLL, '_posts/2024-03-01-a.md', 'image: { path: /assets/a.png }', '/site/assets/a.png'],
    [JEKYLL, 'a.md', 'image: false\nthumbnail: "{{ site.baseurl }}/a.png"', '/site/a.png'],
    [DOCUSAURUS, 'docs/a/b.md', 'image: img/a.png', '/site/img/a.png'],
    // A bundler renames these.
    [DOCUSAURUS, 'docs/a/b.md', 'image: ./a.png', undefined],
    [{ 'astro.config.mjs': '' }, 'src/pages/a.md', 'heroImage: ~/assets/a.png', undefined],
    [{}, 'a.md', 'image: "javascript:a.b()"', undefined],
  ])('has its image where it is served: %#', async (files, path, matter, image) => {
    expect((await only(files, path, matter)).meta?.image).toBe(image);
  });

  it('has the keys that the config names, nested or not', async () => {
    const matter = 'shop: { Price: 1.50, makers: [{ land: DE }, { land: FR }] }\nextra: { size: L }\nog.type: pot';
    const options = {
      meta: { price: 'shop.price', kind: 'og.type', first: 'shop.makers.0.land' },
      filters: { land: 'shop.makers.land', size: 'size' },
    };
    expect(await only({}, 'a.md', matter, options)).toMatchObject({
      meta: { price: '1.50', kind: 'pot', first: 'DE' },
      filters: { land: ['DE', 'FR'], size: ['L'] },
    });
  });
});

describe('a link', () => {
  it.each([
    ['https://example.org/site/b/', ''],
    ['/site/old/b/', 'aliases: [/old/b/]'],
    ['/site/b.html', 'redirect_from: /b.html'],
  ])('to %s leads to its page', async (href, matter) => {
    const { byFile } = await read({
      ...HUGO,
      'content/a.md': page('', `<a href="${href}">tea</a>`),
      'content/b.md': page(matter),
    });
    expect(byFile['content/a.md'].links).toEqual([{ url: '/site/b/', text: 'tea' }]);
  });
});

it.each(['canonical: /b/', 'canonical_url: https://example.org/site/b/'])('folds a page with %s', async (matter) => {
  const { urls } = await read({ ...HUGO, 'content/a.md': page(matter), 'content/b.md': page() });
  expect(urls).toEqual({ 'content/b.md': '/site/b/' });
});
