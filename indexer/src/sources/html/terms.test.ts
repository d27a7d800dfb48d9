import { expect, test } from 'vitest';
import { htmlPage, readFiles } from '../../testing/folders.ts';
import { htmlToText } from './fragment.ts';

test.each([
  ['<dl><dt id="x1">drain(level)</dt><dd>Empties.</dd></dl>', 'drain(level)', 'x1'],
  ['<dl><dt><a name="index-drain"></a>drain</dt></dl>', 'drain', 'index-drain'],
  ['<a id="opt-drain"></a><dl><dt>--drain</dt></dl>', '--drain', 'opt-drain'],
  ['<dl><dt><dfn id="weir">Weir</dfn></dt></dl>', 'Weir', 'weir'],
  ['<p>A low dam is a <dfn id="d">weir</dfn>, and small.</p>', 'weir', 'd'],
  ['<table><tr id="r"><td>depth</td><td>In metres.</td></tr></table>', 'depth', 'r'],
])('%s defines a place', (html, heading, anchor) => {
  const { body, sections } = htmlToText(`<p>Intro</p>${html}`);
  const start = body.indexOf(heading);
  expect(sections).toEqual([{ heading, anchor, start, length: body.length - start }]);
});

test.each([
  ['<dl><dt id="a">A</dt><dd>One</dd><dd>Two</dd><dt>B</dt><dd>Three</dd></dl>', ['A\nOne\nTwo']],
  ['<dl><dt id="a">A</dt><dt id="b">B</dt><dd>Both</dd></dl>', ['A\nB\nBoth', 'B\nBoth']],
  ['<dl><dt id="a">A</dt><dd><dl><dt id="b">B</dt><dd>In</dd></dl>Out</dd></dl>', ['A\nB\nIn\nOut', 'B\nIn']],
  ['<dl><dt><dfn id="x">A</dfn></dt><dd>One</dd></dl>', ['A\nOne']],
  ['<table><tr id="a"><td>A</td><td>One</td></tr><tr><td>B</td></tr></table>', ['A\nOne']],
  ['<p>The <dfn id="a">A</dfn> is one.</p>', ['A is one.']],
  ['<div><dl><dt id="a">A</dt><dd></dd></dl><p>One</p><dl><dt id="b">B</dt></dl><p>Out</p></div>', ['A\nOne', 'B']],
])('the entries of %s are %j', (html, entries) => {
  const { body, sections } = htmlToText(`${html}<p>After</p>`);
  expect(sections.map(({ start, length }) => body.slice(start, start + length))).toEqual(entries);
});

test('an id after an entry leads to the section around it', () => {
  const { aliases } = htmlToText('<h2 id="h">H</h2><dl><dt id="a">A</dt><dd id="in">One</dd></dl><p id="out">Two</p>');
  expect(aliases).toEqual({ in: 'a', out: 'h' });
});

test.each([
  ['<dl><dt>drain</dt><dd>Empties.</dd></dl>', ['drain']],
  ['<dl><dt>drain<a id="id-1.4.2"></a></dt></dl>', ['drain']],
  ['<table><tr><td><p><code>drain</code> ( level )</p><p>Empties.</p></td></tr></table>', ['drain ( level )']],
  ['<table><tr><td>Monday</td></tr><tr><td><a href="/x"><code>drain</code></a></td></tr></table>', undefined],
  ['<dl><dt>Returns:</dt><dt id="note-1">[1]</dt></dl>', undefined],
])('%s opens no section, and has the terms %j', (html, terms) => {
  const text = htmlToText(html);
  expect([text.sections, text.terms]).toEqual([[], terms]);
});

test('links in running text are kept, and a menu of them is not', () => {
  const menu = ['a', 'b', 'c'].map((name) => `<li>1. <a href="/${name}">Page ${name}</a></li>`).join('');
  const { links } = htmlToText(
    `<ul>${menu}</ul><p>See <a href="/d">the <b>weir</b></a>.</p><p><a href="/e">Buy one</a></p>`,
  );
  expect(links).toEqual([
    { url: '/d', text: 'the weir' },
    { url: '/e', text: 'Buy one' },
  ]);
});

test('an image is read as its alt text', () => {
  expect(htmlToText('<p>Look:<img src="a.png" alt="a heron">there</p>').body).toBe('Look: a heron there');
});

test('the length of an entry survives a transform that keeps the text', async () => {
  const html = htmlPage('<dl><dt id="a">Weir</dt><dd>A dam.</dd></dl><p>After</p>', '<title>T</title>');
  const { documents } = await readFiles({ 'a.html': html }, { transform: (page) => ({ ...page, boost: 2 }) });
  expect(documents[0].sections).toEqual([{ heading: 'Weir', anchor: 'a', start: 0, length: 11 }]);
});
