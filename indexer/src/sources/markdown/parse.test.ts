import { describe, expect, it } from 'vitest';
import { parseText } from './testing/read.ts';

const bodyOf = (markdown, dialect, extension) => parseText(`---\ntitle: T\n---\n${markdown}`, dialect, extension).body;
const anchorsOf = (markdown, dialect, extension) =>
  parseText(markdown, dialect, extension).sections.map(({ anchor }) => anchor);

describe('the text of a page', () => {
  it.each([
    ['emphasis and links', 'A **b**c [d](/e "f") ![g](h.png) ~~i~~ <https://j.example>', 'A bc d i https://j.example'],
    ['lists and quotations', '- a\n  - b\n- [x] c\n\n> [!NOTE]\n> d', 'a\nb\nc\nd'],
    ['tables', 'a | b\n--|--\nc | `d`', 'a b\nc d'],
    ['footnotes', 'a[^1]\n\n[^1]: Note', 'a\nNote'],
    ['a definition list in HTML', '<dl><dt>Port</dt><dd>Number</dd></dl>', 'Port\nNumber'],
    ['an inline tag within a word', '<b>un</b>do', 'undo'],
    [
      'scripts, comments and hidden text',
      '<script>\na\n\nb\n</script>\n\n<!-- c\n\nd -->\n\n<div hidden>\n\ne\n\n</div>\n\nf',
      'f',
    ],
    ['a script that is only mentioned', 'Use <script> here.\n\nMore.', 'Use <script> here.\nMore.'],
    ['indented tags after a blank line', '<table>\n<tr>\n\n    <td>a</td>\n\n</tr>\n</table>', 'a'],
    ['Markdown within a marked tag', '<div markdown="1">\n**a**\n</div>', 'a'],
    ['attribute lists', '* TOC\n{:toc}\n\n[a](/b){:target="_blank"}\n{: .note}', 'a'],
    ['containers', ':::tip[Good *news*]\na\n:::\n\n::: details More\nb\n:::', 'Good news\na\nMore\nb'],
    ['admonitions', '!!! note "Mind"\n\n    *a*\n\n=== "Tab"\n    [b](/c)', 'Mind\na\nTab\nb'],
    ['abbreviations', 'HTML\n\n*[HTML]: Hyper Text', 'HTML'],
    [
      'mkdocstrings',
      'a\n\n::: pkg.mod\n    options:\n      show_source: false\n\n::: pkg\n    handler: python\n\nb',
      'a\nb',
    ],
    ['wiki links', '[[Bob Smith|Bob]], [[Plan#Costs]] ![[a.png]] [[1]](/b) `[[c|d]]`', 'Bob, Plan Costs [1] [[c|d]]'],
    ['marks on code', '```js\na() // [!code focus]\n<b> <!-- [!code ++] -->\n```', 'a()\n<b>'],
    ['kramdown comments', 'a {::comment}b{:/} c\n\n{::comment}\nd\n\ne\n{:/comment}', 'a c'],
    ['Obsidian comments', 'a %%b%% c\n\n%%\nd\n\n```\ne\n```\n%%\n\nf', 'a c\nf'],
  ])('has no syntax of %s', (_, markdown, text) => {
    expect(bodyOf(markdown)).toBe(text);
  });

  it.each([
    ['```\n%% a\n```\nb\n```\n%% c\n```', '%% a\nb\n%% c'],
    ['`%%` a `%%`, 5%% b 6%%', '%% a %%, 5%% b 6%%'],
    ['$$\nx %% a\ny %% b\n$$', '$$ x %% a y %% b $$'],
    ['{{% a %}}{{% b %}}c{{% /b %}}', 'c'],
  ])('has no comment in %j', (markdown, text) => {
    expect(bodyOf(markdown)).toBe(text);
  });

  it('keeps markup that is written as text', () => {
    expect(bodyOf('`<img src=x onerror=y>` &lt;b&gt; &amp;amp;')).toBe('<img src=x onerror=y> <b> &amp;');
  });

  it('reads a page of 1.1 million characters', () => {
    expect(bodyOf(`${'lorem ipsum '.repeat(92_000)}needle`)).toMatch(/ipsum needle$/);
  });
});

describe('template tags', () => {
  it.each([
    ['a {{% include "x.md" %}} b', 'a b'],
    ['{{< note >}}\nInner **text**\n{{< /note >}}', 'Inner text'],
    ['{{< figure\n  src="a.png"\n  caption="A fox" >}}', 'A fox'],
    ['{{< cards >}}\n\n    {{< card link="a" >}}\n\nb', 'b'],
    ['See [the guide]({{< ref "a b.md" >}}) or [this]({{ site.url | append: "/c" }}).', 'See the guide or this.'],
    ['{% raw %}{{ name }}{% endraw %}', 'name'],
    ['{% if a %}b{% endif %} {# c #}{% comment %}\n\nd\n{% endcomment %}', 'b'],
    ['{% highlight ruby %}\n# a\n*b* {% raw %}{{ c }}{% endraw %}\n{% endhighlight %}', '# a\n*b* {{ c }}'],
    ['{{< highlight go >}}\n# a\n{{< /highlight >}}', '# a'],
    ['{{ youtube(id="a") }} {% quote(by="b") %}c{% end %}', 'c'],
    ["import Chart from './chart.js';\n\nText", 'Text'],
    ['{% if false %}a{% if b %}c{% else %}d{% endif %}\n\ne{% else %}f{% endif %}', 'f'],
    ['{%- if jekyll.environment == "development" -%}a{% elsif b %}c{% endif %}', 'c'],
    ["{% if jekyll.environment == 'production' %}a{% else %}b{% endif %}", 'a'],
    ['{% unless jekyll.environment == "production" %}a{% endunless %}b', 'b'],
  ])('leave no syntax in %j', (markdown, text) => {
    expect(bodyOf(markdown)).toBe(text);
  });

  it.each([
    ['`{{ a }}` and `{% raw %}`', '{{ a }} and {% raw %}'],
    ['Between `{{` and `}}`', 'Between {{ and }}'],
    ['`{% comment %}` hides, up to `{% endcomment %}`', '{% comment %} hides, up to {% endcomment %}'],
    ['```\n{{% include "x.md" %}}\n:::tip\n!!! note\n```', '{{% include "x.md" %}}\n:::tip\n!!! note'],
    ['Code:\n\n    a = "{{ b }}"', 'Code:\na = "{{ b }}"'],
    ['<code>{{ a }}</code> {{ b }}', '{{ a }}'],
    ['`{{</* figure */>}}`', '{{< figure >}}'],
  ])('stay within the code of %j', (markdown, text) => {
    expect(bodyOf(markdown)).toBe(text);
  });

  it('lose their raw markers in code too, where Liquid runs', () => {
    expect(bodyOf('{% raw %}\n```\n{{ a }}\n```\n{% endraw %}\n`{% raw %}{% b %}{% endraw %}`', { liquid: true })).toBe(
      '{{ a }}\n{% b %}',
    );
  });
});

