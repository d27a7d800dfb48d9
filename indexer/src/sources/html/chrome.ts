import { type ChildNode, type Element, isTag, isText } from 'domhandler';
import { anyWord, closest, hasDescendant, isHeading, shortText } from './dom.ts';

const CONTAINERS = new Set('div ul ol dl p section table form aside header footer nav search menu details'.split(' '));
const CHROME_ROLE = anyWord('navigation banner contentinfo search menu menubar toolbar dialog alertdialog doc-toc');
/** Names that mean the same in every theme. */
const CHROME_NAME =
  anyWord(`nav navbar navigation nav(header|footer) (site|page|global)[-_]?footer (site|global)[-_]?header
  footer masthead breadcrumbs? pagination pager toc sphinxsidebar skip-?(link|nav) cookie[-_](banner|notice|consent)
  comments comments?-(area|wrapper|section|list|form) disqus_thread related[-_]?(posts|articles|content) field--type-comment
  disqus[-_]\\w+ [\\w-]*version[-_]?(banner|warning|notice) outdated[-_](banner|warning|notice)
  byline (post|entry|article)[-_]+(meta|byline) [\\w-]*edit[-_](link|this-page)`);
/** Names that content can have too: these are left out only if they are mostly links. */
const LIKELY_CHROME_NAME =
  /nav|menu|toc(?![a-z])|toctree|contents (topic|local)|of-?contents|side-?bar|header|footer|related|recent|crumb|pager|paginat|prev(?!iew)|next|share|social|tags|\bedit/i;
const SIDEBAR = anyWord('side-?bar');
/** That of the whole docs. A badge beside an entry tells which version brought it. */
const VERSION_BADGE = /docs?-version-badge/;
/** Sphinx's `[source]` beside a signature, and `[docs]` in the source. */
const SOURCE_LINK = /viewcode-(link|back)/;
const CODE_LABEL = anyWord('lang language code-lang(uage)?');
const EDIT_ADDRESS = /^https:\/\/(github|gitlab|codeberg)\.\w+\/.*\/(edit|_edit)\//;
const EDIT_LABEL = /^\W*(edit|improve) (this (page|article|post|doc)|(page )?on git(hub|lab))\b/i;
const NOTE_CLASS = /note|admonition|callout|warning|tip|caution|alert/i;

interface TextAmount {
  linked: number;
  all: number;
}

/** Nested containers would otherwise be measured once for each one around them. */
const measured = new WeakMap<Element, TextAmount>();
const articleHolders = new WeakMap<Element, boolean>();

/** Whether the element is a theme's furniture: navigation, banners, footers, comments, lists of other pages. */
export function isChrome(element: Element): boolean {
  const { name, attribs } = element;
  if (attribs.role && CHROME_ROLE.test(attribs.role)) return true;
  if (name === 'a' || name === 'span') {
    if (attribs.class && SOURCE_LINK.test(attribs.class)) return true;
    return name === 'a' ? isEditLink(element) : isCodeLabel(element) || VERSION_BADGE.test(attribs.class ?? '');
  }
  if (!CONTAINERS.has(name)) return false;
  if (name === 'nav' || name === 'search') return true;
  if (name === 'footer') return !isNote(element) && !closest(element, isQuotation);
  if (name === 'header') return !closest(element, (above) => isContentArea(above) || above.name === 'section');
  if (name === 'aside' || attribs.role === 'complementary') {
    return (
      !isNote(element) && (!closest(element, isContentArea) || isBesideArticle(element) || linkShare(element) > 0.3)
    );
  }
  if (!attribs.class && !attribs.id) return false;
  const id = isSectionOfText(element) ? '' : (attribs.id ?? '');
  const names = `${attribs.class ?? ''} ${id}`;
  const isNamedSo =
    CHROME_NAME.test(names) ||
    /^side-?bar$/i.test(id) ||
    (SIDEBAR.test(names) && isBesideArticle(element)) ||
    (LIKELY_CHROME_NAME.test(names) && linkShare(element) > 0.6);
  // A wrapper of the whole page may be named for what it has: "with-sidebar", "toc".
  return isNamedSo && !hasDescendant(element, (inner) => inner.name === 'h1' || isMain(inner));
}

export function isMain({ name, attribs }: Element): boolean {
  return name === 'main' || attribs.role === 'main';
}

export function isContentArea(element: Element): boolean {
  return element.name === 'article' || isMain(element);
}

function isEditLink(link: Element): boolean {
  const { href = '' } = link.attribs;
  const isEdit = EDIT_ADDRESS.test(href) || (href.startsWith('http') && EDIT_LABEL.test(shortText(link) ?? ''));
  if (!isEdit) return false;
  // One within a sentence is part of it.
  const textOf = (node: ChildNode | null): string => (node && isText(node) ? node.data.trim() : '');
  return !/[\p{L},]$/u.test(textOf(link.prev)) && !/^[\p{Ll},]/u.test(textOf(link.next));
}

/** The name of its language, shown on a block of code. */
function isCodeLabel({ attribs, next }: Element): boolean {
  if (attribs.class === undefined || !CODE_LABEL.test(attribs.class)) return false;
  return [next, next?.next].some((node) => node && isTag(node) && node.name === 'pre');
}

/** Within an article, a sidebar is part of the text. */
function isBesideArticle(element: Element): boolean {
  const { parent } = element;
  if (!parent || !isTag(parent) || closest(element, ({ name }) => name === 'article')) return false;
  return holdsArticle(parent) && !holdsArticle(element);
}

function holdsArticle(element: Element): boolean {
  const holds = articleHolders.get(element) ?? hasDescendant(element, ({ name }) => name === 'article');
  articleHolders.set(element, holds);
  return holds;
}

function isQuotation({ name }: Element): boolean {
  return name === 'blockquote' || name === 'figure';
}

function isNote({ attribs }: Element): boolean {
  return NOTE_CLASS.test(`${attribs.class} ${attribs.role}`);
}

/** Such a section's id is made from its heading, and a manual may well have a chapter on "Navigation". */
function isSectionOfText(element: Element): boolean {
  if (/\b(sect\d|section|chapter|refsect\d|level\d)\b/.test(element.attribs.class ?? '')) return true;
  const isBare = element.name === 'section' && !element.attribs.class;
  return isBare && element.children.some((child) => isTag(child) && isHeading(child));
}

/** How much of the element's text is in links, from 0 to 1. */
function linkShare(element: Element): number {
  const { linked, all } = measure(element);
  return all === 0 ? 0 : linked / all;
}

function measure(node: ChildNode): TextAmount {
  if (isText(node)) return { linked: 0, all: node.data.trim().length };
  if (!isTag(node) || node.name === 'script' || node.name === 'style') return { linked: 0, all: 0 };
  const known = measured.get(node);
  if (known) return known;
  const amount = { linked: 0, all: 0 };
  for (const child of node.children) {
    const { linked, all } = measure(child);
    amount.linked += node.name === 'a' && 'href' in node.attribs ? all : linked;
    amount.all += all;
  }
  if (CONTAINERS.has(node.name)) measured.set(node, amount);
  return amount;
}
