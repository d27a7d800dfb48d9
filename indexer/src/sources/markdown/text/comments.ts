import type { Flavour } from '../dialect.ts';
import type { Stash } from './stash.ts';

const KRAMDOWN_COMMENT = /\{::comment\}(?!`)(?:(?!\{::comment).)*?\{:\/(?:comment)?\}/gs;
/** Where `%%` belongs to another language, such as Mermaid, LaTeX or printf, and so opens no comment. */
const FOREIGN = [
  /^[ \t>]*(?:[-*+] |\d+\. )?(`{3,}(?![^`\n]*`)|~{3,}).*?(?:^[ \t>]*\1|(?!.))/,
  /`[^`\n]*`/,
  /\$\$.*?\$\$/,
  /^ {4,}%%(?![^\n]*%%)/,
];
/** Obsidian's comment: whole lines, or a stretch within one paragraph. */
const OBSIDIAN = [/^%%(?!%)(?:(?!%%).)*?%%(?=[ \t]*$)/, /(?<![\d\\%])%%(?!%)(?:(?!\n\n|```).)*?%%/];
const FOREIGN_OR_OBSIDIAN = new RegExp([...FOREIGN, ...OBSIDIAN].map(({ source }) => source).join('|'), 'gms');

/** Stashes the comments that only kramdown or only Obsidian has. */
export function stashComments(markdown: string, stash: Stash, flavour: Flavour | undefined): string {
  if (flavour === 'jekyll') return markdown.replace(KRAMDOWN_COMMENT, (comment) => stash.put(comment));
  if (flavour !== 'obsidian') return markdown;
  return markdown.replace(FOREIGN_OR_OBSIDIAN, (found) => (found.startsWith('%%') ? stash.put(found) : found));
}
