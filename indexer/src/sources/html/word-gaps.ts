/** Minified and JSX-made pages have no space between words that their style sheet sets apart. */
import { type ChildNode, type Element, isTag, isText, type ParentNode, Text } from 'domhandler';
import { anyWord, edgeText, shortText } from './dom.ts';

/** A highlighter cuts names and numbers into spans. */
const KEPT_JOINED = new Set(['pre', 'code', 'tt', 'kbd', 'samp', 'math', 'svg']);
const PHRASING = new Set(['span', 'a', 'small', 'sup', 'strong', 'b', 'em', 'i']);
/** These take up room, and most have no text that is read. */
const OBJECTS = new Set(['svg', 'button', 'input', 'select', 'time']);
const BOX_CLASS = anyWord(String.raw`(\S+-)?(badge|chip|pill) tag classifier (d-)?block`);
const LAYOUT_CLASS = anyWord('(d-)?(inline-)?(flex|grid)');
const LAYOUT_STYLE = /display\s*:\s*(inline-)?(flex|grid)/;
const ENDS_IN_WORD = /[\p{L}\p{N}]$/u;
const STARTS_WITH_WORD = /^[\p{L}\p{N}]/u;
/** Of two texts with a line break between them: a whole word, and then a capital or a number; or a number and a word. */
const NEW_PHRASE = /\p{Ll}{2}\n[\p{Lu}\d]|\d\n\p{Lu}\p{Ll}/u;

/** Puts a space wherever two words would run together that the markup clearly keeps apart. */
export function separateWords(parent: ParentNode): void {
  let hasGaps = false;
  for (const child of parent.children) {
    const { prev } = child;
    if (prev && !hasSpaceBetween(prev, child) && areApart(prev, child, parent)) {
      const gap = Object.assign(new Text(' '), { parent, prev, next: child });
      prev.next = gap;
      child.prev = gap;
      hasGaps = true;
    }
    if (isTag(child) && !KEPT_JOINED.has(child.name)) separateWords(child);
  }
  if (!hasGaps) return;
  const children: ChildNode[] = [];
  for (let node = parent.children[0] ?? null; node; node = node.next) children.push(node);
  parent.children = children;
}

/** Or punctuation. This settles nearly every pair, and quickly. */
function hasSpaceBetween(left: ChildNode, right: ChildNode): boolean {
  return (
    (isText(left) && !ENDS_IN_WORD.test(left.data.slice(-1))) || (isText(right) && !STARTS_WITH_WORD.test(right.data))
  );
}

function areApart(left: ChildNode, right: ChildNode, parent: ParentNode): boolean {
  if (isObject(left) || isObject(right)) return true;
  if (!isPhrasing(left) || !isPhrasing(right)) return false;
  const [before, after] = [edgeText(left, -1), edgeText(right, 0)];
  if (!ENDS_IN_WORD.test(before.slice(-1)) || !STARTS_WITH_WORD.test(after)) return false;
  if (isTag(right) && right.name === 'sup') return isNoteOrPower(before, right);
  // A drop cap, or a word that is animated letter by letter.
  if (/^\p{L}$/u.test(before) || /^\p{L}$/u.test(after)) return false;
  if (isBox(left) || isBox(right) || (isTag(parent) && laysOutChildren(parent))) return true;
  return isTag(left) && isTag(right) && areTwoThings(left, right, `${before}\n${after}`);
}

function isObject(node: ChildNode): boolean {
  return isTag(node) && (OBJECTS.has(node.name) || isHiddenDivider(node));
}

/** As the dot in `Kim<span aria-hidden="true">·</span>Lee`. */
function isHiddenDivider(element: Element): boolean {
  return element.attribs['aria-hidden'] === 'true' && !/[\p{L}\p{N}]/u.test(shortText(element) ?? '');
}

const isPhrasing = (node: ChildNode): boolean => !isTag(node) || PHRASING.has(node.name);
const isBox = (node: ChildNode): boolean => isTag(node) && BOX_CLASS.test(node.attribs.class ?? '');

function laysOutChildren({ attribs }: Element): boolean {
  return LAYOUT_CLASS.test(attribs.class ?? '') || LAYOUT_STYLE.test(attribs.style ?? '');
}

/** Unlike `1<sup>st</sup>` and `m<sup>2</sup>`. */
function isNoteOrPower(before: string, raised: Element): boolean {
  const isLinked = raised.children.some((child) => isTag(child) && child.name === 'a');
  return isLinked || (/\d/.test(before.slice(-1)) && /^\d/.test(edgeText(raised, 0)));
}

/** Editors cut a word into spans too, and so does a logo in two colours. */
function areTwoThings(left: Element, right: Element, texts: string): boolean {
  if (left.name === 'a' && right.name === 'a') return left.attribs.href !== right.attribs.href;
  return NEW_PHRASE.test(texts) && texts.includes(' ');
}
