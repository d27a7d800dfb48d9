/** Applies the rules that need the whole site, each of which the owner can turn off. */
import type { Settings } from '@freshfind/core';
import { digestOf } from '../sources/shared/digest.ts';
import { markChangelogs } from './changelogs.ts';
import type { LinkGraph } from './links.ts';
import type { Findings, ReadPage, SitePage } from './pages.ts';
import { markSeries } from './series.ts';

/** The parts of a page's standing that become terms: when they change, an earlier index's card will not do. */
function finalDigest({ digest, standing: { names, terms, seriesMarks, versionPath } }: ReadPage): string {
  const parts = [names, terms, seriesMarks, versionPath];
  return parts.some((part) => part?.length) ? digestOf(Buffer.from(JSON.stringify([digest, parts]))) : digest;
}

export function surveySite(
  pages: ReadPage[],
  graph: LinkGraph,
  settings: Settings,
): { pages: SitePage[]; findings: Findings } {
  const { rules } = settings;
  const changelogs = rules.changelogs ? markChangelogs(pages) : 0;
  const series = rules.series ? markSeries(pages, settings) : 0;
  graph.resolveAmong(pages);
  if (rules.links) graph.namePlaces(pages);
  return {
    pages: pages.map((page) => {
      const { url, created, file, standing, hints, base, load } = page;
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
    }),
    findings: { changelogs, series },
  };
}
