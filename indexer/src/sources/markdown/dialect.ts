export type AnchorStyle =
  | 'github'
  | 'kramdown'
  | 'hugo-github'
  | 'hugo-github-ascii'
  | 'hugo-blackfriday'
  | 'zola'
  | 'zola-verbatim'
  | 'vitepress'
  | 'mkdocs';

/** How a generator's Markdown differs from plain Markdown: the options of the parser. */
export interface Dialect {
  anchors: AnchorStyle;
  /** Anchors are made from a heading as it is written, with its markup, not from its text. */
  anchorsFromSource?: boolean;
  /** Liquid runs over the whole file, so that `raw` markers vanish from code too. */
  liquid?: boolean;
  /** `.md` files are MDX. */
  mdx?: boolean;
}
