import { cpSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { corpus, unpackCorpus } from '../../support/corpora.ts';
import { createSite } from '../../support/site.ts';
import { openSite, type Site } from '../site.ts';
import { STANDARD_INPUTS } from '../standard-inputs.ts';

export interface SuiteQuery {
  kind: string;
  q: string;
  relevant: string[];
  /** Where a manual's own index sends its readers. */
  places?: string[];
}

export interface Suite {
  site: Site;
  queries: SuiteQuery[];
}

function readQueries(folder: string): SuiteQuery[] {
  const lines = readFileSync(join(folder, 'queries.jsonl'), 'utf8').split('\n');
  return lines.flatMap((line) => (line.trim() ? [JSON.parse(line)] : []));
}

function ofDocuments(name: string, parent: string | undefined): Suite | undefined {
  if (!parent) return undefined;
  return { site: openSite(name, join(parent, name)), queries: readQueries(join(parent, name)) };
}

/** The queries are entries of the manual's index, so both sides get a copy without the pages that give them away. */
function ofManual(name: string, manual: string | undefined, giveaways: RegExp): Suite | undefined {
  const lookups = unpackCorpus('lookup-suites');
  if (!manual || !lookups) return undefined;
  const copy = createSite();
  cpSync(manual, copy, { recursive: true, filter: (path) => !giveaways.test(relative(manual, path)) });
  return { site: openSite(name, copy), queries: readQueries(join(lookups, name)) };
}

export const SUITES: Record<string, () => Suite | undefined> = {
  postgresql: () => ofManual('postgresql', STANDARD_INPUTS['postgresql-doc-15'](), /^bookindex\.html$/),
  django: () =>
    ofManual('django', STANDARD_INPUTS['python-django-doc'](), /^(genindex|_|(py-modindex|search|contents)\.html$)/),
  'rust-blog-latest': () => ofDocuments('rust-blog-latest', unpackCorpus('lookup-suites')),
  'ember-blog-latest': () => ofDocuments('ember-blog-latest', unpackCorpus('lookup-suites')),
  'rust-blog': () => ofDocuments('rust-blog', corpus('suites')),
  cranfield: () => ofDocuments('cranfield', corpus('suites')),
};
