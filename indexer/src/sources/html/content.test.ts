import { expect, test } from 'vitest';
import { htmlPage, readFiles } from '../../testing/folders.ts';

const text = 'The text of the page, which is rather longer than all that stands around it.';
const links = '<ul><li><a href="/a/">Alpha</a><li><a href="/b/">Beta</a></ul>';
const bodyOf = async (html, options = {}) => (await readFiles({ 'a.html': htmlPage(html) }, options)).documents[0].body;

test.each([
  ['<main>', `<p>Promo</p><main><h1>Page</h1><p>${text}</p></main><p>Legal</p>`],
  ['role="main"', `<p>Promo</p><div role="main"><p>${text}</p></div>`],
  ['the <main> that is shown', `<main hidden>Other</main><main>${text}</main>`],
  ['a sole article', `<p>Promo</p><article><header><h1>Page</h1></header>${text}<footer>Share</footer></article>`],
  ['a div named for content', `<h1><a href="/">Site</a></h1><div id="content">${text}</div><div>Legal</div>`],
  ['the body without its landmarks', `<header>Site</header><nav>Menu</nav>${text}<aside>Ad</aside><footer>©</footer>`],
  ['the body without its named parts', `<div class="navheader">Prev</div>${text}<div id="footer">©</div>`],
  ['<main> without lists of links', `<main><div class="x-sidebar">${links}</div>${text}<aside>${links}</aside></main>`],
  ['<main> without comments', `<main>${text}<section id="comments" class="x"><p>Nice!</p></section></main>`],
  ['data-freshfind-body', `<main>Promo<div data-freshfind-body>${text}<p data-freshfind-ignore>Ad</p></div></main>`],
  ['data-pagefind-body', `<main>Promo</main><aside data-pagefind-body>${text}</aside>`],
])('the content is %s', async (_, html) => {
  expect(await bodyOf(html)).toBe(text);
});

test.each([
  ['a chapter on navigation', '<section id="navigation"><h2>Kept</h2></section>'],
  ['a footnote', '<aside class="footnote"><a href="/a/">Kept</a></aside>'],
  ['an accordion', '<div role="tablist"><div role="tabpanel">Kept</div></div>'],
  ['an aside of prose', '<aside>Kept</aside>'],
  ['the source of a quotation', '<blockquote><footer>Kept</footer></blockquote>'],
  ["a restaurant's menu", '<div class="menu">Kept</div>'],
  ['a wrapper named for what it has', `<div class="has-sidebar"><h1>Kept</h1>${links}</div>`],
])('%s is content', async (_, html) => {
  expect(await bodyOf(`<main><h1>Page</h1>${html}</main>`)).toContain('Kept');
});

test('a heading that is never closed leaves the page readable', async () => {
  const body = await bodyOf(`<h2 id="a">Setup${'<p>Step<button>Copy</button></p>'.repeat(20_000)}`);
  expect(body === `Setup${'\nStep'.repeat(20_000)}`).toBe(true);
});

test('a summary that stands with the title outside the content area is kept', async () => {
  expect(await bodyOf(`<div><h1>Page</h1><p>Summary</p></div><div id="content">${text}</div>`)).toBe(
    `Summary\n${text}`,
  );
});

test('lines that open every page of an unstructured site are its banner', async () => {
  const pages = Array.from({ length: 12 }, (_, n) => [`${n}.html`, htmlPage(`<p>Acme</p><p>Home</p><p>Text ${n}</p>`)]);
  expect((await readFiles(Object.fromEntries(pages))).documents[0].body).toBe('Text 0');
});

test('selectors choose the content, and pages without a match stay out', async () => {
  const html = '<main>Promo<span class="doc">One<i class="ad">Ad</i></span><span class="doc">Two</span></main>';
  const { documents, skipped } = await readFiles(
    { 'a.html': htmlPage(html), 'b.html': htmlPage('Other') },
    { html: { body: 'main > .doc', ignore: '.ad, #none' } },
  );
  expect(documents).toMatchObject([{ body: 'One Two' }]);
  expect(skipped).toEqual([{ reason: 'no match for html.body', count: 1 }]);
});

test('a wrong selector is one fault of the config', async () => {
  await expect(bodyOf('Text', { html: { ignore: 'p[' } })).rejects.toThrow(
    /^html\.ignore in the config, "p\[", is not/,
  );
});

test('once any page marks its content, unmarked pages stay out', async () => {
  const [plain, marked] = [htmlPage('Text'), htmlPage('<p data-pagefind-body>Text</p>')];
  const { urls, skipped } = await readFiles({ 'a.html': plain, 'b.html': marked, 'c.html': plain });
  expect(urls).toEqual(['/b.html']);
  expect(skipped).toEqual([{ reason: 'no data-freshfind-body', count: 2 }]);
});
