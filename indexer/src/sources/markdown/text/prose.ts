import type { Labels } from './labels.ts';
import { escapeHtml } from './stash.ts';

const LONGEST_BLOCK = 50_000;
const DEFINITIONS = /^(?:\[(?!\s)[^[\]\\\n]+\]: +[\w/#.][^\s<>()\\]*\n+)+$/;
/** Where a list item begins, by how the block opens. Only `1.` can interrupt a paragraph, so numbers need a list. */
const BULLET = /^(?: {2}| {4})?[-*+] (?=\S)/m;
const NUMBER = /^\d{1,3}\. (?=\S)/m;
const TOP_BULLET = /^[-*+] (?=\S)/m;
/** A line that may open another kind of block. */
const OTHER_BLOCK = /^[ \t]*(?:[-#>=+~|:]|[*_]{3}|[*_]+(?![*_]?[\p{L}`[])|```|\d+[.)](?!\S))|\n\s*\n|\]:/imu;

const CODE = '`[^`\\s][^`]*`(?!`)';
const LINK = String.raw`\[(?<text>(?:[^\x60[\]]|${CODE})+)\](?:(?<target>\([^\s()<>\x60\\]+\))|\[(?<label>[^[\]\\]*)\]|(?![([]))`;
const EMPHASIS = String.raw`(?<=^|[\s(])(?<mark>\*\*?|__?)(?!\s)(?<inner>(?:[^*_\x60]|${CODE})+)(?<!\s)\k<mark>(?=$|[\s.,:;!?)])`;
const OTHER_MARKUP = String.raw`[\x60*[\]<\\]|!\[|~~|&#?\w+;|(?<![a-zA-Z\d])_|_(?![a-zA-Z\d])`;
const INLINE = new RegExp(`(?<code>${CODE})|${LINK}|${EMPHASIS}|${OTHER_MARKUP}`, 'g');

/** A paragraph, a list or link definitions as HTML; undefined if there is more markup than links, code and emphasis. */
export function proseHtml(block: string, labels: Labels): string | undefined {
  if (block.length > LONGEST_BLOCK || /^\s/.test(block)) return undefined;
  if (DEFINITIONS.test(block)) return '';
  const marker = [BULLET, NUMBER].find((pattern) => block.search(pattern) === 0) ?? TOP_BULLET;
  let html = '';
  for (const paragraph of block.split(marker).map((item) => item.trimEnd())) {
    const line = OTHER_BLOCK.test(paragraph) ? undefined : inlineHtml(paragraph, labels);
    if (line === undefined) return undefined;
    html += `<p>${line}</p>`;
  }
  return html;
}

export function inlineHtml(text: string, labels: Labels): string | undefined {
  let html = '';
  let position = 0;
  for (const markup of text.matchAll(INLINE)) {
    const shown = markupHtml(markup.groups ?? {}, labels);
    if (shown === undefined) return undefined;
    html += escapeHtml(text.slice(position, markup.index)) + shown;
    position = markup.index + markup[0].length;
  }
  return html + escapeHtml(text.slice(position));
}

function markupHtml(groups: Record<string, string | undefined>, labels: Labels): string | undefined {
  const { code, inner, text, target, label } = groups;
  if (code) return `<code>${escapeHtml(code.slice(1, -1))}</code>`;
  if (inner) return inlineHtml(inner, labels);
  return text && (target || labels.has(label || text)) ? inlineHtml(text, labels) : undefined;
}
