/** Defined terms: the entries of a glossary, an API reference or a table of options, which can be linked to. */
import { type Element, isTag } from 'domhandler';
import { shortText } from './dom.ts';

export function idOf({ name, attribs }: Element): string | undefined {
  return attribs.id || (name === 'a' && attribs.name) || undefined;
}

export function firstId(element: Element): string | undefined {
  if (element.name === 'svg') return undefined;
  return idOf(element) ?? element.children.filter(isTag).map(firstId).find(Boolean);
}

/** The marks of footnotes and citations have ids too, to come back to. */
const isNoteMark = (element: Element): boolean => element.name === 'sup' || /^#/.test(element.attribs.href ?? '');

/** The element's id, or that of an anchor within it. */
function ownId(element: Element): string | undefined {
  if (element.name === 'svg' || (isNoteMark(element) && element.attribs.href !== `#${idOf(element)}`)) return undefined;
  return idOf(element) ?? element.children.filter(isTag).map(ownId).find(Boolean);
}

function rowTerm(row: Element): { term: Element; anchor: string | undefined } | undefined {
  const cell = row.children.find(isTag);
  if (!cell || (row.parent && isTag(row.parent) && row.parent.name === 'thead')) return undefined;
  // A cell may hold a whole entry, of which the first paragraph is the signature.
  const opening = cell.children.find(isTag);
  const term = opening?.name === 'p' ? opening : cell;
  return shortText(term) ? { term, anchor: idOf(row) ?? idOf(cell) ?? ownId(term) } : undefined;
}

/** If the element defines a term, the element with its words and the anchor that leads there. */
export function definedTerm(element: Element): { term: Element; anchor: string } | undefined {
  const { name } = element;
  if (name !== 'dt' && name !== 'dfn' && name !== 'tr') return undefined;
  const found = name === 'tr' ? rowTerm(element) : shortText(element) && { term: element, anchor: ownId(element) };
  return found && found.anchor ? { term: found.term, anchor: found.anchor } : undefined;
}
