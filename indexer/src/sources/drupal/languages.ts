import { primaryLanguage } from '@freshfind/core';
import { ORIGIN, withBase } from '../shared/urls.ts';
import type { Entity } from './entity.ts';
import type { ReaderOptions } from './options.ts';
import type { SiteSettings } from './site-settings.ts';
import { prefixedUrl } from './urls.ts';
import { languageCode } from './values.ts';

export interface Languages {
  main: string | undefined;
  urlOf(path: string, lang: string | undefined): string;
  /** Whether nothing in the export or the config prefers `main` to another, though URLs depend on it. */
  isGuess: boolean;
  /** The languages of a site with a domain for each, for which none is known. */
  homeless: string[];
}

/** Where each language's pages are: at its domain, under its listed prefix, else under its code unless it is the default. */
export function findLanguages(nodes: Entity[], settings: SiteSettings, options: ReaderOptions): Languages {
  const prefixes = byCode({ ...settings.languagePrefixes, ...options.languagePrefixes });
  const unprefixed = [...prefixes.keys()].find((lang) => prefixes.get(lang) === '');
  const { lang: main, isToss } = findDefaultLanguage(nodes, unprefixed ?? settings.defaultLanguage ?? options.language);
  const others = [...new Set(nodes.flatMap(({ lang }) => (lang && lang !== main ? lang : [])))];
  // Prefixes in Freshfind's config overrule the site's domains, which a site in one language does not need.
  const followsSite = others.length > 0 && !options.languagePrefixes;
  const domains = byCode({ ...(followsSite && settings.languageDomains), ...options.languageDomains });
  const { base = '' } = options;

  function urlOf(path: string, lang: string | undefined = main): string {
    const isMain = lang === undefined || lang === main;
    const domain = domains.get(lang);
    const url = prefixedUrl(path, prefixes.get(lang) ?? (isMain || domain ? '' : lang));
    if (!domain || (isMain && ORIGIN.test(base))) return url;
    return withBase(
      withBase(url, base.replace(ORIGIN, '') || '/'),
      domain.includes('://') ? domain : `https://${domain}`,
    );
  }

  const hasDomains = domains.size > 0 || (followsSite && settings.languageDomains !== undefined);
  return {
    main,
    urlOf,
    isGuess: isToss && prefixes.size === 0 && !hasDomains,
    homeless: hasDomains ? others.filter((lang) => !domains.has(lang) && !prefixes.has(lang)) : [],
  };
}

function byCode(values: Record<string, string>): Map<string | undefined, string> {
  return new Map(Object.entries(values).map(([lang, value]) => [languageCode(lang), value]));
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
