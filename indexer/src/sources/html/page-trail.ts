/** What a page says of where it sits. */
import { type Element, isTag } from 'domhandler';
import { isLanguageFolder } from '../shared/folder-names.ts';
import { textValues } from '../shared/owner-fields.ts';
import { isRecord } from '../shared/record-values.ts';
import { bareUrl, parseWebUrl } from '../shared/urls.ts';
import { anyWord, outermost, shortText } from './dom.ts';
import type { Head } from './head.ts';
import { lineOf } from './text.ts';

export interface Crumb {
  name: string;
  href?: string;
}

export interface WrittenTrail {
  /** Its breadcrumb, which may begin with the home page and end with the page itself. */
  crumbs: Crumb[];
  /** The link to the page above. */
  up?: string;
}

const BREADCRUMB = /bread-?crumb/i;
const UP = anyWord('up');
const CURRENT = /active|current/i;
const SEPARATORS = /^[\s»›>/|→·]+|[\s»›>/|→·]+$/g;
const HOME = /^(home|homepage|start|startseite|accueil|inicio|首页|ホーム)$/i;

function within(element: Element, name: string): Element[] {
  return element.children
    .filter(isTag)
    .flatMap((child) => [...(child.name === name ? [child] : []), ...within(child, name)]);
}

function markedCrumbs(trail: Element): Crumb[] {
  const listItems = outermost(within(trail, 'li'));
  const items = listItems.length > 0 ? listItems : within(trail, 'a');
  const own = items.findIndex(({ attribs }) => 'aria-current' in attribs || CURRENT.test(attribs.class ?? ''));
  const crumbs = items.slice(0, own < 0 ? undefined : own).map((item) => ({
    name: lineOf(item).replace(SEPARATORS, ''),
    href: (item.name === 'a' ? item : within(item, 'a')[0])?.attribs.href,
  }));
  return own < 0 && !crumbs.at(-1)?.href ? crumbs.slice(0, -1) : crumbs;
}

function declaredCrumbs(head: Head): Crumb[] {
  const items = [head.breadcrumbList?.itemListElement].flat().filter(isRecord);
  return items
    .sort((a, b) => Number(a.position) - Number(b.position))
    .map(({ name, item }) => ({
      name: textValues(name ?? item, ['name'])[0] ?? '',
      href: textValues(item, ['@id', 'url'])[0],
    }));
}

export function readTrail(elements: Element[], head: Head): WrittenTrail {
  let trail: Element | undefined;
  let up: string | undefined;
  for (const element of elements) {
    const { name, attribs } = element;
    if (name === 'a' || name === 'link') {
      if (attribs.accesskey?.toLowerCase() === 'u' || (attribs.rel && UP.test(attribs.rel))) up ??= attribs.href;
    } else if (!trail && /^(nav|div|ol|ul|p)$/.test(name)) {
      const isNamedSo =
        BREADCRUMB.test(attribs.class ?? '') || BREADCRUMB.test(attribs['aria-label'] ?? attribs.id ?? '');
      if (isNamedSo && shortText(element)) trail = element;
    }
  }
  const marked = trail ? markedCrumbs(trail) : [];
  return { crumbs: marked.length > 0 ? marked : declaredCrumbs(head), up: up?.replace(/#.*/s, '') };
}

interface OwnPage {
  url: string;
  title: string;
  basePath: string;
  lang: string | undefined;
}

function leadsTo(href: string | undefined, { url, basePath, lang }: OwnPage): 'home' | 'itself' | undefined {
  // A crumb that only opens a menu leads to "#".
  const target = href === undefined || href.startsWith('#') ? undefined : parseWebUrl(href, url);
  if (!target) return undefined;
  const path = bareUrl(target.pathname);
  if (path === bareUrl(url)) return 'itself';
  const rest = path.startsWith(basePath) ? path.slice(basePath.length + 1) : path;
  return rest === '' || isLanguageFolder(rest, lang) ? 'home' : undefined;
}

/** The names between the home page and the page itself. */
export function stepsOf(crumbs: Crumb[], page: OwnPage): string[] {
  const ends = crumbs.map(({ href }) => leadsTo(href, page));
  const own = crumbs.findIndex(({ name }, at) => ends[at] === 'itself' || (name === page.title && at > 0));
  return crumbs
    .slice(0, own < 0 ? undefined : own)
    .filter(({ name }, at) => name !== '' && ends[at] !== 'home' && !(at === 0 && HOME.test(name)))
    .map(({ name }) => name);
}
