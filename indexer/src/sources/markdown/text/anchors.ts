import { slug as githubSlug } from 'github-slugger';
import type { AnchorStyle, Dialect } from '../dialect.ts';
import { asciiSlug, eleventySlug, hyphenate, withoutAccents } from '../slugs.ts';
import { withEmojiNamed } from './emoji.ts';

const hugoSlug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{Nd}_ -]/gu, '')
    .replaceAll(' ', '-');

const SLUGS: Record<Exclude<AnchorStyle, 'none'>, (text: string) => string> = {
  github: githubSlug,
  // kramdown has made dashes of -- and --- by then.
  kramdown: (text) => githubSlug(text.replace(/(?<![\w`-])-{2,3}(?![\w-])|(?<=\w)-{2,3}(?=\w)/g, '')),
  'kramdown-nested': (text) =>
    text
      .replace(/^[^a-z]+|[^a-z\d -]/gi, '')
      .replaceAll(' ', '-')
      .toLowerCase() || 'section',
  'hugo-github': (text) => hugoSlug(text) || 'heading',
  'hugo-github-ascii': (text) => hugoSlug(withoutAccents(text).replace(/\P{ASCII}/gu, '')) || 'heading',
  'hugo-blackfriday': (text) => hyphenate(text.toLowerCase(), /[^\p{L}\p{N}]+/gu) || 'heading',
  zola: (text) => asciiSlug(withEmojiNamed(text)),
  'zola-verbatim': (text) => text.replaceAll(' ', '_'),
  vitepress: (text) =>
    hyphenate(text.normalize('NFKD').replace(/[\u0300-\u036f]/g, ''), /[\s!-/:-@[-`{-~“”‘’]+/g)
      .replace(/^\d/, '_$&')
      .toLowerCase(),
  eleventy: eleventySlug,
  'markdown-it-anchor': (text) => encodeURIComponent(text.toLowerCase().replaceAll(' ', '-')),
  mkdocs: (text) =>
    text
      .normalize('NFKD')
      .replace(/[^\w -]/g, '')
      .trim()
      .toLowerCase()
      .replace(/[ -]+/g, '-'),
};

/** Gives each heading of one page its anchor: the `id` that its author wrote, or else one that is not yet taken. */
export function createAnchors({ anchors: style, flavour }: Dialect): (text: string, id?: string) => string {
  if (style === 'none') return (_text, id) => id ?? '';
  const repeats = new Map<string, number>();
  const separator = flavour === 'mkdocs' || style === 'mkdocs' ? '_' : '-';
  return (text, id) => {
    const slug = id ?? SLUGS[style](text);
    let anchor = slug;
    while (id === undefined && (repeats.has(anchor) || (anchor === '' && style === 'mkdocs'))) {
      const count = (repeats.get(slug) ?? 0) + 1;
      repeats.set(slug, count);
      anchor = `${slug}${separator}${style === 'eleventy' ? count + 1 : count}`;
    }
    if (!repeats.has(anchor)) repeats.set(anchor, 0);
    return anchor;
  };
}
