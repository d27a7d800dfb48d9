import { closingBrace } from './braces.ts';
import { labelsOf } from './templates.ts';

/** What to print for a piece of the source, and where that piece ends. */
type Piece = [printed: string, end: number];

const START =
  /^[ \t>]*(?:[-*+] |\d+\. )?(?<fence>`{3,}(?![^`\n]*`)|~{3,})|`+|\\.|^(?:import|export) |<!--|<\/?[a-z>]|\{/gim;
const TAG_NAME = /<\/?([\w.:-]*)/y;
const ATTRIBUTE = /\s*(?:(?<close>\/?>)|(?<brace>\{)|[\w:.-]+(?:=(?:"[^"]*"|'[^']*'|(?=\{)))?)/y;
/** Bounds the search for the end of a code span, which would be quadratic in a paragraph of stray backticks. */
const LONGEST_SPAN = 2000;

/** MDX as Markdown: without imports, exports, expressions and the tags of components. Code is left alone. */
export function stripMdx(mdx: string): string {
  const starts = new RegExp(START);
  let markdown = '';
  let position = 0;
  for (let start = starts.exec(mdx); start; start = starts.exec(mdx)) {
    const piece = readPiece(mdx, start);
    // Something is never closed. No generator builds such a page, so the rest is kept as it is.
    if (!piece) break;
    markdown += mdx.slice(position, start.index) + piece[0];
    position = starts.lastIndex = piece[1];
  }
  return markdown + mdx.slice(position);
}

function readPiece(mdx: string, { 0: token, index, groups }: RegExpExecArray): Piece | undefined {
  const after = index + token.length;
  const kept = (end: number): Piece => [mdx.slice(index, end), end];
  const fence = groups?.fence;
  if (fence)
    return kept(endOf(new RegExp(`^[ \\t>]*${fence[0]}{${fence.length},}[ \\t]*$`, 'gm'), mdx, after) ?? mdx.length);
  if (token.startsWith('`')) return kept(after + spanLength(mdx.slice(after, after + LONGEST_SPAN), token));
  if (token === '{') return readExpression(mdx, index);
  if (token === '<!--') return dropped(endOf(/-->/g, mdx, after));
  if (token.startsWith('<')) return readTag(mdx, index);
  return isStatement(mdx, index) ? dropped(statementEnd(mdx, after)) : kept(after);
}

function dropped(end: number | undefined): Piece | undefined {
  return end === undefined ? undefined : ['', end];
}

function endOf(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function spanLength(text: string, backticks: string): number {
  const closing = [...text.matchAll(/`+|\n\n/g)].find(([run]) => run === backticks || run === '\n\n');
  return closing?.[0] === backticks ? closing.index + backticks.length : 0;
}

/** A statement opens a block; within a paragraph, "import" is a word. */
function isStatement(mdx: string, index: number): boolean {
  const opensBlock = index < 2 || mdx.startsWith('\n\n', index - 2);
  return opensBlock && /^(import|export) /.test(mdx.slice(index, index + 7));
}

/** The first blank line outside brackets. JSX text may leave one open, so a semicolon before that line closes all. */
function statementEnd(mdx: string, from: number): number | undefined {
  const tokens = /[{()[\]]|"[^"\n]*"|(?<!\w)'[^'\n]*'|`[^`]*`|;?\n[ \t]*(?=\n)/g;
  tokens.lastIndex = from;
  let depth = 0;
  for (let token = tokens.exec(mdx); token; token = tokens.exec(mdx)) {
    const [mark] = token[0];
    if (mark === ';') return token.index + 1;
    if (mark === '\n' && depth <= 0) return token.index;
    if (mark === '(' || mark === '[') depth++;
    if (mark === ')' || mark === ']') depth--;
    if (mark !== '{') continue;
    const end = closingBrace(mdx, token.index);
    if (end === undefined) return undefined;
    tokens.lastIndex = end;
  }
  return depth > 0 ? undefined : mdx.length;
}

/** A string prints itself, and a heading's id is kept for later. What other code prints is unknown. */
function readExpression(mdx: string, start: number): Piece | undefined {
  const end = closingBrace(mdx, start);
  if (end === undefined) return undefined;
  const code = mdx.slice(start + 1, end - 1).trim();
  const id = /^(?:\/\* *)?(#[^\s*]+)(?: *\*\/)?$/.exec(code)?.[1];
  return [id ? `{${id}}` : (/^(["'`])([^"'`]*)\1$/.exec(code)?.[2] ?? ''), end];
}

/** An HTML tag stays, without its computed attributes. A component leaves only its title. */
function readTag(mdx: string, start: number): Piece | undefined {
  let position: number | undefined = endOf(TAG_NAME, mdx, start) ?? start;
  let tag = mdx.slice(start, position);
  const isHtml = /^<\/?[a-z][a-z\d-]*$/.test(tag);
  while (position !== undefined) {
    ATTRIBUTE.lastIndex = position;
    const attribute = ATTRIBUTE.exec(mdx);
    if (!attribute) return [mdx.slice(start, position), position];
    const { brace, close } = attribute.groups ?? {};
    if (!brace) tag += attribute[0].endsWith('=') ? `${attribute[0]}""` : attribute[0];
    position = brace ? closingBrace(mdx, ATTRIBUTE.lastIndex - 1) : ATTRIBUTE.lastIndex;
    if (close && position) return [isHtml ? tag : labelsOf(tag) || (mdx[position] === '<' ? ' ' : ''), position];
  }
  return undefined;
}
