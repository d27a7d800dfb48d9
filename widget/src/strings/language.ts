import { en, type Strings } from './en.ts';

const TRANSLATIONS = new Map<string, () => Promise<{ default: Strings }>>([
  ['ar', () => import('./ar.ts')],
  ['de', () => import('./de.ts')],
  ['es', () => import('./es.ts')],
  ['fr', () => import('./fr.ts')],
  ['he', () => import('./he.ts')],
  ['ja', () => import('./ja.ts')],
  ['zh', () => import('./zh.ts')],
]);

/** A tag that `Intl` accepts, or undefined. Pages write `en_US`, or leave a template's placeholder there. */
export function languageTag(lang: string | undefined): string | undefined {
  try {
    return Intl.getCanonicalLocales(lang?.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

export function isRightToLeft(lang: string): boolean {
  return /^(ar|fa|he|ur)\b/.test(lang);
}

/** English stands in for a language that is not shipped or does not load. */
export async function loadStrings(lang: string): Promise<Strings> {
  const load = TRANSLATIONS.get(lang.replace(/-.*/, ''));
  return (await load?.().catch(() => undefined))?.default ?? en;
}

export type Translate = (key: keyof Strings, values?: { count?: number; query?: string }) => string;

export function translator(strings: Strings, lang: string): Translate {
  return (key, { count = 0, query = '' } = {}) => {
    const entry = strings[key];
    const text =
      typeof entry === 'object' ? (entry?.[new Intl.PluralRules(lang).select(count)] ?? entry?.other) : entry;
    // The query is isolated, so that one in another script leaves the sentence around it in order.
    return `${text}`.replace(/\{(count|query)\}/g, (_, name) =>
      name === 'count' ? count.toLocaleString(lang) : `\u2068${query}\u2069`,
    );
  };
}
