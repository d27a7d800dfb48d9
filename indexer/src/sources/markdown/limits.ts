/** What a Markdown file may hold. Each is far above what real sites bring, and is stated in docs/sources-markdown.md. */
export const MARKDOWN_LIMITS = {
  /** Characters of front matter, or of a generator's config. */
  dataLength: 500_000,
  /** Values in it, with every YAML alias written out. */
  dataValues: 100_000,
  dataDepth: 64,
};
