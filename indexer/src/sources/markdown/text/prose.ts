import type { Labels } from './labels.ts';
import { escapeHtml } from './stash.ts';

const LONGEST_BLOCK = 50_000;
const DEEPEST = 4;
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
/** The lookahead lets the search skip plain text quickly. */
const INLINE = new RegExp(`(?=[\x60*_[\\]<\\\\~&!])(?:(?<code>${CODE})|${LINK}|${EMPHASIS}|${OTHER_MARKUP})`, 'g');

/** A paragraph, list, quotation or link definitions as HTML; undefined if it is not simple. */
export function proseHtml(block: string, labels: Labels, depth = 0): string | undefined {
  if (block.length > LONGEST_BLOCK || /^\s/.test(block)) return undefined;
  if (depth === 0 && DEFINITIONS.test(block)) return '';
  const flat = flatHtml(block, labels);
  if (flat !== undefined || depth === DEEPEST) return flat;
  const inner = contentsOf(block)?.flatMap((content) => content.split(/\n\n+(?=\S)/));
  const html = inner?.map((part) => proseHtml(part, labels, depth + 1));
  return html?.includes(undefined) ? undefined : html?.join('');
}

/** What a quotation holds, or each item of a list, provided that every line has its mark or its indentation. */
function contentsOf(block: string): string[] | undefined {
  if (block.includes('\t')) return undefined;
  if (block.startsWith('>')) return /^[^>\n]|\n\n./m.test(block) ? undefined : [block.replace(/^> ?/gm, '')];
  if (block.search(TOP_BULLET) !== 0 || /^(?![-*+] \S| {2}|$)|^[-*] [-* ]+$/m.test(block)) return undefined;
  return block.split(TOP_BULLET).map((item) => item.replaceAll('\n  ', '\n'));
}

/** A paragraph, or a list whose items are one paragraph each. */
function flatHtml(block: string, labels: Labels): string | undefined {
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
  if (!/[`*_[\]<\\~&]/.test(text)) return text;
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
