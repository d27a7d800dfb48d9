import type { Dialect } from '../dialect.ts';
import { stashComments } from './comments.ts';
import { mdxToHtml } from './mdx.ts';
import { PageWriter } from './page-writer.ts';
import { parserFor } from './parser.ts';
import { Stash } from './stash.ts';
import { stashTemplates } from './templates.ts';
import { tokensToHtml } from './tokens.ts';

export interface RenderedMarkdown {
  html: string;
  /** The files whose text belongs to the page, and is missing from `html`. */
  includes: string[];
}

/**
 * Markdown as bare HTML: blocks, text, links, headings with their anchors, and the author's own HTML.
 * Going through HTML lets one set of rules say what a visitor sees, whatever the kind of source.
 */
export function markdownToHtml(written: string, dialect: Dialect): RenderedMarkdown {
  const stash = new Stash();
  const printed = stashTemplates(Stash.withoutMarks(written), stash, dialect.templates);
  const markdown = stashComments(printed, stash, dialect.flavour);
  const page = new PageWriter(stash, dialect);
  const mdxHtml = dialect.mdx ? mdxToHtml(markdown, page) : undefined;
  const html = stash.resolve(mdxHtml ?? tokensToHtml(parserFor(dialect).parse(markdown, {}), page));
  for (const tag of stash.live) page.noteIncludes(tag);
  return { html, includes: [...page.includes] };
}
