import type { SearchDocument } from '@freshfind/core';
import { Command } from 'commander';
import { type Site, wholeDocument } from '../site/pages.ts';
import { printJsonLines } from '../terminal/output.ts';
import { createProgress } from '../terminal/progress.ts';
import { reportDone, reportSite } from '../terminal/summary.ts';
import { configFromFlags, configOption, type SharedFlags, siteOption, sourceOptions, withOptions } from './options.ts';

function* documentsOf(site: Site): Iterable<SearchDocument> {
  for (const page of site.pages) yield wholeDocument(page);
}

async function extract(sources: string[], flags: SharedFlags): Promise<void> {
  const config = await configFromFlags(flags, sources);
  const { readSources } = await import('../read-sources.ts');
  const { checkSiteFolder, findDeadLinks } = await import('../site/dead-links.ts');
  checkSiteFolder(config);
  const site = await readSources(config, { cache: false, onProgress: createProgress() });
  try {
    await printJsonLines(documentsOf(site));
  } finally {
    await site.close();
  }
  const summary = { ...site, warnings: [...site.warnings, ...findDeadLinks(site.pages, config)] };
  reportSite(summary);
  reportDone(summary);
}

export function extractCommand(): Command {
  return withOptions(new Command('extract'), sourceOptions(), siteOption(), configOption())
    .description('print the documents as JSON Lines, and publish nothing')
    .argument('[sources...]', 'files or folders (default: "sources" in the config)')
    .addHelpText('after', '\nExample:\n  freshfind extract content > documents.jsonl')
    .action(extract);
}
