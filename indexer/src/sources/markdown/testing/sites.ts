/** Small sites, as {path: content}. What the real generators made of them is pinned in the tests. */

export const page = (matter = '', body = 'Text.') => `---\n${matter}\n---\n${body}\n`;

export const HEADINGS = `
## Getting started
## Getting started
## What's new in 2.0?
## C++ & C#: a_b -- c
## Crème brûlée 日本語
## Use \`run()\` **now** and _then_
## See [the guide](https://example.com/a)
## Q&amp;A 🎉 time
## 1. First step...
## Custom {#my-id}
## ???
## Closed ##

Underlined
----------

<h2 id="raw">Raw</h2>
`;

export const HUGO = {
  'hugo.toml': `
baseURL = "https://example.com/site/"
ignoreFiles = ['\\.skip\\.md$']
[permalinks]
posts = "/:year/:slug/"
notes = "/n/:sections/:filename"
log = "/:year/:monthname/:yearday/:weekdayname/:06/:slugorfilename/"
deep = "/:sections[last]/:sections[:1]/:title/"
[uglyURLs]
old = true
[taxonomies]
tag = "tags"
series = "series"
[markup.goldmark.renderer]
unsafe = true
`,
  'content/_index.md': page('title: Home'),
  'content/About Us.md': page('title: About'),
  'content/headings.md': page('title: Headings', HEADINGS),
  'content/café.md': page('title: Café'),
  'content/v1.2 (beta) - a+b & c.md': page('title: Odd name'),
  'content/posts/_index.md': page('title: Posts'),
  'content/posts/a.md': page('title: "Hello, World: C++ & You / Me?"\ndate: 2024-03-01\ntags: [A]\nseries: [Intro]'),
  'content/posts/b.md': page('title: B\nslug: My Slug\ndate: 2023-12-31T23:30:00-08:00'),
  'content/posts/c.md': page('title: C\nurl: /Elsewhere/c\ndate: 2024-03-01'),
  'content/posts/d.md': page('title: D\nurl: files/d.html\ndate: 2024-03-01'),
  'content/posts/e.md': '+++\ntitle = "TOML é"\npublishDate = 2022-01-01T01:00:00+09:00\n+++\nText.',
  'content/posts/f.md': '{\n  "Title": "JSON",\n  "lastmod": "2021-06-01"\n}\nText.',
  'content/posts/undated.md': page('title: Undated'),
  'content/posts/sharp.md': page('title: C# in 2.0\ndate: 2024-03-01'),
  'content/posts/draft.md': page('title: Draft\ndraft: true'),
  'content/posts/future.md': page('title: Future\ndate: 2999-01-01'),
  'content/posts/expired.md': page('title: Expired\ndate: 2020-01-01\nexpiryDate: 2020-02-01'),
  'content/posts/x.skip.md': page('title: Ignored'),
  'content/docs/bundle/index.md': page('title: Bundle'),
  'content/docs/bundle/part.md': page('title: Resource'),
  'content/docs/bundle/more/part.md': page('title: Resource'),
  'content/docs/renamed/index.md': page('title: Renamed\nslug: other'),
  'content/docs/Sub Dir/page.md': page('title: Page\nslug: leaf'),
  'content/docs/_partial.md': page('title: Underscore'),
  'content/docs/README.md': page('title: Readme'),
  'content/docs/bare.md': 'No front matter.',
  'content/docs/headless/index.md': page('title: Headless\nheadless: true'),
  'content/docs/unrendered.md': page('title: Unrendered\n_build:\n  render: never'),
  'content/docs/typed.md': page('title: Typed\ntype: guide'),
  'content/hidden/_index.md': page('title: Hidden\ncascade:\n  draft: true'),
  'content/hidden/child.md': page('title: Child'),
  'content/hidden/shown.md': page('title: Shown\ndraft: false'),
  'content/aimed/_index.md': page('title: Aimed\ncascade:\n- draft: true\n  _target:\n    path: /aimed/wip/**'),
  'content/aimed/wip/a.md': page('title: Unfinished'),
  'content/aimed/done.md': page('title: Done'),
  'content/unready/_index.md': page('title: Unready\ndraft: true'),
  'content/unready/child.md': page('title: Child'),
  'content/notes/a/_index.md': page('title: A\nslug: ignored'),
  'content/notes/a/b/My Note.md': page('title: Note'),
  'content/notes/a/pack/index.md': page('title: Pack'),
  'content/log/entry.md': page('title: Entry\ndate: 2024-02-03'),
  'content/deep/x/_index.md': page('title: X'),
  'content/deep/x/y.md': page('title: Why Not'),
  'content/old/_index.md': page('title: Old'),
  'content/old/page.md': page('title: Old page'),
};

