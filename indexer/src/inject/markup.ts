/** Changes a page's markup in place: parsing only finds the offsets, and all else stays as it was written. */

import { DomHandler, type Element } from 'domhandler';
import { html } from 'hono/html';
import { Parser } from 'htmlparser2';

export const BOX_TAG = 'freshfind-search';

/** Replaces what lies from `start` to before `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** An element, and where its tags are in the page. */
export interface Placed {
  element: Element;
  start: number;
  /** Just past the opening tag. */
  contentStart: number;
  /** At the closing tag, or at what makes one needless. */
  contentEnd: number;
}

export interface Layout {
  /** In the order of the page. */
  elements: Placed[];
  endOfBody: number;
}

export function layOut(page: string): Layout {
  const elements: Placed[] = [];
  const open: Placed[] = [];
  let end: number | undefined;
  const handler = new (class extends DomHandler {
    override onopentag(name: string, attributes: Record<string, string>): void {
      super.onopentag(name, attributes);
      const element = this.tagStack.at(-1) as Element;
      const placed = { element, start: parser.startIndex, contentStart: parser.endIndex + 1, contentEnd: page.length };
      elements.push(placed);
      open.push(placed);
    }

    override onclosetag(name?: string, isImplied?: boolean): void {
      const placed = open.pop();
      // A page that ends within a tag closes one that it never opened.
      if (!placed) return;
      super.onclosetag();
      // A void element closes where it opens, and so holds nothing.
      placed.contentEnd = Math.max(placed.contentStart, hasEnded ? page.length : parser.startIndex);
      if (!isImplied && (name === 'body' || name === 'html')) end ??= parser.startIndex;
    }
  })();
  const parser: Parser = new Parser(handler);
  let hasEnded = false;
  parser.write(page);
  hasEnded = true;
  parser.end();
  return { elements, endOfBody: end ?? page.length };
}

export const insertAt = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

export function withAttributes({ element, start, contentStart }: Placed, attributes: Record<string, string>): Edit {
  return { start, end: contentStart, text: `<${element.name}${attributeList(attributes)}>` };
}

/** In ASCII alone, which every encoding has. Each attribute has a space before it. */
export function attributeList(attributes: Record<string, string>): string {
  return Object.entries(attributes)
    .map(([key, value]) => html` ${key}="${value}"`)
    .join('')
    .replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`);
}

export function applyEdits(page: string, edits: Edit[]): string {
  let result = '';
  let copied = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    result += page.slice(copied, start) + text;
    copied = end;
  }
  return result + page.slice(copied);
}
