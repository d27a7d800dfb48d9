import type { RootContent } from 'mdast';
import type { Labels } from './labels.ts';
import { LimitError, parseMarkdown } from './syntax.ts';

/** The parser is quadratic in the number of lists and quotations, so a long page is parsed in parts. */
const PART_LINES = 200;
/** A part ends between two blocks, unless that would make it this many times as long. */
const MOST_STRETCH = 10;

export interface Part {
  /** What the offsets of the blocks refer to. */
  source: string;
  blocks: RootContent[];
}

/** The top-level blocks of a page, part by part. */
export function* parseParts(markdown: string, labels: Labels, isMdx: boolean, partLines = PART_LINES): Generator<Part> {
  const lines = markdown.split('\n');
  let reopening = '';
  for (let start = 0, end = 0; start < lines.length; start = end) {
    end = partEnd(lines, start, partLines);
    const text = `${lines.slice(start, end).join('\n')}\n`;
    const preface = labels.definitionsFor(text) + reopening;
    const source = preface + text;
    const blocks = parsePart(source, isMdx, start - preface.split('\n').length + 1);
    const continued = blocks.find(({ type }) => type !== 'definition');
    if (continued?.type === 'html') continued.value = continued.value.slice(reopening.length);
    yield { source, blocks };
    reopening = reopeningOf(blocks.at(-1), source);
  }
}

function parsePart(source: string, isMdx: boolean, linesAbove: number): RootContent[] {
  try {
    return parseMarkdown(source, isMdx).children;
  } catch (error) {
    throw error instanceof LimitError ? new LimitError(error.message, linesAbove + error.line) : error;
  }
}

function partEnd(lines: string[], start: number, partLines: number): number {
  const last = Math.min(lines.length, start + partLines * MOST_STRETCH);
  for (let end = start + partLines; end < last; end++) {
    const line = lines[end] ?? '';
    if (/^(?:[-*+]|#+) /.test(line) || (lines[end - 1] === '' && /^\S/.test(line))) return end;
  }
  return last;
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
