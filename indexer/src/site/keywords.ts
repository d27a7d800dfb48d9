import { amend, type ReadPage } from './pages.ts';

/** A keyword that nearly every page has comes from the theme, and would find them all. */
const SITE_WIDE = { share: 0.8, pages: 10 };

export function dropSiteWideKeywords(pages: ReadPage[]): void {
  const counts = new Map<string, number>();
  for (const keyword of pages.flatMap(({ keywords }) => keywords ?? []))
    counts.set(keyword, (counts.get(keyword) ?? 0) + 1);
  const most = Math.max(pages.length * SITE_WIDE.share, SITE_WIDE.pages);
  for (const page of pages) {
    // One person may well write nearly every page. A name on all of them is the site's.
    const limitOf = (keyword: string): number =>
      page.meta?.author?.includes(keyword) ? Math.max(most, pages.length) : most;
    const own = page.keywords?.filter((keyword) => (counts.get(keyword) ?? 0) < limitOf(keyword));
    if (own?.length !== page.keywords?.length) amend(page, { keywords: own?.length ? own : undefined });
  }
}
