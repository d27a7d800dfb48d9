import { expect, test } from 'vitest';
import { en } from './en.ts';
import { languageTag, loadStrings, translator } from './language.ts';

test.each(['ar', 'de', 'es', 'fr', 'he', 'ja', 'zh'])('%s has its own words, with the same blanks', async (lang) => {
  const t = translator(await loadStrings(lang), lang);
  expect(t('search')).not.toBe(en.search);
  expect(t('results', { count: 24 })).toContain((24).toLocaleString(lang));
  expect(t('noResults', { query: 'fox' })).toContain('fox');
  expect(t('corrected', { query: 'fox' })).toContain('fox');
});

test('a count takes the plural form of its language', async () => {
  const t = translator(await loadStrings('fr-CA'), 'fr-CA');
  expect([0, 1, 2].map((count) => t('results', { count }))).toEqual(['0 résultat', '1 résultat', '2 résultats']);
});

test('a query is put in as it is', () => {
  expect(translator(en, 'en')('noResults', { query: '$& {count}' })).toContain('$& {count}');
});

test('a language tag is mended or dropped', () => {
  expect(['pt_br', 'iw', '', '{{ lang }}'].map(languageTag)).toEqual(['pt-BR', 'he', undefined, undefined]);
});
