import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { folderOf } from '../../testing/folders.ts';
import { read, readFolder } from './testing/read.ts';
import { page } from './testing/sites.ts';

const only = async (path, content, options) => (await read({ [path]: content }, options)).pages[0];

describe('the URL of a plain page', () => {
  it.each([
    ['guide/start.markdown', '', '/guide/start/'],
    ['guide/index.mdx', '', '/guide/'],
    ['guide/README.md', '', '/guide/'],
    ['content/a.md', '', '/a/'],
    ['café #1 50%25.md', '', '/caf%C3%A9%20%231%2050%2525/'],
    ['guide/a.md', 'slug: own', '/guide/own/'],
    ['guide/a.md', 'slug: /own', '/own'],
    ['a.md', 'permalink: own/index.html', '/own/'],
    ['a.md', 'URL: /caf%C3%A9.html', '/caf%C3%A9.html'],
    ['a.md', 'url: https://example.com/a?b=c', 'https://example.com/a?b=c'],
    ['a.md', 'path: own/v1.2', '/own/v1.2/'],
    ['a.md', 'permalink: /:year/:slug/\ndate: 2024-03-01', '/2024/a/'],
  ])('%s with %j is %s', async (path, matter, url) => {
    expect((await only(path, page(matter))).url).toBe(url);
  });

  it('follows a configured pattern, unless the page names its own', async () => {
    const date = 'date: 2024-03-01';
    const files = {
      'posts/a.md': page(date),
      'posts/b.md': page(`${date}\nslug: own`),
      'posts/c.md': page('url: /c.html'),
    };
    const { urls } = await read(files, { markdown: { url: '/:year/:slug/' } });
    expect(urls).toEqual({ 'posts/a.md': '/2024/a/', 'posts/b.md': '/2024/own/', 'posts/c.md': '/c.html' });
  });

  it('follows the pattern of its folder', async () => {
    const files = { 'src/notes/x/a.md': page(), 'src/notes/x/index.md': page(), 'b.md': page() };
    const { urls } = await read(files, { markdown: { url: { notes: '/n/:path/' } } });
    expect(urls).toEqual({ 'src/notes/x/a.md': '/n/x/a/', 'src/notes/x/index.md': '/n/x/', 'b.md': '/b/' });
  });

  it('falls back to its path, with a warning, where a pattern cannot be filled', async () => {
    const files = { 'a.md': page(), 'b.md': page('permalink: "{{ x }}"\ndate: 2024-03-01') };
    const { urls, warnings } = await read(files, { markdown: { url: { '.': '/:year/:slug/' } } });
    expect(urls).toEqual({ 'a.md': '/a/', 'b.md': '/2024/b/' });
    expect(warnings.map(({ message }) => message).sort()).toEqual([
      expect.stringContaining('permalink cannot be worked out'),
      expect.stringContaining('needs a date'),
    ]);
  });

  it('is by the plain rules, if the config asks for those', async () => {
    const { urls } = await read({ '_config.yml': '', 'a.md': '# A' }, { markdown: { generator: 'plain' } });
    expect(urls).toEqual({ 'a.md': '/a/' });
  });
});

describe('the date of a page', () => {
  it.each([
    ['a.md', page('date: 2024-03-01')],
    ['a.md', page('pubDate: "Mar 1 2024"')],
    ['a.md', page('published: true\nPublish_Date: 2024-02-29T16:00:00-08:00')],
    ['a.md', '+++\ndate = 2024-03-01T00:00:00\n+++\nText'],
    ['a.md', page('date: 2024-03-01 00:00:00\nlenient: "a\nb"')],
    ['2024-03-01-a.md', page()],
    ['2024-03-01-a/index.md', page()],
    ['a.md', page('permalink: /2024/03/01/a.html')],
  ])('%s with %j is 1 March, at UTC-8 too', async (path, content) => {
    vi.stubEnv('TZ', 'America/Los_Angeles');
    onTestFinished(() => vi.unstubAllEnvs());
    expect((await only(path, content)).created).toBe('2024-03-01T00:00:00.000Z');
  });

  it('is absent where nothing gives one', async () => {
    expect(await only('a.md', page('lastmod: 2024-03-01'))).toEqual(
      expect.not.objectContaining({ created: expect.anything() }),
    );
  });

  it('is one warning where it cannot be read', async () => {
    const { warnings } = await read({ 'hugo.toml': '', 'content/a.md': page('publishDate: someday') });
    expect(warnings).toMatchObject([{ count: 1, examples: [expect.stringMatching(/a\.md: "someday" is not a date/)] }]);
  });

  it('is read by the configured key and order', async () => {
    const options = { dateOrder: 'day-first', markdown: { dateKeys: ['written'] } };
    expect(
      await only('a.md', page('written: 01/03/2024\ndate: 2020-01-01\nupdated: 2025-01-01'), options),
    ).toMatchObject({
      created: '2024-03-01T00:00:00.000Z',
      updated: '2025-01-01T00:00:00.000Z',
    });
  });
});

