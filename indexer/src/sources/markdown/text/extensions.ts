import { escapeHtml, type Stash } from './stash.ts';

/** Syntax that generators add to Markdown, and that prints nothing. */
const UNPRINTED = [
  // Tables of contents, and included files.
  /^[*1].*\n\{:\s?toc\b.*|^\[\[?_?toc_?\]\]?$|^(?:<<<|--8<--) .*/gim,
  // Attribute lists: {: .note}, {.wide}, {#id}.
  /\\?\{(?::| ?[.#][\p{L}\d_])[^{}\n`]*\}/gu,
  // The definition of an abbreviation.
  /^\*\[[^[\]\n]+\] ?:.*/gm,
  // Footnote marks, and the kind of a GitHub alert.
  /\[\^[^\s[\]`]+\]:?|\[(?<=> ?\[)![a-z]+\][+-]?/gi,
  // The box of a task, and the colon before a definition.
  /\[(?<=[-*+] \[)[ x]\](?= )|:(?<=^:)(?= )/gim,
  // Tags within which kramdown and MkDocs go on reading Markdown.
  /<\w+(?=\s)[^<>\n]*\smarkdown(?:=[^<>\n]{1,200})?>/g,
  /^import (?:[\w$*{][^\n'"]{0,200} from )?['"][^\n'"]+['"];?$/gm,
];
/** `:::tip Title` and `:::tip[Title]`, of Docusaurus, VitePress and Starlight, and the `:::` that closes them. */
const CONTAINER = /^([ \t>]*)(:{3,} ?[\w-]*\[?)(.*)/gm;
/** `!!! note "Title"` and `=== "Tab"`, of MkDocs. Their text is indented below them. */
const ADMONITION = /^( *)((?:(?:!!!|\?\?\?\+?) [\w-][\w -]*|===\+? (?="))(?:"(.*)")?)$/gm;
/** mkdocstrings' `::: package.module`, with its options indented below it. */
const API_BLOCK = /^( *)(::: (?:\w+\.[\w.]+ *$|\w+(?=\n +(?:handler|options):))(?:\n\1[ \t]+\S.*)*)/gm;
/** Shiki's `// [!code focus]`, which ends a line of code and is not shown. */
const CODE_MARK = /(?:(?:\/\/|\/\*|<!--|--|#) ?)?\[!code [^[\]\n]+\](?: ?(?:\*\/|-->))?(?= *$| (?:\/\/ )?\[!code )/gm;
/** `[[Page]]`, `[[Page|text]]` and the embedding `![[file]]`, but not the link `[[1]](/notes)`. */
const WIKI_LINK = /(!?)\[\[(?!\s)([^[\]\n`]+)\]\](?![([])/g;

export function stashExtensions(markdown: string, stash: Stash): string {
  const titled = markdown
    .replace(CODE_MARK, '')
    .replace(API_BLOCK, (_, indent, block) => indent + stash.put(block))
    .replace(ADMONITION, (_, indent, line, title = '') => indent + stash.putAsItem(line, `${escapeHtml(title)}<br>`))
    .replace(CONTAINER, (_, indent, opening: string, rest: string) => {
      const [, title = rest, closing = ''] = /^(.*)(\](?:\{[^{]*\})?)$/.exec(opening.endsWith('[') ? rest : '') ?? [];
      return indent + stash.put(opening, '<br>') + title + stash.put(closing, '<br>');
    });
  return UNPRINTED.reduce((text, pattern) => text.replace(pattern, (found) => stash.put(found)), titled).replace(
    WIKI_LINK,
    (link, isEmbedded, inner) => stash.put(link, isEmbedded ? '' : escapeHtml(wikiText(inner))),
  );
}

function wikiText(link: string): string {
  const [target = '', text] = link.split('|');
  return text ?? target.replace(/#\^.*/, '').replaceAll('#', ' ');
}
