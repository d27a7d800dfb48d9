/** Where each page sits, for those that do not say so themselves. */
import { nameOfFolder, shortTrail } from '../sources/shared/breadcrumb.ts';
import { isLanguageFolder, isNumberFolder } from '../sources/shared/folder-names.ts';
import { SOURCE_LIMITS } from '../sources/shared/limits.ts';
import { bareUrl, decoded, withoutQueryOrFragment } from '../sources/shared/urls.ts';
import { groupBy } from './groups.ts';
import type { LinkTargets } from './link-targets.ts';
import { amend, type ReadPage } from './pages.ts';

/** As in `/node/12` and `/page/2/`. */
const SAYS_NOTHING = /^(node|page)\/\d+$/;
const SHARED_STEP = 0.95;

/** A first step that nearly every page has, such as "Docs", tells none of them apart. */
function dropSharedSteps(trails: string[][], pages: number): void {
  const isShared = ({ length }: string[][]): boolean => length >= Math.max(pages * SHARED_STEP, 2);
  const shared = [...groupBy(trails, ([first]) => first).values()].find(isShared);
  if (!shared) return;
  for (const trail of shared) trail.shift();
  dropSharedSteps(shared, pages);
}

export function addBreadcrumbs(pages: ReadPage[], targets: LinkTargets): void {
  const byUrl = new Map(pages.map((page) => [bareUrl(page.url), page]));
  // Of several sites in one index, each is part of the trail.
  const isOneSite = new Set(pages.map(({ root }) => root)).size === 1;
  const parents = new Map(pages.map((page) => [page, page.hints.up && targets.find(page.hints.up, page)]));

  function byLinksUp(page: ReadPage): string[] {
    const above: ReadPage[] = [];
    for (let up = parents.get(page); up && up.url !== page.root; up = parents.get(up)) {
      if (up === page || above.includes(up) || above.length === SOURCE_LIMITS.breadcrumbSteps) break;
      above.unshift(up);
    }
    return above.map(({ title }) => title);
  }

  function byFolders({ url, root, lang }: ReadPage): string[] {
    const start = isOneSite && url.startsWith(root) ? root.length : url.search(/(?<=^\/|[^/:]\/)/);
    const names = bareUrl(withoutQueryOrFragment(url)).slice(start).split('/');
    const folders = names.slice(0, -1);
    const siteName = byUrl.get(bareUrl(root))?.title;
    return folders.flatMap((folder, depth) => {
      if (isLanguageFolder(folder, lang) || SAYS_NOTHING.test(`${folder}/${names[depth + 1]}`)) return [];
      const above = byUrl.get(url.slice(0, start) + folders.slice(0, depth + 1).join('/'));
      if (above && !(isOneSite && above.title === siteName)) return above.title;
      return isNumberFolder(folder) ? [] : nameOfFolder(decoded(folder));
    });
  }

  const trails = new Map<ReadPage, string[]>();
  for (const page of pages.filter(({ breadcrumb }) => !breadcrumb)) {
    const { trail } = page.hints;
    const [linked, folders] = [parents.get(page) && byLinksUp(page), trail?.length ? [...trail] : byFolders(page)];
    // A theme's link up may skip a level.
    trails.set(page, linked && !linked.every((name) => folders.includes(name)) ? linked : folders);
  }
  dropSharedSteps([...trails.values()], pages.length);
  for (const [page, names] of trails) {
    const breadcrumb = shortTrail(names);
    if (breadcrumb.length > 0) amend(page, { breadcrumb });
  }
}
