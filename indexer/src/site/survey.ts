/** Applies the rules that need the whole site, each of which the owner can turn off. */
import type { Settings } from '@freshfind/core';
import { digestOf } from '../sources/shared/digest.ts';
import { markChangelogs } from './changelogs.ts';
import { LinkTargets } from './link-targets.ts';
import type { LinkGraph } from './links.ts';
import { markListings } from './listings.ts';
import type { Findings, ReadPage, SitePage } from './pages.ts';
import { markSeries } from './series.ts';

/** With all that the rules added to the page's terms and card: when that changes, an earlier index's card will not do. */
function finalDigest({ digest, amended, standing: { names, terms, seriesMarks, versionPath } }: ReadPage): string {
  const parts = [names, terms, seriesMarks, versionPath];
  const isPlain = !amended && !parts.some((part) => part?.length);
  return isPlain ? digest : digestOf(JSON.stringify([digest, parts, amended]));
}

function finishedPage(page: ReadPage, graph: LinkGraph): SitePage {
  const { url, created, file, standing, hints, base, amended } = page;
  const load = amended ? () => ({ ...page.load(), ...amended }) : page.load;
  return {
    url,
    created,
    file,
    standing,
    hints,
    base,
    load,
    digest: finalDigest(page),
    links: () => graph.linksOf(page),
  };
}

function targetsAmong(pages: ReadPage[]): LinkTargets {
  const hrefs = new Set(pages.flatMap(({ hints }) => hints.entries ?? []).map(({ url }) => url));
  return new LinkTargets(
    pages,
    [...hrefs].filter((href) => /^https?:/i.test(href)),
  );
}

export function surveySite(
  pages: ReadPage[],
  graph: LinkGraph,
  settings: Settings,
): { pages: SitePage[]; findings: Findings } {
  const { rules } = settings;
  const targets = targetsAmong(pages);
  const listings = rules.listings ? markListings(pages, targets) : 0;
  const changelogs = rules.changelogs ? markChangelogs(pages) : 0;
  const series = rules.series ? markSeries(pages, settings) : 0;
  graph.resolveAmong(pages);
  if (rules.links) graph.namePlaces(pages);
  return { pages: pages.map((page) => finishedPage(page, graph)), findings: { listings, changelogs, series } };
}
