import type { SearchDocument } from '@freshfind/core';
import type { Config } from './config/schema.ts';
import { FreshfindError } from './errors.ts';
import { readSources } from './read-sources.ts';
import type { Transform } from './site/transform.ts';
import { bareUrl } from './sources/shared/urls.ts';
import { warn } from './terminal/output.ts';

type Fields = Pick<SearchDocument, 'created' | 'updated' | 'tags'>;

async function readFields(config: Config): Promise<Map<string, Fields>> {
  // The generator has built these files, so what Freshfind cannot read in them must not fail its build.
  const site = await readSources({ ...config, transform: undefined, skipInvalid: true }, { cache: true });
  try {
    const entries = [...site.pages, ...site.folded].map((page): [string, Fields] => {
      const { created, updated, tags } = page.load();
      return [bareUrl(page.url), { created, updated, tags }];
    });
    return new Map(entries);
  } finally {
    await site.close();
  }
}

/**
 * A `transform` that gives a built page the dates and tags that it lacks, from the page of the same URL in the config's
 * sources. The config's own `transform` runs after it.
 */
export async function fieldsFromSources(config: Config): Promise<Transform> {
  const fields = await readFields(config).catch((error: unknown) => {
    if (!(error instanceof FreshfindError)) throw error;
    // A site may have no Markdown at all.
    if (!error.message.startsWith('No documents in'))
      warn(`Pages get no dates or tags from their sources. ${error.message}`);
    return undefined;
  });
  return (document, context) => {
    const source = fields?.get(bareUrl(document.url));
    const completed = {
      ...document,
      created: document.created ?? source?.created,
      updated: document.updated ?? source?.updated,
      tags: document.tags.length > 0 ? document.tags : (source?.tags ?? []),
    };
    return config.transform ? config.transform(completed, context) : completed;
  };
}
