import { parseHtml, rawText } from '../../html/dom.ts';
import { scalarText, tagList } from '../../shared/record-values.ts';
import { cleanLine } from '../../shared/text-builder.ts';
import type { Picture } from '../entity.ts';
import { isImageUrl } from '../pictures.ts';
import { renderedLine } from '../text.ts';
import { first, itemsOf, record } from '../values.ts';

// A cell is what Views rendered for a field: escaped text, or HTML with the facts in its attributes.

const TERM_PAGE = /\/(taxonomy\/term|tags)\/[^/]/;

export function cellText(cell: unknown): string | undefined {
  return renderedLine(first(cell) ?? '') || undefined;
}

/** Spreadsheets and data frames save the whole number 1 as 1.0 or 1E+00, and East Asian ones may use wide digits. */
export function cellNumber(cell: unknown): string | undefined {
  const text = cellText(cell)?.replace(/[０-９]/g, (digit) => digit.normalize('NFKC'));
  if (text && /^\d(\.\d+)?e\+?\d+$/i.test(text)) return String(Number(text));
  return text?.replace(/^(\d+)[.,]0{1,2}$/, '$1');
}

export function cellLinks(cell: unknown): { href: string; text: string }[] {
  return elementsOf(cell, 'a').flatMap((link) => {
    const { href } = link.attribs;
    return href ? [{ href: href.trim(), text: cleanLine(rawText(link)) }] : [];
  });
}

/** A `<time>` has the exact moment, where its text has the site's own spelling. */
export function cellDate(cell: unknown): string | undefined {
  return elementsOf(cell, 'time')[0]?.attribs.datetime?.trim() || cellText(cell);
}

export function cellTags(cell: unknown): string[] {
  const items = itemsOf(cell);
  if (typeof cell !== 'string') return items.flatMap((item) => cellText(record(item).name ?? item) ?? []);
  const links = cellLinks(cell);
  if (links.length > 0) return links.map(({ text }) => text);
  const listed = elementsOf(cell, 'li');
  return listed.length > 0 ? listed.map((item) => cleanLine(rawText(item))) : tagList(renderedLine(cell));
}

/** The values of a field with several, which Views joins with a comma and a space unless it lists or links them. */
export function cellValues(cell: unknown): unknown[] {
  if (typeof cell !== 'string') return itemsOf(cell);
  const pictures = cellPictures(cell);
  if (pictures.length > 0) return pictures.map(({ url, alt = '' }) => ({ url, alt }));
  return /<(a|li)\b/.test(cell) ? cellTags(cell) : renderedLine(cell).split(', ');
}

/** The images of a cell that holds an image field, rendered or as its address. */
export function cellPictures(cell: unknown): Picture[] {
  const text = typeof cell === 'string' ? cell.trim() : '';
  if (isImageUrl(text)) return [{ url: renderedLine(text) }];
  return elementsOf(cell, 'img').map(({ attribs }) => ({ url: attribs.src, alt: attribs.alt }));
}

/** Whether a cell is nothing but links to the pages of terms. */
export function linksToTerms(cell: unknown): boolean {
  if (typeof cell !== 'string' || !TERM_PAGE.test(cell)) return false;
  const links = cellLinks(cell);
  const letters = (text = ''): string => text.replace(/[\s,;|]/g, '');
  const linked = links.map(({ text }) => text).join('');
  return (
    links.every(({ href }) => TERM_PAGE.test(href)) && links.length > 0 && letters(linked) === letters(cellText(cell))
  );
}

function elementsOf(cell: unknown, name: string): ReturnType<typeof parseHtml>['elements'] {
  const html = scalarText(cell);
  return html?.includes(`<${name}`) ? parseHtml(html).elements.filter((element) => element.name === name) : [];
}
