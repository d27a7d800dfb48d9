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

/** Stashes the comments of kramdown and Obsidian. */
export function stashComments(markdown: string, stash: Stash): string {
  const text = markdown.replace(KRAMDOWN_COMMENT, (comment) => stash.put(comment));
  if (!text.includes('%%')) return text;
  return text.replace(FOREIGN_OR_OBSIDIAN, (found) => (found.startsWith('%%') ? stash.put(found) : found));
}
