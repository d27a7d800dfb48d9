/** What a Markdown file may hold. Each is far above what real sites bring, and is stated in docs/sources-markdown.md. */
export const MARKDOWN_LIMITS = {
  /** Characters of front matter, or of a generator's config. */
  dataLength: 500_000,
  /** Values in it, with every YAML alias written out. */
  dataValues: 100_000,
  dataDepth: 64,
  /** Characters of white space in a row within front matter. */
  blankRun: 2000,
  /** The column at which a list item or quotation may start. */
  nestingColumn: 200,
  /** Of `*`, `_`, `[` and `<` in one paragraph. */
  paragraphMarks: 3000,
};
