import type { SourceFile } from '../shared/reader.ts';
import { scalarText } from '../shared/record-values.ts';
import { DOMAIN } from './options.ts';
import { languageCode, record } from './values.ts';

/** What Drupal's own configuration says about URLs, where it is exported beside the content. */
export interface SiteSettings {
  defaultLanguage?: string;
  languagePrefixes?: Record<string, string>;
  languageDomains?: Record<string, string>;
  /** These are aliases or system paths. */
  frontPage?: string;
  errorPages?: string[];
}

/** Copies under `language/` hold translated labels only. */
export function isSettingsFile({ path }: SourceFile): boolean {
  return /(^|\/)(system\.site|language\.negotiation)\.yml$/.test(path) && !/(^|\/)language\/[\w-]+\/[^/]+$/.test(path);
}

export function readSiteSettings(config: unknown): SiteSettings {
  const { page, default_langcode, url } = record(config);
  const { source, prefixes, domains } = record(url);
  const byLanguage = (values: unknown): [string, string][] =>
    Object.entries(record(values)).map(([lang, value]) => [lang, scalarText(value) ?? '']);
  if (source === 'path_prefix') return { languagePrefixes: Object.fromEntries(byLanguage(prefixes)) };
  if (source === 'domain') {
    return { languageDomains: Object.fromEntries(byLanguage(domains).filter(([, domain]) => DOMAIN.test(domain))) };
  }
  if (page === undefined) return {};
  return {
    defaultLanguage: languageCode(scalarText(default_langcode)),
    frontPage: scalarText(record(page).front),
    errorPages: ['403', '404'].flatMap((status) => scalarText(record(page)[status]) ?? []),
  };
}
