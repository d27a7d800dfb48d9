/** Defined terms: the entries of a glossary, an API reference or a table of options. */
import { type Element, isTag } from 'domhandler';
import { shortText } from './dom.ts';

export interface DefinedTerm {
  /** The element with its words. */
  term: Element;
  /** Its own id, which is its anchor whatever it reads. */
  id: string | undefined;
  /** Those within it. */
  innerIds: string[];
}

export function idOf({ name, attribs }: Element): string | undefined {
  return attribs.id || (name === 'a' && attribs.name) || undefined;
}

/** The element's id, and those of all within it. */
export function idsIn(element: Element): string[] {
  const ids: string[] = [];
  const collect = (inner: Element): void => {
    const id = idOf(inner);
    if (id) ids.push(id);
    for (const child of inner.children) if (isTag(child) && child.name !== 'svg') collect(child);
  };
  collect(element);
  return ids;
}

/** A row defines what its first cell names, if it has an id or that name is set as code. */
function rowTerm(row: Element): DefinedTerm | undefined {
  const cell = row.children.find(isTag);
  if (!cell || (row.parent && isTag(row.parent) && row.parent.name === 'thead')) return undefined;
  // A cell may hold a whole entry, of which the first paragraph is the signature.
  const opening = cell.children.find(isTag);
  const term = opening?.name === 'p' ? opening : cell;
  const id = idOf(row) ?? idOf(cell);
  return shortText(term) && (id || opensWithCode(term)) ? { term, id, innerIds: idsIn(term) } : undefined;
}

function opensWithCode(element: Element): boolean {
  const first = element.children.find((child) => shortText(child));
  if (!first || !isTag(first)) return false;
  // A link leads to where the name is defined.
  if (first.attribs.href && !first.attribs.href.startsWith('#')) return false;
  return first.name === 'code' || first.name === 'tt' || opensWithCode(first);
}

export function definedTerm(element: Element): DefinedTerm | undefined {
  if (element.name === 'tr') return rowTerm(element);
  const isTerm = (element.name === 'dt' || element.name === 'dfn') && shortText(element);
  return isTerm ? { term: element, id: idOf(element), innerIds: idsIn(element) } : undefined;
}

/**
 * An id that is made from the term. The others near it belong to footnotes or to a back-of-book index, and are numbered
 * anew by each build.
 */
export function anchorAmong(ids: string[], term: string): string | undefined {
  const words = term.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
  return ids.find((id) => !/^id\W?[\d.]+$/.test(id) && words.some((word) => id.toLowerCase().includes(word)));
}