describe('dates from git', () => {
  const options = { markdown: { gitDates: true } };
  const git = (cwd, ...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd, stdio: 'pipe' });
  function commit(root, year) {
    git(root, 'add', '.');
    git(root, 'commit', '-m', 'Edit', '--no-gpg-sign', `--date=${year}-01-01T00:00:00Z`);
  }

  it('fill in what a page lacks, through a rename', async () => {
    const root = folderOf({ 'docs/old.md': page(), 'docs/dated.md': page('date: 2010-01-01') });
    git(root, 'init');
    commit(root, 2020);
    writeFileSync(join(root, 'docs/old.md'), page('', 'Edited.'));
    commit(root, 2021);
    git(root, 'mv', 'docs/old.md', 'docs/né w.md');
    commit(root, 2022);
    const { pages } = await readFolder(join(root, 'docs'), options);
    expect(pages.map(({ created, updated }) => [created.slice(0, 4), updated.slice(0, 4)])).toEqual([
      ['2010', '2020'],
      ['2020', '2021'],
    ]);
  });

  it('are refused in a shallow clone', async () => {
    const [root, clone] = [folderOf({ 'a.md': page() }), folderOf({})];
    git(root, 'init');
    commit(root, 2020);
    git(clone, 'clone', '--depth=1', pathToFileURL(root).href, '.');
    await expect(readFolder(clone, options)).rejects.toThrow('git fetch --unshallow');
  });
});

describe('a page', () => {
  it.each([
    ['tags: [A, 3.10]\ncategories: B c, D', ['A', '3.10', 'B c', 'D']],
    ['Tags:\n- label: A\ncategory: B', ['A', 'B']],
  ])('has the tags of %j', async (matter, tags) => {
    expect((await only('a.md', page(matter))).tags).toEqual(tags);
  });

  it('has the tags under the configured keys', async () => {
    expect((await only('a.md', page('tags: A\ntopics: B'), { markdown: { tagKeys: ['topics'] } })).tags).toEqual(['B']);
  });

  it('without a title is named after its file, and has its folder as its type', async () => {
    expect(await only('guides/2024-03-01-getting-started.md', 'Text')).toMatchObject({
      title: 'Getting started',
      type: 'guides',
    });
  });

  it.each([
    ['draft: true', 'draft'],
    ['Draft: yes', 'draft'],
    ['published: false', 'unpublished'],
    ['search: false', 'kept out of search'],
    ['search: { exclude: true }', 'kept out of search'],
    ['robots: noindex, follow', 'kept out of search'],
    ['redirect_to: /b/', 'redirect'],
    ['permalink: /404.html', '404 page'],
  ])('with %j stays out', async (matter, reason) => {
    const { urls, skipped } = await read({ 'a.md': page(matter), 'b.md': page('draft: false') });
    expect([urls, skipped]).toEqual([{ 'b.md': '/b/' }, { [reason]: 1 }]);
  });

  it('has the language of its front matter, or of a folder of translations', async () => {
    const files = {
      'a.md': page('language: python'),
      'fr/a.md': page('', 'Texte.'),
      'it/printers.md': page(),
      'z.md': page('lang: de'),
    };
    expect((await read(files)).pages.map(({ lang }) => lang)).toEqual([undefined, 'fr', undefined, 'de']);
  });

  it('reads the same as Windows saves it', async () => {
    const clean = page('title: Crème\ntags: [A]', '## Été\n\nText');
    const saved = Buffer.from(`\ufeff${clean.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(await only('a.MD', saved)).toEqual({ ...(await only('a.md', clean)), file: 'a.MD' });
  });
});

it('reports both of two identical broken files, with their lines', async () => {
  const broken = page('title: [x');
  await expect(read({ 'a.md': broken, 'b.md': broken })).rejects.toThrow(/a\.md:2.*b\.md:2/s);
});

it('warns of posts in other formats', async () => {
  const { warnings } = await read({ '_posts/2024-03-01-a.md': page(), '_posts/2024-03-02-b.html': page() });
  expect(warnings).toMatchObject([{ count: 1, message: expect.stringContaining('other formats') }]);
});

it.each([
  [{ 'a.rst': 'A', 'b.rst': 'B' }, 2],
  [{ 'README.rst': 'A' }, undefined],
  [{ '.eleventy.js': '', 'index.njk': page(), 'feed.xml.njk': page(), '_includes/base.njk': page() }, 1],
])('warns of the pages among %j', async (files, count) => {
  expect((await read({ 'c.md': page(), ...files })).warnings[0]?.count).toBe(count);
});

it('warns of a Jekyll page in HTML, but not of a layout or a file that is only copied', async () => {
  const others = { 'contact.html': page(), '404.html': page(), '_layouts/post.html': page(), 'copied.html': '<p>A' };
  const { warnings } = await read({ '_config.yml': 'title: A', 'a.md': page(), ...others });
  expect(warnings).toMatchObject([{ message: expect.stringContaining('other formats'), count: 1 }]);
  expect(JSON.stringify(warnings)).toContain('contact.html');
});

it('takes a boost from the top level of the front matter too', async () => {
  const { pages } = await read({ 'a.md': page('boost: 2'), 'b.md': page('boost: 2\nsearch: { boost: 3 }') });
  expect(pages.map(({ boost }) => boost)).toEqual([2, 3]);
});

it.each(['image: { src: /a.png, alt: A lemur }', 'images: [{ src: /a.png, alt: A lemur }]', 'hero_image_alt: A lemur'])(
  'the alt text in %j finds the page',
  async (matter) => {
    expect((await read({ 'a.md': page(matter) })).pages[0].keywords).toEqual(['A lemur']);
  },
);
