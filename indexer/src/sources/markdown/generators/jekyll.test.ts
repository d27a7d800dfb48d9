import { describe, expect, it } from 'vitest';
import { read } from '../testing/read.ts';
import { JEKYLL, JEKYLL_PRETTY, page } from '../testing/sites.ts';

// The URLs and anchors are those that Jekyll 4.3.1 gave for these sites, after the site's baseurl.
describe('a Jekyll site', () => {
  it('has the pages and URLs that Jekyll builds', async () => {
    expect((await read(JEKYLL)).urls).toEqual({
      'About Us.md': '/site/About%20Us.html',
      '_guides/Start Here.md': '/site/guides/Start%20Here.html',
      '_guides/sub/index.md': '/site/guides/sub/index.html',
      '_guides/wip/b.md': '/site/guides/wip/b.html',
      '_pages/contact.md': '/site/contact/',
      '_posts/2024-03-01-Hello, World & C++.md': '/site/2024/03/01/Hello,-World-&-C++.html',
      '_posts/2024-03-04-zoned.md': '/site/2024/03/03/zoned.html',
      '_posts/2024-03-05-zoneless.md': '/site/2024/03/04/zoneless.html',
      '_posts/2024-03-06-minutes.md': '/site/2024/03/06/minutes.html',
      '_posts/2024-03-08-day.md': '/site/2024/03/09/day.html',
      '_posts/2024-03-10-bare.md': '/site/2024/03/10/bare.html',
      '_posts/2024-3-2-short.markdown': '/site/big/news/2024/03/02/Own-Slug.html',
      '_posts/sub/2024-03-03-nested.md': '/site/big%20news/2024/03/03/nested.html',
      '_recipes/2020-05-06-dated.md': '/site/cook/2020-05-06-dated/dated/',
      '_recipes/Apple_Pie.md': '/site/cook/apple-pie/Apple_Pie/',
      'blog/tech/_posts/2024-04-01-deep.md': '/site/blog/tech/extra/2024/04/01/deep.html',
      'café.md': '/site/caf%C3%A9.html',
      'docs/file.md': '/site/file/index.html',
      'docs/index.md': '/site/docs/',
      'docs/moved.md': '/site/new/moved/',
      'headings.md': '/site/headings.html',
      'index.md': '/site/',
      'news/_posts/2021-01-03-Year_End.md': '/site/21/1/Jan/W53/Sun/003/year-end',
    });
  });

  it('follows its source folder, collections folder and permalink style', async () => {
    expect((await read(JEKYLL_PRETTY)).urls).toEqual({
      'site/groups/_guides/a.md': '/guides/a/',
      'site/groups/_guides/sub/index.md': '/guides/sub/index/',
      'site/groups/_posts/2999-01-01-future.md': '/2999/01/02/future/',
      'site/headings.md': '/headings/',
    });
  });

  it('has the anchors that kramdown makes', async () => {
    const { sections } = (await read(JEKYLL)).byFile['headings.md'];
    expect(sections.map(({ anchor }) => anchor)).toEqual([
      'getting-started',
      'getting-started-1',
      'whats-new-in-20',
      'c--c-a_b--c',
      'crème-brûlée-日本語',
      'use-run-now-and-then',
      'see-the-guide',
      'qa--time',
      '1-first-step',
      'my-id',
      'closed',
      'underlined',
      'raw',
    ]);
  });

  it('gives a post its collection, the date of its name, and its own or the default tags', async () => {
    const { byFile } = await read(JEKYLL);
    expect(byFile['_posts/2024-03-01-Hello, World & C++.md']).toMatchObject({
      type: 'posts',
      created: '2024-03-01T00:00:00.000Z',
      tags: ['one', 'two'],
    });
    expect(byFile['_posts/2024-3-2-short.markdown'].tags).toEqual(['Default', 'Big', 'News']);
  });

  it('is found in a folder of a repository, and from its posts', async () => {
    const site = {
      'README.md': '# Tool',
      'docs/_config.yml': 'permalink: /:year/:slug/',
      'docs/_posts/2024-03-01-a.md': page(),
    };
    expect((await read(site)).urls).toEqual({ 'docs/_posts/2024-03-01-a.md': '/2024/a/' });
    expect((await read(site, { from: 'docs/_posts' })).urls).toEqual({ '2024-03-01-a.md': '/2024/a/' });
  });

  it.each([
    ['base_url: /cdn', '/a.html'],
    ['baseurl: https://example.org', '/a.html'],
    ['baseurl: https://example.org/v1.2', '/v1.2/a.html'],
    ['baseurl: me.github.io', '/me.github.io/a.html'],
  ])('with %s has %s', async (config, url) => {
    expect((await read({ '_config.yml': config, 'a.md': page() })).pages[0].url).toBe(url);
  });

  it('is known by its posts where it has no config', async () => {
    expect((await read({ '_posts/2024-03-01-a.md': page() })).pages[0].url).toBe('/2024/03/01/a.html');
  });

  it('has pages without front matter on GitHub Pages', async () => {
    const { urls } = await read({ '_config.yml': 'theme: jekyll-theme-slate', 'README.md': '# Home', 'a.md': '# A' });
    expect(urls).toEqual({ 'README.md': '/', 'a.md': '/a.html' });
  });
});
