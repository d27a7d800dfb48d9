import type { Strings } from './en.ts';

type Load = () => Promise<{ default: Strings }>;

export const TRANSLATIONS: Record<string, Load> = {
  ar: () => import('./languages/ar.ts'),
  de: () => import('./languages/de.ts'),
  es: () => import('./languages/es.ts'),
  fr: () => import('./languages/fr.ts'),
  he: () => import('./languages/he.ts'),
  ja: () => import('./languages/ja.ts'),
  zh: () => import('./languages/zh.ts'),
};

/** By language and script, so that `zh-TW` and `zh-HK` get traditional characters, or else by language alone. */
export function findTranslation(lang: string): Load | undefined {
  const { language, script } = new Intl.Locale(lang).maximize();
  return TRANSLATIONS[`${language}-${script}`] ?? TRANSLATIONS[language];
}
