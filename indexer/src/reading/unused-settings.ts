/** A setting that matches nothing is more often misspelt than meant. */
import type { Settings } from '@freshfind/core';
import type { ReadPage } from '../site/pages.ts';
import type { Warn } from '../sources/shared/reader.ts';
import type { SourceOptions } from './options.ts';

const TYPES_SHOWN = 10;

export function warnOfUnusedTypes(pages: ReadPage[], { recency }: Settings, warn: Warn): void {
  const types = [...new Set(pages.flatMap(({ type }) => type ?? []))];
  const known = types.length > 0 ? `The pages have: ${types.slice(0, TYPES_SHOWN).join(', ')}` : 'No page has a type';
  for (const type of recency.ageless.filter(
    (each) => !types.some((other) => other.toLowerCase() === each.toLowerCase()),
  )) {
    warn(`A type in "recency.ageless" is that of no page, so it keeps none from ageing. ${known}.`, type);
  }
}

export function warnOfUnusedGlobs(exclude: string[], used: Set<string>, warn: Warn): void {
  for (const glob of exclude.filter((each) => !used.has(each))) {
    warn('A glob in "exclude" matches no file, so it keeps nothing out. It counts from the root of each source.', glob);
  }
}

export function warnOfUnusedFields(pages: ReadPage[], options: SourceOptions, warn: Warn): void {
  for (const field of ['meta', 'filters'] as const) {
    for (const name of Object.keys({ ...options[field], ...options.html?.[field] })) {
      if (pages.some((page) => Object.hasOwn(page[field] ?? {}, name))) continue;
      warn(
        `No page has a value for a name in "${field}". Check its front matter key or Drupal field; built HTML needs a selector in "html.${field}".`,
        name,
      );
    }
  }
}
