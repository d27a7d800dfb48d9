import type { PageText } from '../shared/text-builder.ts';
import { parseHtml } from './dom.ts';
import { extractText } from './text.ts';

/** The visible text of a piece of HTML, such as a body field. Throws InvalidFileError past the nesting limit. */
export function htmlToText(html: string): PageText {
  const { headings: _, ...text } = extractText(parseHtml(html).document.children);
  return text;
}
