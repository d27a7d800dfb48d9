/** Pages that repeat another: by their canonical link, or as a translation that was never made. */
import { primaryLanguage } from '@freshfind/core';
import { isLanguageFolder } from '../sources/shared/folder-names.ts';
import type { Warn } from '../sources/shared/reader.ts';
import { groupBy } from './groups.ts';
import { likeness } from './likeness.ts';
import type { LinkTargets } from './link-targets.ts';
import { PAGINATION } from './listings.ts';
import { hasRole, type ReadPage } from './pages.ts';

/** Each copy, and the page that it repeats. */
type Originals = Map<ReadPage, ReadPage>;

/** So many different pages are not all copies of one. */
const MOST_TITLES = 2;
/** A theme translates its own few words on a page that is not translated. */
const LEAST_LIKENESS = 0.9;

const DOUBTFUL =
  'Canonical links name a page that is unlike their own, so they are not followed. Make each name its own page.';
const LOOP = 'Canonical links lead round in a circle, so they are not followed. Make one of the pages name itself.';

const hostOf = (url: string = ''): string | undefined =>
  /^(?:https?:)?\/\/(?:www\.)?([^/?#]+)/i.exec(url)?.[1]?.toLowerCase();

function byCanonicalLink(pages: ReadPage[], targets: LinkTargets, warn: Warn): Originals {
  const links = pages.flatMap((page) => {
    const { canonical } = page.hints;
    const target = canonical && targets.find(canonical.replace(/#.*/s, ''), page);
    return target ? [{ page, target, host: hostOf(canonical) }] : [];
  });
  // A post that first appeared on another site names that one, where the same path may be another page.
  const ownHosts = new Set(links.filter(({ page, target }) => page === target).map(({ host }) => host));
  const copies = links.filter(
    ({ page, target, host }) =>
      page !== target &&
      (!host || ownHosts.has(host) || (ownHosts.size === 0 && (page.title === target.title || isHome(target)))) &&
      // An old version stays, for those who ask for it, and a current page is never lost in one.
      !hasRole(target, 'oldVersion') &&
      !hasRole(page, 'oldVersion'),
  );
  const originals: Originals = new Map();
  for (const [target, group] of groupBy(copies, ({ target }) => target)) {
    const unlike = new Set(group.map(({ page }) => page).filter((page) => !isPlainCopy(page, target)));
    const isDoubtful = isHome(target) || new Set([...unlike].map(({ title }) => title)).size > MOST_TITLES;
    for (const { page } of group) {
      const isTranslation = primaryLanguage(page.lang ?? '') !== primaryLanguage(target.lang ?? '');
      if (unlike.has(page) && (isDoubtful || isTranslation)) warn(DOUBTFUL, `${page.file}: ${page.hints.canonical}`);
      else originals.set(page, target);
    }
  }
  return originals;
}

function isHome({ url, root, lang }: ReadPage): boolean {
  return url === root || (url.startsWith(root) && isLanguageFolder(url.slice(root.length).replace(/\/$/, ''), lang));
}

function isPlainCopy(page: ReadPage, target: ReadPage): boolean {
  return PAGINATION.test(page.url) || likeness(page, target) >= LEAST_LIKENESS;
}

/** The same for a page in each language. */
function pathInAnyLanguage({ url, root, lang, hints }: ReadPage): string {
  const folders = url.slice(url.startsWith(root) ? root.length : 0).split('/');
  const at = folders.findIndex((name) => isLanguageFolder(name, hints.isUntranslated ? name : lang));
  return folders.toSpliced(at, at < 0 ? 0 : 1).join('/');
}

function untranslated(pages: ReadPage[], language: string): Originals {
  const originals: Originals = new Map();
  const rank = ({ url, lang, hints }: ReadPage): number[] => [
    Number(hints.isUntranslated ?? false),
    url.split('/').length,
    Number(primaryLanguage(lang ?? language) !== primaryLanguage(language)),
  ];
  const originalFirst = (a: ReadPage, b: ReadPage): number =>
    rank(a)
      .map((value, at) => value - (rank(b)[at] ?? 0))
      .find(Boolean) ?? 0;
  for (const group of groupBy(pages, (page) => `${page.root} ${pathInAnyLanguage(page)}`).values()) {
    const kept: ReadPage[] = [];
    for (const page of group.sort(originalFirst)) {
      const isCopy = (of: ReadPage): boolean =>
        page.hints.isUntranslated || (page.title === of.title && likeness(page, of) >= LEAST_LIKENESS);
      const original = kept.find(isCopy);
      if (original) originals.set(page, original);
      else kept.push(page);
    }
  }
  return originals;
}

/** The end of a chain of copies; undefined if it has none. */
function lastOriginal(page: ReadPage, originals: Originals): ReadPage | undefined {
  const seen = new Set<ReadPage>();
  let at = page;
  for (let next = originals.get(at); next && !seen.has(at); next = originals.get(at)) {
    seen.add(at);
    at = next;
  }
  return seen.has(at) ? undefined : at;
}

/** Gives the copies. A link to one leads to its original from now on. */
export function foldCopies(pages: ReadPage[], targets: LinkTargets, language: string, warn: Warn): Set<ReadPage> {
  const originals = byCanonicalLink(pages, targets, warn);
  const named = new Set(originals.values());
  const others = pages.filter((page) => !originals.has(page));
  for (const [copy, original] of untranslated(others, language)) if (!named.has(copy)) originals.set(copy, original);

  const copies = new Set<ReadPage>();
  for (const copy of originals.keys()) {
    const original = lastOriginal(copy, originals);
    if (!original) {
      warn(LOOP, `${copy.file}: ${copy.hints.canonical}`);
      continue;
    }
    original.alsoAt = [...(original.alsoAt ?? []), copy.url, ...(copy.alsoAt ?? [])];
    copies.add(copy);
  }
  return copies;
}
