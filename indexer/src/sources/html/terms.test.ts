import { expect, test } from 'vitest';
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
  expect(sections).toEqual([{ heading, anchor, start: body.indexOf(heading) }]);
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
