/// <reference lib="es2024.string" />
import type { Section } from '@freshfind/core';

export interface PageText {
  body: string;
  sections: Section[];
}

/** A terminal's colour codes, control characters, and the two private-use characters with which matches are marked. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what is being removed
const UNPRINTABLE = /\x1b\[[\d;]*m|[\0-\x08\x0e-\x1f\x7f-\x9f\ue000\ue001\ufeff]/g;
const UNTIDY = new RegExp(`${UNPRINTABLE.source}|[^\\S \\n]|[ \\n][ \\n]`);

/** Whether the text is as a TextBuilder gives it. Much quicker than building it again. */
export function isCleanText(text: string): boolean {
  return text.trim().length === text.length && !UNTIDY.test(text) && text.isWellFormed();
}

/** Text on one line: single spaces, none at the ends, and nothing unprintable. */
export function cleanLine(text: string): string {
  // Leaving lone spaces unmatched makes this several times faster than replacing every \s+.
  return text
    .toWellFormed()
    .replace(UNPRINTABLE, '')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}

/** Collects a page's plain text, a line for each block, and notes where its headings begin. */
export class TextBuilder {
  #lines: string[] = [];
  #length = 0;
  #block = '';
  #sections: Section[] = [];

  /** Adds to the current block. Line breaks in `text` are spaces. */
  append(text: string): void {
    this.#block += text;
  }

  /** Adds text whose line breaks count, such as code. */
  appendLines(text: string): void {
    for (const [index, line] of text.split('\n').entries()) {
      if (index > 0) this.break();
      this.append(line);
    }
  }

  /** Ends the current block. */
  break(): void {
    if (this.#block === '') return;
    const line = cleanLine(this.#block);
    this.#block = '';
    if (line === '') return;
    this.#lines.push(line);
    this.#length += line.length + 1;
  }

  /** Adds a heading as a block of its own. With an anchor, it also opens a section. */
  heading(text: string, anchor?: string): void {
    this.break();
    const heading = cleanLine(text);
    if (heading && anchor) this.openSection(heading, anchor);
    this.append(heading);
    this.break();
  }

  /** Opens a section at the text that comes next. */
  openSection(heading: string, anchor: string): void {
    this.break();
    this.#sections.push({ heading, anchor, start: this.#length });
  }

  finish(): PageText {
    this.break();
    return { body: this.#lines.join('\n'), sections: this.#sections };
  }
}
