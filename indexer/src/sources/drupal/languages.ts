import { primaryLanguage } from '@freshfind/core';
import type { Entity } from './entity.ts';
import { languageCode } from './values.ts';

interface Prefixes {
  prefixOf(lang: string | undefined): string;
  /** The default language, where nothing in the export or the config prefers it to another. */
  guess?: string;
}

/** Each language's URL prefix: the listed one, else its code, or none for the site's default. */
export function findPrefixes(nodes: Entity[], listed: Record<string, string>, stated: string | undefined): Prefixes {
  const prefixes = new Map(Object.entries(listed).map(([lang, prefix]) => [languageCode(lang), prefix]));
  const unprefixed = [...prefixes.keys()].find((lang) => prefixes.get(lang) === '');
  const { lang: main, isToss } = findDefaultLanguage(nodes, unprefixed ?? stated);
  return {
    prefixOf: (lang = main) => prefixes.get(lang) ?? (lang === undefined || lang === main ? '' : lang),
    guess: isToss && prefixes.size === 0 ? main : undefined,
  };
}

/** The stated language, else the one that most nodes were first written in. */
function findDefaultLanguage(nodes: Entity[], stated: string | undefined): { lang?: string; isToss: boolean } {
  if (stated) {
    const used = [...new Set(nodes.flatMap(({ lang }) => lang ?? []))].sort();
    const lang = languageCode(stated) ?? '';
    const nearest = used.find((it) => primaryLanguage(it) === primaryLanguage(lang));
    return { lang: used.includes(lang) ? lang : nearest, isToss: false };
  }
  const originals = new Map<string, number>();
  for (const { lang, isOriginal } of nodes) {
    if (lang && isOriginal !== false) originals.set(lang, (originals.get(lang) ?? 0) + 1);
  }
  const most = [...originals.values()].reduce((a, b) => Math.max(a, b), 0);
  const leaders = [...originals.keys()].filter((lang) => originals.get(lang) === most).sort();
  // Drupal installs in English unless told otherwise.
  if (leaders.includes('en')) return { lang: 'en', isToss: false };
  return { lang: leaders[0], isToss: leaders.length > 1 };
}