export const HUGO_LANGUAGES = {
  'config/_default/config.yaml': `
baseURL: https://example.com/
defaultContentLanguage: en
disableLanguages: [it]
removePathAccents: true
disablePathToLower: true
frontmatter:
  date: [":filename", ":default"]
markup: { goldmark: { parser: { autoHeadingIDType: blackfriday } } }
`,
  'config/_default/languages.toml': `
[en]
weight = 1
[fr]
weight = 2
[fr.permalinks]
blog = "/journal/:year/:slug/"
[it]
weight = 3
[pt-BR]
weight = 4
contentDir = "brasil"
`,
  'content/headings.md': page('title: Headings', HEADINGS),
  'content/_index.fr.md': page('title: Accueil'),
  'content/Crème.md': page('title: Cream'),
  'content/Crème.fr.md': page('title: Crème'),
  'content/Crème.it.md': page('title: Crema'),
  'content/jquery.min.md': page('title: Not a language'),
  'content/absolute.fr.md': page('title: Absolu\nurl: /absolu/'),
  'content/relative.fr.md': page('title: Relatif\nurl: relatif'),
  'content/pack/index.md': page('title: Pack'),
  'content/pack/index.fr.md': page('title: Paquet'),
  'content/blog/2024-03-01-first.md': page('title: First post'),
  'content/blog/2024-03-01-first.fr.md': page('title: Premier billet'),
  'brasil/sobre.md': page('title: Sobre'),
};

export const JEKYLL = {
  '_config.yml': `
baseurl: /site
timezone: America/Los_Angeles
exclude: [private, "*.tmp.md"]
include: [_pages]
collections:
  guides: { output: true }
  recipes: { output: true, permalink: "/cook/:name/:title/" }
  people: { output: false }
defaults:
  - scope: { path: _guides/wip }
    values: { published: false }
  - scope: { path: "", type: posts }
    values: { tags: [Default] }
  - scope: { path: "news/*" }
    values: { permalink: "/:short_year/:i_month/:short_month/W:week/:short_day/:y_day/:slug" }
`,
  'index.md': page('title: Home'),
  'headings.md': page('title: Headings', HEADINGS),
  'About Us.md': page('title: About'),
  'café.md': page('title: Café\nslug: ignored'),
  'docs/index.md': page('title: Docs'),
  'docs/moved.md': page('title: Moved\npermalink: /new/:basename/'),
  'docs/file.md': page('title: File\npermalink: file/index.html'),
  'docs/_part.md': page('title: Part'),
  'README.md': '# No front matter',
  'private/a.md': page('title: Private'),
  'docs/a.tmp.md': page('title: Temporary'),
  'vendor/bundle/a.md': page('title: Vendored'),
  '_guides/wip/a.md': page('title: Unfinished'),
  '_guides/wip/b.md': page('title: Finished\npublished: true'),
  '_pages/contact.md': page('title: Contact\npermalink: /contact/'),
  '_drafts/idea.md': page('title: Idea'),
  '_includes/note.md': page('title: Note'),
  '_posts/2024-03-01-Hello, World & C++.md': page('title: Hello\ntags: one two'),
  '_posts/2024-3-2-short.markdown': page('title: Short\ncategories: Big News\nslug: Own Slug'),
  '_posts/sub/2024-03-03-nested.md': page('title: Nested\ncategory: Big News'),
  '_posts/2024-03-04-zoned.md': page('title: Zoned\ndate: 2024-03-04 02:00:00 +0100'),
  '_posts/2024-03-05-zoneless.md': page('title: Zoneless\ndate: 2024-03-05 02:00:00'),
  '_posts/2024-03-06-minutes.md': page('title: Minutes\ndate: 2024-03-06 02:00'),
  '_posts/2024-03-08-day.md': page('title: Day\ndate: 2024-03-09'),
  '_posts/2024-03-10-bare.md': 'No front matter.',
  '_posts/2024-03-11-hidden.md': page('title: Hidden\npublished: false'),
  '_posts/2999-01-01-future.md': page('title: Future'),
  '_posts/undated.md': page('title: Undated'),
  'blog/tech/_posts/2024-04-01-deep.md': page('title: Deep\ncategories: [Extra]'),
  'news/_posts/2021-01-03-Year_End.md': page('title: Year end'),
  '_guides/Start Here.md': page('title: Start'),
  '_guides/sub/index.md': page('title: Sub'),
  '_recipes/Apple_Pie.md': page('title: Pie'),
  '_recipes/2020-05-06-dated.md': page('title: Dated'),
  '_people/ada.md': page('title: Ada'),
};

export const JEKYLL_PRETTY = {
  '_config.yml': `
source: site
collections_dir: groups
permalink: pretty
future: true
collections: { guides: { output: true } }
`,
  'site/headings.md': page('title: Headings', HEADINGS),
  'site/groups/_posts/2999-01-01-future.md': page('title: Future\ndate: 2999-01-01 23:00:00 -0800'),
  'site/groups/_guides/a.md': page('title: A'),
  'site/groups/_guides/sub/index.md': page('title: Sub'),
  'site/_posts/2024-01-01-astray.md': page('title: Astray'),
};

export const HUGO_CURRENT = {
  'content/about.md': page('title: About'),
  'content/manual/_index.md': page('title: Manual\nslug: guides'),
  'content/manual/a.md': page('title: First', '## [B](/c)'),
  'content/manual/deep/_index.md': page('title: Deep\nslug: inner'),
  'content/manual/deep/b.md': page('title: Second'),
  'content/notes/c.md': page('title: Third'),
};
