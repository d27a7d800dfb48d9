const INCLUSIONS = [
  // A shortcode or Liquid tag. Most of those that name another kind of file bring in a piece of the layout.
  /^\{[{%][<%-]?\s*(?:include|readfile|render_?file)[\w-]*\s[^{}]{0,20}?([\w./-]{1,200}\.(?:md|markdown))\b/gi,
  // MDX.
  /^import \w+(?:, \{[^{}]*\})? from ['"]([^'"\n]+\.mdx?)['"]/gm,
  // VitePress and MkDocs.
  /^<!-- ?@include: ?([^\s#{>]+?)(?=[\s#{]|-->)/g,
  /^(?:<<<|-+8<-+) ["']?([^\s"'#{]+)/g,
];

/** The files of text that a tag, statement or line brings into a page. */
export function includedBy(source: string): string[] {
  // Most sources are tags of HTML.
  if (/^<[a-z/]/.test(source)) return [];
  return INCLUSIONS.flatMap((pattern) => Array.from(source.matchAll(pattern), ([, file = '']) => file));
}
