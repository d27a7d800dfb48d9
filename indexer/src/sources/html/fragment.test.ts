import { expect, test } from 'vitest';
import { htmlToText } from './fragment.ts';

test.each([
  ['<dl><dt>Port</dt><dd>Number</dd></dl>', 'Port\nNumber'],
  ['<b>un</b>do', 'undo'],
  ['a<br>b<table><tr><td>c<td>d</table>', 'a\nb\nc\nd'],
  ['<p>one\n  line</p><pre>two\n  lines</pre>', 'one line\ntwo\nlines'],
  ['Q&amp;A on &lt;details&gt; &amp;amp; caf&eacute;&nbsp;&#x1F600;', 'Q&A on <details> &amp; café 😀'],
  ['<script src="a.js"/>text', 'text'],
  ['<ruby>漢<rt>かん</rt>字</ruby>', '漢字'],
  ['<h3><button>Question</button></h3><h3>Name<button>Copy</button></h3>', 'Question\nName'],
  ['<div role="tabpanel" hidden>Other tab</div><p hidden="until-found">Folded</p>', 'Other tab\nFolded'],
  ['<body style="visibility: hidden">Loading', 'Loading'],
  ['<p class="hidden md:block">Wide screens</p>', 'Wide screens'],
])('%s reads as %j', (html, body) => {
  expect(htmlToText(html).body).toBe(body);
});

test.each([
  '<script>if (a < b) x()</script>',
  '<style>p { color: red }</style>',
  '<!-- x -->',
  '<template><p>x</p></template>',
  '<noscript>x</noscript>',
  '<svg><title>x</title></svg>',
  '<p hidden>x</p>',
  '<i aria-hidden="true">x</i>',
  '<p style="color: red; DISPLAY: none">x</p>',
  '<span class="a visually-hidden">x</span>',
  '<span class="linenos">12</span>',
  '<button>Copy</button>',
  '<div data-freshfind-ignore><div>x</div>x</div>',
  '<p data-pagefind-ignore="all">x</p>',
])('%s gives no text', (html) => {
  expect(htmlToText(`before ${html} after`).body).toMatch(/^before\safter$/);
});

test.each([
  ['on the heading', '<h2 id="setup">Setup</h2>'],
  ['on an anchor within it', '<h2><a name="setup"></a>Setup</h2>'],
  ['on an anchor before it', '<p><a id="setup"></a></p><h2>Setup</h2>'],
  ['on its section', '<section id="setup"><span id="id7"></span><h2>Setup<a href="#setup">¶</a></h2></section>'],
  ['on a distant wrapper', '<div class="sect2" id="setup"> <div><div><h3>Setup</h3></div></div></div>'],
  ['beside a worded permalink', '<h2 id="setup">Setup <a class="headerlink" href="#setup">Permalink</a></h2>'],
  ['with the whole heading as its permalink', '<h2 id="setup"><a class="header-anchor" href="#setup">Setup</a></h2>'],
])('an id %s makes a section', (_, html) => {
  expect(htmlToText(`<p>Intro</p>${html}`)).toMatchObject({
    body: 'Intro\nSetup',
    sections: [{ heading: 'Setup', anchor: 'setup', start: 6 }],
  });
});

test('a heading with no id near it is text only', () => {
  expect(htmlToText('<div id="page"><p>Intro</p><h2>Setup</h2></div>')).toEqual({ body: 'Intro\nSetup', sections: [] });
});

test('nesting is read up to the limit, and refused past it', () => {
  expect(htmlToText(`<h2>${'<span>'.repeat(1990)}deep`).body).toBe('deep');
  expect(htmlToText(`${'<div>'.repeat(1990)}deep`).body).toBe('deep');
  expect(() => htmlToText('<div>'.repeat(1_000_000))).toThrow(/nested more than 2000 deep/);
});
