import { describe, expect, it } from 'vitest';
import { doubtsOf, expectUrls, read } from '../testing/read.ts';
import { HUGO, HUGO_CURRENT, HUGO_LANGUAGES, page } from '../testing/sites.ts';

const anchorsOf = ({ sections }) => sections.map(({ anchor }) => anchor);

// The URLs and anchors are those that Hugo 0.111.3 gave for these sites. It leaves the # of "c#" unescaped.
describe('a Hugo site', () => {
  it('has the pages and URLs that Hugo builds', async () => {
    expect((await read(HUGO)).urls).toEqual({
      'content/About Us.md': '/site/about-us/',
      'content/_index.md': '/site/',
      'content/aimed/_index.md': '/site/aimed/',
      'content/aimed/done.md': '/site/aimed/done/',
      'content/café.md': '/site/caf%C3%A9/',
      'content/deep/x/_index.md': '/site/deep/x/',
      'content/deep/x/y.md': '/site/x/deep/why-not/',
      'content/docs/README.md': '/site/docs/readme/',
      'content/docs/Sub Dir/page.md': '/site/docs/sub-dir/leaf/',
      'content/docs/_partial.md': '/site/docs/_partial/',
      'content/docs/bare.md': '/site/docs/bare/',
      'content/docs/bundle/index.md': '/site/docs/bundle/',
      'content/docs/renamed/index.md': '/site/docs/other/',
      'content/docs/typed.md': '/site/docs/typed/',
      'content/headings.md': '/site/headings/',
      'content/log/entry.md': '/site/2024/february/34/saturday/24/entry/',
      'content/notes/a/_index.md': '/site/notes/a/',
      'content/notes/a/b/My Note.md': '/site/n/notes/a/my-note/',
      'content/notes/a/pack/index.md': '/site/n/notes/a/pack/',
      'content/old/_index.md': '/site/old.html',
      'content/old/page.md': '/site/old/page.html',
      'content/posts/_index.md': '/site/posts/',
      'content/posts/a.md': '/site/2024/hello-world-c-you-/-me/',
      'content/posts/b.md': '/site/2023/my-slug/',
      'content/posts/c.md': '/site/Elsewhere/c/',
      'content/posts/d.md': '/site/files/d.html',
      'content/posts/e.md': '/site/2022/toml-%C3%A9/',
      'content/posts/f.md': '/site/2021/json/',
      'content/posts/sharp.md': '/site/2024/c%23-in-2.0/',
      'content/posts/undated.md': '/site/1/undated/',
      'content/v1.2 (beta) - a+b & c.md': '/site/v1.2-beta-a+b-c/',
    });
  });

  it('has the URLs of each of its languages', async () => {
    expect((await read(HUGO_LANGUAGES)).urls).toEqual({
      'brasil/sobre.md': '/pt-br/sobre/',
      'content/Crème.fr.md': '/fr/Creme/',
      'content/Crème.md': '/Creme/',
      'content/_index.fr.md': '/fr/',
      'content/absolute.fr.md': '/absolu/',
      'content/blog/2024-03-01-first.fr.md': '/fr/journal/2024/first/',
      'content/blog/2024-03-01-first.md': '/blog/first/',
      'content/headings.md': '/headings/',
      'content/jquery.min.md': '/jquery.min/',
      'content/pack/index.fr.md': '/fr/pack/',
      'content/pack/index.md': '/pack/',
      'content/relative.fr.md': '/fr/relatif/',
    });
  });

  it('has the anchors that Hugo makes', async () => {
    expect(anchorsOf((await read(HUGO)).byFile['content/headings.md'])).toEqual([
      'getting-started',
      'getting-started-1',
      'whats-new-in-20',
      'c--c-a_b----c',
      'crème-brûlée-日本語',
      'use-run-now-and-_then_',
      'see-the-guidehttpsexamplecoma',
      'qampa--time',
      '1-first-step',
      'my-id',
      'heading',
      'closed',
      'underlined',
      'raw',
    ]);
  });

  it('has the anchors of Blackfriday, if it asks for those', async () => {
    expect(anchorsOf((await read(HUGO_LANGUAGES)).byFile['content/headings.md'])).toEqual([
      'getting-started',
      'getting-started-1',
      'what-s-new-in-2-0',
      'c-c-a-b-c',
      'crème-brûlée-日本語',
      'use-run-now-and-then',
      'see-the-guide-https-example-com-a',
      'q-amp-a-time',
      '1-first-step',
      'my-id',
      'heading',
      'closed',
      'underlined',
      'raw',
    ]);
  });

  it('has anchors from the text of its headings, if it needs a Hugo that makes them so', async () => {
    const { pages } = await read({
      'hugo.toml': '[module.hugoVersion]\nmin = "0.146.0"',
      'content/a.md': page('title: A', '## [B](/c)'),
    });
    expect(anchorsOf(pages[0])).toEqual(['b']);
  });

  it('gives each page its section, language, date and taxonomies', async () => {
    const [{ byFile }, languages] = [await read(HUGO), await read(HUGO_LANGUAGES)];
    expect(byFile['content/posts/a.md']).toMatchObject({
      type: 'posts',
      tags: ['A', 'Intro'],
      created: '2024-03-01T00:00:00.000Z',
    });
    expect(byFile['content/docs/typed.md'].type).toBe('guide');
    expect(
      languages.pages
        .map(({ lang }) => lang)
        .sort()
        .join(),
    ).toBe('en,en,en,en,en,fr,fr,fr,fr,fr,fr,pt-br');
  });

  it('is found from its content folder, or a section', async () => {
    expect((await read(HUGO, { from: 'content' })).urls['posts/b.md']).toBe('/site/2023/my-slug/');
    expect((await read(HUGO, { from: 'content/posts' })).urls['b.md']).toBe('/site/2023/my-slug/');
  });

  it('is served under one base, its own or the one that is given', async () => {
    const site = { 'config.toml': 'baseURL = "https://example.com/site/"', 'content/a.md': page() };
    const urlUnder = async (base) => (await read(site, { base })).pages[0].url;
    expect(await urlUnder('/site')).toBe('/site/a/');
    expect(await urlUnder('/handbook/')).toBe('/handbook/a/');
    expect(await urlUnder('/')).toBe('/a/');
    expect(await urlUnder('https://example.org')).toBe('https://example.org/site/a/');
  });

  it('follows its mounts, and permalinks by kind', async () => {
    const config = `
      module.mounts = [{ source = "docs", target = "content/manual" }]
      permalinks = { page = { manual = "/m/:contentbasename/" }, section = { manual = "/m/" } }`;
    const { urls } = await read({
      'hugo.toml': config,
      'docs/_index.md': page(),
      'docs/a.md': page(),
      'content/b.md': page(),
    });
    expect(urls).toEqual({ 'docs/_index.md': '/m/', 'docs/a.md': '/m/a/' });
  });

  it('fails with the file and line of a broken config', async () => {
    await expect(read({ 'hugo.toml': 'a = 1\nb =', 'content/a.md': page() })).rejects.toThrow(
      /hugo.toml:2: Broken TOML/,
    );
  });
});

