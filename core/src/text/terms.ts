/** The spelling of every stored term that is not a plain word. Pages and queries both go through these. */
import { primaryLanguage } from '../document.ts';
import { LIMITS } from '../limits.ts';
import { cut, foldLabel } from './fold.ts';
import type { Part } from './words.ts';

/** Beginnings up to this length are terms of their own, so that the first keystrokes expand to nothing. */
export const STORED_PREFIX_LENGTH = 2;

export const prefixTerm = (prefix: string): string => `^${prefix}`;
export const linkTerm = (link: string): string => `=${link}`;
export const isPlainWord = (term: string): boolean => !term.startsWith('^') && !term.startsWith('=');

export const tagKey = (tag: string): string => `tag:${foldLabel(tag)}`;
export const typeKey = (type: string): string => `type:${foldLabel(type)}`;
export const languageKey = (language: string): string => `lang:${primaryLanguage(language)}`;
export const pinKey = (url: string): string => `pin:${url}`;

/** A whole title or query as one term. Spaces go, so that `hash map` is `HashMap`; numbers stay apart. */
export function titleKey(parts: Part[]): string {
  const spaced = parts.map((part) => part.text).join(' ');
  return cut(spaced.replace(/(?<!\d) | (?!\d)/g, ''), LIMITS.queryLength);
}
