import { primaryLanguage } from '@freshfind/core';
import type { Entity } from './entity.ts';

export interface DefaultLanguage {
  lang?: string;
  /** Nothing in the export prefers it to another. */
  isToss: boolean;
}

/** The language whose pages have no prefix: the stated one, else the one that most nodes were first written in. */
export function findDefaultLanguage(nodes: Entity[], stated: string | undefined): DefaultLanguage {
  if (stated) {
    const used = [...new Set(nodes.flatMap(({ lang }) => lang ?? []))].sort();
    const lang = stated.toLowerCase().replace('_', '-');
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
