export type AnchorStyle =
  /** Only a heading with an id of its own has one. */
  | 'none'
  | 'github'
  | 'kramdown'
  /** Within a tag that has `markdown="1"`, where the rule of kramdown's GFM parser does not reach. */
  | 'kramdown-nested'
  | 'hugo-github'
  | 'hugo-github-ascii'
  | 'hugo-blackfriday'
  | 'zola'
  | 'zola-verbatim'
  | 'vitepress'
  | 'eleventy'
  | 'markdown-it-anchor'
  | 'mkdocs';

/** The generators that add syntax which would be ordinary text anywhere else. */
export type Flavour = 'docusaurus' | 'jekyll' | 'mkdocs' | 'obsidian' | 'vitepress';

/** `liquid` stands for Nunjucks and Jinja too, whose tags look the same. */
export type TemplateLanguage = 'liquid' | 'hugo' | 'tera' | 'vue';

/** How a generator's Markdown differs from plain Markdown: the options of the parser. */
export interface Dialect {
  anchors: AnchorStyle;
  /** Anchors are made from a heading as it is written, with its markup, not from its text. */
  anchorsFromSource?: boolean;
  flavour?: Flavour;
  /** What runs over a page's text. Without one, `{{ … }}` is text. */
  templates?: TemplateLanguage;
  /** `.md` files are MDX. */
  mdx?: boolean;
}
