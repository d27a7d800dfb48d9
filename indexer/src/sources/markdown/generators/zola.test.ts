import { describe, expect, it } from 'vitest';
import { read } from '../testing/read.ts';

const page = (matter = '', body = 'Text.') => `+++\n${matter}\n+++\n${body}`;
const config = (rest = '') => `base_url = "https://example.com"\n${rest}`;

describe('a Zola site', () => {
  it('has the pages and URLs that its rules give', async () => {
    const { urls, skipped } = await read({
      'config.toml': config('ignored_content = ["*.wip.md"]\n[languages.fr]'),
      'content/_index.md': page('title = "Listing"', ''),
      'content/Blog/_index.md': page(),
      'content/Blog/2024-03-01_Crème 1.0.md': page(),
      'content/Blog/a.fr.md': page('slug = "Été"'),
      'content/Blog/pack/index.md': page(),
      'content/Blog/b.md': page('path = "Own/v1.0"'),
      'content/Blog/c.wip.md': page(),
      'content/Blog/d.md': page('render = false'),
      'content/Blog/e.md': page('in_search_index = false'),
      'content/ideas/_index.md': page('draft = true'),
      'content/ideas/a.md': page(),
      'README.md': '# Site',
    });
    expect(urls).toEqual({
      'content/Blog/_index.md': '/Blog/',
      'content/Blog/2024-03-01_Crème 1.0.md': '/Blog/creme-1-0/',
      'content/Blog/a.fr.md': '/fr/Blog/ete/',
      'content/Blog/pack/index.md': '/Blog/pack/',
      'content/Blog/b.md': '/Own/v1.0/',
    });
    expect(skipped).toEqual({
      listing: 1,
      draft: 2,
      'not rendered': 1,
      'kept out of search': 1,
      'not a page of the site': 2,
    });
  });

  it('keeps names and dates where its config says so', async () => {
    const { pages } = await read({
      'zola.toml': config('[slugify]\npaths = "safe"\nanchors = "safe"\npaths_keep_dates = true'),
      'content/2024-03-01-Été.md': page('title = "T"', '## À b'),
    });
    expect(pages).toMatchObject([{ url: '/2024-03-01-%C3%89t%C3%A9/', sections: [{ anchor: 'À_b' }] }]);
  });

  it('is known by its front matter where it has no config', async () => {
    const { pages } = await read({
      'content/a.md': page('title = "T"\npath = "2023/03/23/V-1.2"\n[taxonomies]\ntopics = ["X"]', "## What's new"),
    });
    expect(pages).toMatchObject([
      {
        url: '/2023/03/23/V-1.2/',
        created: '2023-03-23T00:00:00.000Z',
        tags: ['X'],
        sections: [{ anchor: 'what-s-new' }],
      },
    ]);
  });
});
