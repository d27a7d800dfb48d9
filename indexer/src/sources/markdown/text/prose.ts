import type { Labels } from './labels.ts';
import { escapeHtml, type Stash } from './stash.ts';

// Most of a page is paragraphs and lists with no more markup than links, code spans and emphasis. Reading those here
// takes a fraction of remark's time. Whatever is in the least doubt is left to remark, and a property test holds the
// two to the same text.

/** A line at the margin after a blank line ends every paragraph, list and quotation. */
const BETWEEN_BLOCKS = /(?<=\n\n)(?=\S)/;
const LONGEST_BLOCK = 50_000;
const DEFINITIONS = /^(?:\[(?!\s)[^[\]\\\n]+\]: +[\w/#.][^\s<>()\\]*\n+)+$/;
/** Where a list item begins, by how the block opens. Only `1.` can interrupt a paragraph, so numbers need a list. */
const BULLET = /^(?: {2}| {4})?[-*+] (?=\S)/m;
const NUMBER = /^\d{1,3}\. (?=\S)/m;
const TOP_BULLET = /^[-*+] (?=\S)/m;
/** A line that may open another kind of block, or close one that began further up. */
const OTHER_BLOCK =
  /^[ \t]*(?:[-#>=+~|:]|[*_]{3}|[*_]+(?![*_]?[\p{L}`[])|```|\d+[.)](?!\S))|\n\s*\n|\]:|-->|<\/(?:pre|s|text)/imu;

const CODE = '`[^`\\s][^`]*`(?!`)';
const LINK = String.raw`\[(?<text>(?:[^\x60[\]]|${CODE})+)\](?:(?<target>\([^\s()<>\x60\\]+\))|\[(?<label>[^[\]\\]*)\]|(?![([]))`;
const EMPHASIS = String.raw`(?<=^|[\s(])(?<mark>\*\*?|__?)(?!\s)(?<inner>(?:[^*_\x60]|${CODE})+)(?<!\s)\k<mark>(?=$|[\s.,:;!?)])`;
const OTHER_MARKUP = String.raw`[\x60*[\]<\\]|!\[|~~|&#?\w+;|(?<![a-zA-Z\d])_|_(?![a-zA-Z\d])`;
const INLINE = new RegExp(`(?<code>${CODE})|${LINK}|${EMPHASIS}|${OTHER_MARKUP}`, 'g');

/** Puts one placeholder for each run of simple blocks. Within code it is given back as it was, like any other. */
export function stashProse(markdown: string, labels: Labels, stash: Stash): string {
  let result = '';
  let run = { source: '', html: '' };
  const endRun = (): void => {
    if (run.source !== '') result += `${stash.put(run.source.slice(0, -2), run.html)}\n\n`;
    run = { source: '', html: '' };
  };
  for (const block of `${markdown}\n\n`.split(BETWEEN_BLOCKS)) {
    const html = block.length > LONGEST_BLOCK ? undefined : blockHtml(block, labels);
    if (html === undefined) {
      endRun();
      result += block;
    } else {
      run = { source: run.source + block, html: run.html + html };
    }
  }
  endRun();
  return result;
}

function blockHtml(block: string, labels: Labels): string | undefined {
  if (DEFINITIONS.test(block) && !block.includes('-->')) return '';
  if (/^\s/.test(block)) return undefined;
  const marker = [BULLET, NUMBER].find((pattern) => block.search(pattern) === 0) ?? TOP_BULLET;
  let html = '';
  for (const paragraph of block.split(marker).map((item) => item.trimEnd())) {
    const line = OTHER_BLOCK.test(paragraph) ? undefined : inlineHtml(paragraph, labels);
    if (line === undefined) return undefined;
    html += `${line}<br>`;
  }
  return html;
}

function inlineHtml(text: string, labels: Labels): string | undefined {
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
