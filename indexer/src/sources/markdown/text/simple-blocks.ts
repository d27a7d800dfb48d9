import type { Labels } from './labels.ts';
import { inlineHtml, proseHtml } from './prose.ts';
import { escapeHtml } from './stash.ts';

// Nine tenths of a page is top-level blocks with little markup, and reading those here more than halves the time of a
// cold index. Whatever is in any doubt is left to remark, and a property test holds the two to the same text.

/** `raw` is the author's own HTML. `end` is the offset at which the next block may begin. */
export type SimpleBlock = { html: string; end: number } & (
  | { kind: 'text' }
  | { kind: 'raw' }
  | { kind: 'heading'; depth: number; written: string }
);

interface PageSource {
  markdown: string;
  isMdx: boolean;
  labels: Labels;
}

/** Not with a closing `#`, nor with a placeholder on the next line, which may hold its id. */
const HEADING = /(#{1,6}) (?=\S)([^\n]{1,500})(?<![\s#])\n(?!\ufdd0)/y;
const FENCE = /(`{3,}(?!`)|~{3,}(?!~))(?! *mdx-code-block)[^\n`]*\n/y;
const HTML_BLOCK = /<\/?(?:div|p|table|t[rdh]|thead|tbody|[uo]l|li|details|summary|blockquote|figure|h[1-6])[ >]/y;

/** The block at `start`, if it is simple. `partEnd` is where a paragraph or list that begins there ends. */
export function readSimpleBlock(page: PageSource, start: number, partEnd: number): SimpleBlock | undefined {
  const { markdown, labels } = page;
  const first = markdown[start];
  if (first === '#') return readHeading(page, start);
  if (first === '<') return page.isMdx ? undefined : readHtml(markdown, start);
  const fence = matchFrom(FENCE, markdown, start);
  if (fence) return readCode(page, fence);
  const html = proseHtml(markdown.slice(start, partEnd), labels);
  return html === undefined ? undefined : { kind: 'text', html, end: partEnd };
}

function readHeading({ markdown, labels }: PageSource, start: number): SimpleBlock | undefined {
  const [line, marks = '', written = ''] = matchFrom(HEADING, markdown, start) ?? [];
  const html = line && inlineHtml(written, labels);
  return html ? { kind: 'heading', depth: marks.length, html, written, end: start + line.length } : undefined;
}

function readCode({ markdown, isMdx }: PageSource, { 0: opening, 1: fence = '', index }: RegExpExecArray): SimpleBlock {
  const from = index + opening.length;
  const closing = matchFrom(
    new RegExp(`\\n${isMdx ? '[ \\t]*' : ' {0,3}'}${fence[0]}{${fence.length},}[ \\t]*(?![^\\n])`, 'g'),
    markdown,
    from - 1,
  );
  const code = markdown.slice(from, closing?.index);
  const end = closing ? closing.index + closing[0].length : markdown.length;
  return { kind: 'text', html: `<pre>${escapeHtml(code)}</pre>`, end };
}

/** A comment runs to the end of the line that closes it, and other HTML to the next blank line. */
function readHtml(markdown: string, start: number): SimpleBlock | undefined {
  const isComment = markdown.startsWith('<!--', start);
  if (!isComment && !matchFrom(HTML_BLOCK, markdown, start)) return undefined;
  const last = matchFrom(isComment ? /-->[^\n]*/g : /(?=\n[ \t]*\n)/g, markdown, start);
  const end = last ? last.index + last[0].length : markdown.length;
  return { kind: 'raw', html: markdown.slice(start, end), end };
}

function matchFrom(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}
