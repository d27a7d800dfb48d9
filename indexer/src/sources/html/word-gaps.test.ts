import { expect, test } from 'vitest';
import { htmlPage, readFiles } from '../../testing/folders.ts';
import { htmlToText } from './fragment.ts';

test.each([
  ['<span>Kim Lee</span><span>March 3</span>', 'Kim Lee March 3'],
  ['<span>Open issues</span><span>12</span>', 'Open issues 12'],
  ['<a href="/a">clay</a><a href="/b">glaze</a>', 'clay glaze'],
  ['<span class="tag">clay</span><span class="tag">glaze</span>', 'clay glaze'],
  ['<h2>Kilns<span class="md-badge">new</span></h2>', 'Kilns new'],
  ['<dt><strong>depth</strong><span class="classifier">int</span></dt>', 'depth int'],
  ['<p class="flex gap-2"><span>price</span><span>free</span></p>', 'price free'],
  ['Posted<time>today</time>', 'Posted today'],
  ['<span>Kim</span><span aria-hidden="true">·</span><span>Lee</span>', 'Kim Lee'],
  ['Docs<svg></svg>Kilns', 'Docs Kilns'],
  ['a kiln<sup><a href="#note">1</a></sup> of 2<sup>63</sup>', 'a kiln 1 of 2 63'],
])('%s has the words %j', (html, body) => {
  expect(htmlToText(html).body).toBe(body);
});

test.each([
  ['<pre><span>new my</span><span>Kiln</span><span class="tag">s</span></pre>', 'new myKilns'],
  ['<code class="flex"><span>10</span><span>px</span></code>', '10px'],
  ['<span class="pre">os.</span><span class="pre">PathLike</span>', 'os.PathLike'],
  ['<span>Git</span><span>Hub</span>', 'GitHub'],
  ['<span>the ki</span><span>ln is hot</span>', 'the kiln is hot'],
  ['<p class="flex"><span>H</span><span>o</span><span>t</span></p>', 'Hot'],
  ['<a href="/a">Ki</a><a href="/a">ln</a> <a href="/a">pot</a>s', 'Kiln pots'],
  ['1<sup>st</sup> m<sup>2</sup> H<sub>2</sub>O', '1st m2 H2O'],
])('%s stays %j', (html, body) => {
  expect(htmlToText(html).body).toBe(body);
});

test('a built page has the gaps in its headings too', async () => {
  const html = htmlPage('<p>Text</p><h2 id="k">Kilns<span class="badge">New</span></h2>', '<title>A</title>');
  const { documents } = await readFiles({ 'a.html': html });
  expect(documents[0]).toMatchObject({ body: 'Text\nKilns New', sections: [{ heading: 'Kilns New' }] });
});
