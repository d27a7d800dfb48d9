import { describe, expect, test } from 'vitest';
import { htmlPage, readFiles } from '../../testing/folders.ts';

const MARCH = '2024-03-01T00:00:00.000Z';
const page = htmlPage('<p>Text</p>');
const time = (day = '2024-03-01', attributes = '') => `<time datetime="${day}" ${attributes}>some day</time>`;
const linkedData = (data) => `<script type="application/ld+json">${JSON.stringify(data)}</script>`;
const readOne = async (body, head = '', options = {}) =>
  (await readFiles({ 'a.html': htmlPage(body, `${head}<title>Page</title>`) }, options)).documents[0];

test('URLs are those that a static host serves, each segment encoded once', async () => {
  const names = ['index.html', 'blog/index.html', 'café.html', 'a b/c#?.htm', '100%25.html'];
  const { urls } = await readFiles(Object.fromEntries(names.map((name) => [name, page])));
  expect(urls).toEqual(['/', '/100%2525.html', '/a%20b/c%23%3F.htm', '/blog/', '/caf%C3%A9.html']);
});

test('a canonical link may drop ".html", and cannot move the page', async () => {
  expect((await readOne('Text', '<link rel="canonical" href="https://example.org/a">')).url).toBe('/a');
  expect((await readOne('Text', '<link rel="canonical" href="https://example.org/">')).url).toBe('/a.html');
});

test('the declared charset and language are used', async () => {
  const html =
    '<html lang="ru"><meta http-equiv="Content-Type" content="text/html; charset=windows-1251"><p>\xec\xe8\xf0';
  expect((await readFiles({ 'a.html': Buffer.from(html, 'latin1') })).documents).toMatchObject([
    { body: 'мир', lang: 'ru' },
  ]);
});

test.each([
  ['noindex', 'a.html', htmlPage('Text', '<META NAME="Robots" CONTENT="follow, NoIndex">')],
  ['redirect', 'a.html', htmlPage('Moved', '<meta http-equiv="Refresh" content="0; url=/b/">')],
  ['redirect', 'a.html', htmlPage('Moved', '<script>location.replace("/b/")</script>')],
  ['error page', '404.html', page],
  ['error page', 'fr/404/index.html', htmlPage('Erreur 404')],
  ['template', 'a.html', '---\nlayout: page\n---\n{{ content }}'],
  ['empty', 'google1.html', 'google-site-verification: google1.html'],
])('a page stays out as %s (%#)', async (reason, name, html) => {
  expect(await readFiles({ 'index.html': page, [name]: html })).toMatchObject({ urls: ['/'], skipped: [{ reason }] });
});

test.each([
  ['reloads itself', 'a.html', htmlPage('Text', '<meta http-equiv="refresh" content="5">')],
  ['limits only previews', 'a.html', htmlPage('Text', '<meta name="robots" content="max-image-preview:none">')],
  ['is post number 404', '404/index.html', page],
  ['explains status 404', 'status/404.html', htmlPage('Not found means this. '.repeat(60))],
])('a page that %s is indexed', async (_, name, html) => {
  expect((await readFiles({ [name]: html })).skipped).toEqual([]);
});

test('the folder above a built site gives a warning', async () => {
  expect((await readFiles({ 'dist/index.html': page })).warnings[0].message).toMatch(/Give that folder as the source/);
});

describe('the title', () => {
  const titlesOf = async (pageFor) => {
    const files = Object.fromEntries(['One', 'Two', 'Three', 'Four'].map((name, n) => [`${n}.html`, pageFor(name)]));
    return (await readFiles(files)).documents.map(({ title }) => title);
  };

  test.each([
    ['the <h1> of the content', (name) => htmlPage(`<main><h1>${name}</h1></main>`, '<title>Acme</title>')],
    [
      'not the site name in an <h1>',
      (name) => htmlPage(`<h1>Acme</h1><h2>${name}</h2>`, `<title>Acme: ${name}</title>`),
    ],
    [
      'not the first of several chapters',
      (name) => htmlPage(`<h1>${name} A</h1><h1>${name} B</h1>`, `<title>${name}</title>`),
    ],
    ['<title> without the shared suffix', (name) => htmlPage('Text', `<title>${name} | Docs – Acme</title>`)],
    ['<title> without the shared prefix', (name) => htmlPage('Text', `<title>Acme » ${name}</title>`)],
    ['the first heading if all <title>s are alike', (name) => htmlPage(`<h2>${name}</h2>`, '<title>Acme</title>')],
  ])('is %s', async (_, pageFor) => {
    expect(await titlesOf(pageFor)).toEqual(['One', 'Two', 'Three', 'Four']);
  });

  test('keeps a separator that is its own, and is decoded once', async () => {
    const { title } = await readOne('Text', '<title>Q&amp;A on &lt;details&gt; - &amp;lt;</title>');
    expect(title).toBe('Q&A on <details> - &lt;');
  });

  test('leaves the body, and sections keep their place', async () => {
    expect(await readOne('<p>Kicker</p><h1 id="top">Page</h1><h2 id="setup">Setup</h2>')).toMatchObject({
      body: 'Kicker\nSetup',
      sections: [{ anchor: 'setup', start: 7 }],
    });
  });
});

