import { htmlToText } from '../../html/fragment.ts';
import type { PageText } from '../../shared/text-builder.ts';
import { markdownToHtml } from './render.ts';

/** The visible text of a piece of plain Markdown, such as a body field. Its headings have GitHub's anchors. */
export function markdownToText(markdown: string): PageText {
  return htmlToText(markdownToHtml(markdown, { anchors: 'github' }).html);
}
