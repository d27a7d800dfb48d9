import slugify from '@sindresorhus/slugify';
import unidecode from 'unidecode';

/** Puts a hyphen for each match of `separators`, but none at the ends. */
export function hyphenate(text: string, separators: RegExp): string {
  return text.replace(separators, '-').replace(/^-|-$/g, '');
}

export function withoutAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Mn}/gu, '')
    .normalize('NFC');
}

/** Lower-case letters and digits of any script, with a hyphen between words. */
export function wordSlug(text: string): string {
  return hyphenate(text.toLowerCase(), /[^\p{L}\p{M}\p{Nd}]+/gu);
}

/** The same in ASCII, into which Zola transliterates every script. */
export function asciiSlug(text: string): string {
  return wordSlug(unidecode(text));
}

/** Eleventy's `slugify` filter. */
export function eleventySlug(text: string): string {
  return slugify(text, { decamelize: false });
}
