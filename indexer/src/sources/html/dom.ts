import { type ChildNode, type Document, type Element, isTag, isText } from 'domhandler';
import { Parser } from 'htmlparser2';
import { TreeBuilder } from './tree-builder.ts';

const SHORT_LENGTH = 1500;
const SHORT_NODES = 300;

export const BLOCKS = new Set(
  `address article aside blockquote body br caption center dd details div dl dt fieldset figcaption figure footer form
   h1 h2 h3 h4 h5 h6 header hgroup hr label legend li main menu nav ol p pre section summary table tbody td tfoot th
   thead tr ul`.split(/\s+/),
);

export interface ParsedHtml {
  document: Document;
  /** Every element, in document order: searching this list is much quicker than walking the tree. */
  elements: Element[];
}

export function parseHtml(html: string): ParsedHtml {
  const builder = new TreeBuilder();
  // XHTML, which DocBook and others write, has <a id="x"/> and <script src="x"/>.
  new Parser(builder, { recognizeSelfClosing: true }).end(html);
  return builder;
}

/** All the text below a node, hidden or not, with its white space as written. */
export function rawText(node: ChildNode): string {
  if (isText(node)) return node.data;
  let text = '';
  if (isTag(node)) for (const child of node.children) text += rawText(child);
  return text;
}

/** The first or the last piece of text within a node. */
export function edgeText(node: ChildNode | undefined, end: 0 | -1): string {
  if (node && isTag(node)) return edgeText(node.children.at(end), end);
  return node && isText(node) ? node.data : '';
}

/** The raw text of a heading, label or the like. Undefined, and quickly so, for a node that holds much more. */
export function shortText(node: ChildNode): string | undefined {
  let text = '';
  let nodes = 0;
  const collect = (inner: ChildNode): boolean => {
    if (isText(inner)) text += inner.data;
    return ++nodes <= SHORT_NODES && text.length <= SHORT_LENGTH && (!isTag(inner) || inner.children.every(collect));
  };
  return collect(node) ? text.trim() : undefined;
}

/** The element itself or its nearest ancestor that passes the test. */
export function closest(element: Element, test: (element: Element) => boolean): Element | undefined {
  for (let node: Element['parent'] = element; node && isTag(node); node = node.parent) {
    if (test(node)) return node;
  }
  return undefined;
}

/** The nearest element on that side. */
export function siblingOf(element: Element, side: 'prev' | 'next'): Element | undefined {
  let node = element[side];
  while (node && !isTag(node)) node = node[side];
  return node ?? undefined;
}

export function hasDescendant(element: Element, test: (element: Element) => boolean): boolean {
  return element.children.some((child) => isTag(child) && (test(child) || hasDescendant(child, test)));
}

/** Those of the elements that are not within another of them. */
export function outermost(elements: Element[]): Element[] {
  const all = new Set(elements);
  return elements.filter((element) => !closest(element, (above) => above !== element && all.has(above)));
}

export function isHeading(element: Element): boolean {
  return element.name.length === 2 && /^h[1-6]$/.test(element.name);
}

/** A pattern for a `class`, `rel` or `role` attribute that has one of these space-separated words. */
export function anyWord(words: string): RegExp {
  return new RegExp(`(?:^|\\s)(?:${words.trim().split(/\s+/).join('|')})(?:\\s|$)`, 'i');
}