describe('the date', () => {
  test.each([
    ['Open Graph', time('2020-01-01'), '<meta property="article:published_time" content="2024-03-01">'],
    ['Dublin Core', 'Text', '<meta name="DC.date" content="2024-03-01">'],
    [
      'JSON-LD',
      'Text',
      linkedData({
        '@graph': [
          { '@type': 'Book', datePublished: '1851' },
          { '@type': ['BlogPosting'], datePublished: '2024-03-01' },
        ],
      }),
    ],
    ['a <time> despite broken JSON-LD', time(), '<script type="application/ld+json">{</script>'],
    [
      "an article's footer",
      `<h1>Page</h1><article>Text<footer>By <a href="/ann">Ann</a> ${time()}</footer></article>`,
      '',
    ],
    ['a post whose heading links to it', `<article><h2><a href="/a.html">Page</a></h2>${time()}</article>`, ''],
    ['a list of post details', `<ul><li><a href="/2024/">${time()}</a></li></ul>`, ''],
    [
      'the byline, not a comment',
      `<article><h1>Page</h1>${time()}<div id="comments">${time('2025-01-01', 'pubdate')}</div></article>`,
      '',
    ],
    [
      'the post, not a marked-up comment',
      `<h1>Page</h1>${time()}<div class="comments"><article>${time('2025-01-01', 'pubdate')}</article></div>`,
      '',
    ],
    ['a class', '<h1>Page</h1><p class="post-meta">Posted by Ann on March 1, 2024</p>', ''],
  ])('comes from %s', async (_, body, head) => {
    expect((await readOne(body, head)).created).toBe(MARCH);
  });

  test.each([
    ['a list of posts', `<h1>Page</h1><ul><li>${time()} <a href="/b/">Other</a></li></ul>`],
    [
      'a teaser',
      `<h1>Page</h1><article><h2><a href="/b/">Other</a></h2>${time('2024-03-01', 'itemprop="datePublished"')}</article>`,
    ],
    ['cards', `<div class="card"><h3><a href="/b/">Other</a></h3>${time()}</div>`.repeat(2)],
    ["the site's footer", `Text<footer>${time()}</footer>`],
    ['a sentence', `<p>${'Many words come first. '.repeat(6)} It was published ${time()}.</p>`],
    ['a changelog', ['2024-01-01', '2024-02-01', '2024-03-01'].map((day) => `<h2>${time(day)}</h2>`).join('')],
  ])('does not come from %s', async (_, body) => {
    expect((await readOne(body)).created).toBeUndefined();
  });

  test('of the last update is told from that of publication', async () => {
    expect(await readOne(`<p>Updated ${time('2025-01-01')}, posted ${time()}</p>`)).toMatchObject({
      created: MARCH,
      updated: '2025-01-01T00:00:00.000Z',
    });
  });

  test('comes from the path as a last resort', async () => {
    expect((await readFiles({ '2024/03/01/hello.html': page })).documents[0].created).toBe(MARCH);
  });

  test('is a warning if it cannot be read', async () => {
    const { warnings } = await readFiles({ 'a.html': htmlPage('Text', '<meta name="date" content="01/03/2024">') });
    expect(warnings[0].examples).toEqual([expect.stringMatching(/a\.html: "01\/03\/2024" .* dateOrder/)]);
  });
});

describe('tags', () => {
  test.each([
    ['article:tag', 'Text', '<meta property="article:tag" content="A"><meta property="article:tag" content="B">'],
    ['a labelled line', `${time()}<p>Tags: <a href="/tag/a.html">A</a> <a href="/tag/b.html">B</a></p>`, ''],
    ['keywords', 'Text', '<meta name="keywords" content="A, B">'],
    ['JSON-LD', 'Text', linkedData({ '@type': 'Article', keywords: ['A', 'B'] })],
    [
      'rel="tag", but not in a sidebar',
      '<a rel="tag">#A</a> <a rel="category tag">B</a><aside><a rel="tag">C</a></aside>',
      '',
    ],
    [
      "a post's links to tag pages",
      `${time()}<p class="post-tags"><a href="/tags/a/">A</a> <a href="/tags/b/">B</a></p>`,
      '',
    ],
  ])('come from %s', async (_, body, head) => {
    expect((await readOne(body, head)).tags).toEqual(['A', 'B']);
  });

  test('and a description that every page has are dropped', async () => {
    const html = htmlPage(
      'Text',
      '<title>T</title><meta name="keywords" content="acme"><meta name="description" content="Acme">',
    );
    const [document] = (await readFiles({ 'a.html': html, 'b.html': html })).documents;
    expect(document).toEqual({ url: '/a.html', title: 'T', type: 'page', body: 'Text', tags: [], sections: [] });
  });
});

test('selectors choose the title, date and tags', async () => {
  const options = { dateOrder: 'day-first', html: { title: '.name', date: '.when', tags: '.topic' } };
  const body = '<h1>Other</h1><b class="name">Name</b><i class="when">On 01/03/2024</i><u class="topic">A</u>';
  expect(await readOne(body, '', options)).toMatchObject({ title: 'Name', created: MARCH, tags: ['A'] });
});

test('the lines that close most pages without a main element are dropped', async () => {
  const pages = Array.from({ length: 12 }, (_, n) => [`${n}.html`, htmlPage(`<p>Menu<p>Text ${n}<p>Top<p>© Acme`)]);
  expect((await readFiles(Object.fromEntries(pages))).documents[0].body).toBe('Text 0');
});

test('a month in the path dates a post, but not its archive', async () => {
  const { documents } = await readFiles({ '2024/03/index.html': page, '2024/03/hello/index.html': page });
  expect(documents.map(({ created }) => created)).toEqual([undefined, MARCH]);
});
