import { htmlToText } from '../html/fragment.ts';
import { decodeText } from '../shared/decode.ts';
import { InvalidFileError, type Parser } from '../shared/reader.ts';
import { fieldsOf, scalarText } from '../shared/record-values.ts';
import type { PageText } from '../shared/text-builder.ts';
import type { Dialect } from './dialect.ts';
import { splitFrontMatter } from './front-matter.ts';
import { heroHtml } from './hero.ts';
import { lineCount } from './text/blocks.ts';
import { markdownToHtml } from './text/render.ts';
import { LimitError } from './text/syntax.ts';
import type { Data } from './values.ts';

export interface ParsedMarkdown extends PageText {
  /** The front matter, if there is any. */
  data?: Data;
  /** From the front matter, or else the opening heading or the first h1. */
  title?: string;
  description?: string;
  /** What the text may lack, or hold too much of. */
  warnings?: [message: string, detail: string][];
}

const HEADING = /<h([1-6])\b(?:(?!<h[1-6]).)*?<\/h\1>/is;
const TOP_HEADING = /<h(1)\b(?:(?!<h[1-6]).)*?<\/h1>/is;
const MARKUP = /<\/|<br|\]\(|[*`]|\{[{%]/;

export const parse: Parser<Dialect, ParsedMarkdown> = (bytes, extension, dialect) => {
  const file = decodeText(bytes);
  const { data, content } = splitFrontMatter(file);
  const field = fieldsOf(data ?? {});
  try {
    const html = markdownToHtml(content, { ...dialect, mdx: dialect.mdx || /mdx$/i.test(extension) });
    const description = descriptionText(scalarText(field('description', 'summary', 'excerpt')) ?? '');
    return { data, description, ...titledText(heroHtml(field) + html, scalarText(field('title'))) };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    throw new InvalidFileError(error.message, lineCount(file) - lineCount(content) + error.line);
  }
};

function titledText(html: string, writtenTitle: string | undefined): PageText & { title?: string } {
  const heading = titleHeading(html);
  const headingText = heading ? htmlToText(heading[0]).body : '';
  const title = (writtenTitle ? decodeEntities(writtenTitle) : headingText) || undefined;
  // An excerpt stands below the title, and should not open by repeating it.
  const isTitle = heading?.[1] === '1' && headingText === title;
  return { title, ...htmlToText(isTitle ? html.replace(TOP_HEADING, '<br>') : html) };
}

/** A lower heading that follows some text names a part of the page, not the whole. */
function titleHeading(html: string): RegExpExecArray | null {
  const first = HEADING.exec(html);
  if (!first || first[1] === '1' || htmlToText(html.slice(0, first.index)).body === '') return first;
  return TOP_HEADING.exec(html);
}

function descriptionText(written: string): string | undefined {
  if (!MARKUP.test(written)) return decodeEntities(written) || undefined;
  return htmlToText(markdownToHtml(written, { anchors: 'github' })).body || undefined;
}

/** In a title, `Vec<T>` is text and not a tag. */
function decodeEntities(text: string): string {
  return text.replace(/&#?\w+;/g, (entity) => htmlToText(`[${entity}]`).body.slice(1, -1));
}