// The URLs are those that Hugo 0.168.0 gave for these sites.
describe('a site of current Hugo', () => {
  const mount = '[[module.mounts]]\nsource = "content"\ntarget = "content"\n';
  const urlsWith = async (config) => (await read({ ...HUGO_CURRENT, 'hugo.toml': config })).pages.map(({ url }) => url);

  it("has its sections' slugs in its URLs", async () => {
    expect(await urlsWith('')).toEqual([
      '/about/',
      '/guides/',
      '/guides/a/',
      '/guides/inner/',
      '/guides/inner/b/',
      '/notes/c/',
    ]);
  });

  it('keeps a section in its folder, where pages have ugly URLs', async () => {
    expect((await urlsWith('uglyURLs = true')).slice(0, 3)).toEqual(['/about.html', '/guides/', '/guides/a.html']);
  });

  it('takes the first permalink whose target matches', async () => {
    const config = `permalinks = [
      { pattern = "/g/:sectionslugs[1:]/:slug/", target = { path = "/manual/**", kind = "page" } },
      { pattern = "/:sectionslug/all/", target = { path = "{/manual,/other}" } },
      { pattern = "/n/:contentbasename/", target = { path = "/note**" } }]`;
    expect(await urlsWith(config)).toEqual([
      '/about/',
      '/g/first/',
      '/g/inner/second/',
      '/guides/all/',
      '/guides/inner/',
      '/n/c/',
    ]);
  });

  it.each([
    ['files = ["! manual/*"]', ['/about/', '/notes/c/']],
    ['files = ["! **/b.md", "manual/**"]', ['/guides/', '/guides/a/', '/guides/inner/']],
    ['excludeFiles = ["/manual", "about.md"]', ['/notes/c/']],
    ['includeFiles = "notes/*.md"', ['/notes/c/']],
  ])('mounts only %s', async (filter, urls) => {
    expect(await urlsWith(mount + filter)).toEqual(urls);
  });

  it('cascades to the languages that a target names', async () => {
    const config = `languages = { fr = { weight = 1 }, de = { weight = 2 }, it = { weight = 3 } }
      cascade = [{ draft = true, target = { sites = { matrix = { languages = ["! fr", "d*"] } } } }]`;
    const { urls } = await read({
      'hugo.toml': config,
      'content/a.md': page(),
      'content/a.de.md': page(),
      'content/a.it.md': page(),
    });
    expect(Object.values(urls)).toEqual(['/a/', '/it/a/']);
  });

  it.each([
    ['netlify.toml', 'HUGO_VERSION = "0.140.2"'],
    ['.github/workflows/pages.yml', "hugo-version: '0.140.2'"],
    ['public/index.html', '<meta name="generator" content="Hugo 0.140.2">'],
  ])('is an older one if %s says so', async (name, text) => {
    const { byFile, warnings } = await read({ ...HUGO_CURRENT, 'hugo.toml': '', [name]: text });
    const { url, sections } = byFile['content/manual/a.md'];
    expect([url, sections[0].anchor, warnings]).toEqual(['/manual/a/', 'bc', []]);
  });

  it.each([
    ['[versions.v1]\n[versions.v2]', {}, 'versions are not followed'],
    ['[roles.guest]\n[roles.member]', {}, 'roles are not followed'],
    ['permalinks = [{ pattern = "/:other/" }]', {}, 'the token :other'],
    ['', { 'content/_content.gotmpl': '' }, 'the pages that it makes'],
    ['', { 'content/b/_index.md': page('slug: c') }, "a section's slug counts since"],
  ])('gives a warning for %j %j', async (config, files, what) => {
    expect(await doubtsOf({ 'hugo.toml': config, 'content/a.md': page(), ...files })).toEqual([
      expect.stringContaining(what),
    ]);
  });
});

it.each([
  ['0.111.3', '/a-b/c-d/'],
  ['0.168.0', '/a---b/c---d/'],
])('makes hyphens of the spaces in a path as Hugo %s does', async (version, url) => {
  const { pages } = await read({
    'hugo.toml': '',
    '.tool-versions': `hugo ${version}`,
    'content/a - b/c - d.md': page(),
  });
  expect(pages[0].url).toBe(url);
});

it('leaves out a page that has no HTML among its outputs', () =>
  expectUrls({ 'hugo.toml': 'title = "A"\n[outputFormats.plain]\nmediaType = "text/html"' }, [
    ['content/a.md', null, 'outputs: [json]'],
    ['content/b.md', '/b/', 'outputs: [HTML, json]'],
    ['content/c.md', '/c/', 'outputs: [plain]'],
  ]));
