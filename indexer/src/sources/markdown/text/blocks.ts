import type { RootContent } from 'mdast';
import { Labels } from './labels.ts';
import { readSimpleBlock, type SimpleBlock } from './simple-blocks.ts';
import { LimitError, parseMarkdown } from './syntax.ts';

/** remark is quadratic in the number of blocks. After this many lines, a part ends before an item or a heading. */
const USUAL_LINES = 200;
/** After this many, it ends wherever it is. */
const MOST_LINES = 2000;

/** What remark made of a stretch of the page. */
export interface ParsedPart {
  kind: 'parsed';
  /** What the offsets of the blocks refer to. */
  source: string;
  blocks: RootContent[];
}

export type Part = ParsedPart | SimpleBlock;

/** A page from top to bottom: its simple blocks, and between them what remark makes of the rest. */
export function* readParts(markdown: string, isMdx: boolean): Generator<Part> {
  const page = { markdown, isMdx, labels: new Labels(markdown) };
  let reopening = '';
  let start = 0;
  while (start < markdown.length) {
    const end = partEnd(markdown, start);
    const simple = reopening ? undefined : readSimpleBlock(page, start, end);
    if (simple) {
      yield simple;
      start = simple.end;
    } else {
      const text = markdown.slice(start, end);
      const preface = page.labels.definitionsFor(text) + reopening;
      const source = preface + text;
      const blocks = parsePart(source, isMdx, () => lineCount(markdown.slice(0, start)) - lineCount(preface));
      const continued = blocks.find(({ type }) => type !== 'definition');
      if (continued?.type === 'html') continued.value = continued.value.slice(reopening.length);
      yield { kind: 'parsed', source, blocks };
      reopening = reopeningOf(blocks.at(-1), source);
      start = end;
    }
    while (markdown[start] === '\n' && !reopening) start++;
  }
}

export function lineCount(text: string): number {
  return text.split('\n').length;
}

function parsePart(source: string, isMdx: boolean, linesAbove: () => number): RootContent[] {
  try {
    return parseMarkdown(source, isMdx).children;
  } catch (error) {
    throw error instanceof LimitError ? new LimitError(error.message, linesAbove() + error.line) : error;
  }
}

/** A line at the margin after a blank line ends every paragraph, list and quotation. */
function partEnd(markdown: string, start: number): number {
  let end = start;
  for (let lines = 1; lines <= MOST_LINES; lines++) {
    end = markdown.indexOf('\n', end) + 1;
    if (end === 0) return markdown.length;
    if (markdown[end - 2] === '\n' && /\S/.test(markdown.charAt(end))) break;
    if (lines >= USUAL_LINES && /^(?:[-*+]|#+) /.test(markdown.slice(end, end + 7))) break;
  }
  return end;
}

/** The lines that put the parser back inside a block that the end of a part has cut. */
function reopeningOf(block: RootContent | undefined, source: string): string {
  const { start, end } = block?.position ?? {};
  const written = source.slice(start?.offset, end?.offset);
  const linesAfter = source.length - (end?.offset ?? 0);
  if (block?.type === 'table' && linesAfter <= 1) return '||\n|-|\n';
  if (block?.type !== 'code' && block?.type !== 'html') return '';
  const opening = /^ *(```+|~~~+|<!--|<pre\b|<script\b|<style\b|<textarea\b)/i.exec(written)?.[1];
  if (opening) return linesAfter === 0 ? `${opening}\n` : '';
  return block.type === 'html' && linesAfter <= 1 ? '<div\n' : '';
}