describe('MDX', () => {
  it.each([
    ["import {\n  A,\n} from 'a';\nexport const b = {\n  c: 1,\n\n  d: '}',\n};\n\nText", 'Text'],
    ["export const Hi = () => (\n  <p>\n    It's (a)\n\n    b\n  </p>\n)\n\nText", 'Text'],
    ["export const a = '(';\nexport const B = () => <p>:(</p>;\n\nText", 'Text'],
    ['We\nimport things', 'We import things'],
    ['<Tabs items={[{ a: ">" }]}>\n    <Tab label="One">\n\n    **a**\n\n    </Tab>\n</Tabs>', 'One\na'],
    ['<div style={{ color: "red" }} onClick={() => a > b}>*b*</div>', 'b'],
    ["a {props.b}{' '}c {/* it's d */} <></>", 'a c'],
    ['<Button>Press</Button>, <Select>this</Select>.', 'Press, this.'],
    [
      "```js\nimport a from 'a';\nif (a) {\n```\n\n`<B c={d} />` 1 < 2 \\{e\\}",
      "import a from 'a';\nif (a) {\n<B c={d} /> 1 < 2 {e}",
    ],
  ])('leaves only the text of %j', (mdx, text) => {
    expect(bodyOf(mdx, {}, '.mdx')).toBe(text);
  });
});

describe('sections', () => {
  it('start where their headings do, raw HTML headings included', () => {
    const { body, sections } = parseText(
      '---\ntitle: T\n---\nIntro\n\n## First `step`\n\n<h2 id="setup">Setup</h2>\n\nText',
    );
    expect(body).toBe('Intro\nFirst step\nSetup\nText');
    expect(sections).toEqual([
      { heading: 'First step', anchor: 'first-step', start: 6 },
      { heading: 'Setup', anchor: 'setup', start: 17 },
    ]);
  });

  it('take the id that the author wrote', () => {
    const markdown = '## A {#one}\n## B {: .c #two }\n## C\n{: #three}\n\n## D { #four }';
    expect(parseText(markdown).sections.map(({ heading, anchor }) => `${heading} ${anchor}`)).toEqual([
      'A one',
      'B two',
      'C three',
      'D four',
    ]);
    expect(anchorsOf('## A {#one}\n## B {/* #two */}\n## C \\{#three}', {}, '.mdx')).toEqual(['one', 'two', 'three']);
  });

  it.each([
    ['github', ['2-whats-café', 'a_b', 'a_b-1']],
    ['zola', ['2-what-s-cafe', 'a-b', 'a-b-1']],
    ['vitepress', ['_2-what-s-cafe', 'a-b', 'a-b-1']],
    ['mkdocs', ['2-whats-cafe', 'a_b', 'a_b_1']],
  ])('have the anchors of %s', (anchors, expected) => {
    expect(anchorsOf("## 2. What's Café?\n## a_b\n## a_b", { anchors })).toEqual(expected);
  });
});

describe('the title', () => {
  it('is decoded once, and is otherwise literal', () => {
    expect(parseText('---\ntitle: Q&amp;A on &lt;details&gt; &amp;lt; Vec<T>\n---').title).toBe(
      'Q&A on <details> &lt; Vec<T>',
    );
  });

  it.each([
    ['milk\n\n### Later', undefined],
    ['![](a.png)\n\n### Opening\n\nText', 'Opening'],
    ['milk\n\n### Later\n\n# Top', 'Top'],
  ])('of %j is %s', (markdown, title) => {
    expect(parseText(markdown).title).toBe(title);
  });

  it('is the first heading where the front matter has none, and then leaves the text', () => {
    expect(parseText('```\n# not\n```\n\n# The *title*\n\nText')).toMatchObject({
      title: 'The title',
      body: '# not\nText',
    });
  });
});

it('makes plain text of a description', () => {
  expect(parseText('---\nsummary: A [link](/a) &amp; <b>more</b>\n---').description).toBe('A link & more');
});

it("reads the hero and features of VitePress's home page", () => {
  const matter =
    'layout: home\nhero: { name: Kite, tagline: Flies <b>high</b> }\nfeatures: [{ title: Light, details: 9 g }]';
  expect(parseText(`---\n${matter}\n---\nMore`)).toMatchObject({ title: 'Kite', body: 'Flies high\nLight\n9 g\nMore' });
});
