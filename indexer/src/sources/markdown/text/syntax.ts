import type { Root } from 'mdast';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTable } from 'micromark-extension-gfm-table';
import type { Construct, Extension, TokenizeContext } from 'micromark-util-types';
import { remark } from 'remark';
import { MARKDOWN_LIMITS } from '../limits.ts';

/** The parser has met input on which it would take quadratic time. `line` counts from the start of what it was given. */
export class LimitError extends Error {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

/** Constructs that never match: they only let `check` look at each place where one of `characters` could be markup. */
function watch(characters: string, check: (context: TokenizeContext) => void): Record<number, Construct> {
  const construct: Construct = {
    tokenize(_effects, _ok, nok) {
      check(this);
      return nok;
    },
  };
  return Object.fromEntries([...characters].map((character) => [character.charCodeAt(0), construct]));
}

/** Each paragraph is read in a context of its own. */
const marksSeen = new WeakMap<TokenizeContext, number>();

const limits: Extension = {
  document: watch('>*+-0123456789', (context) => {
    const { line, column } = context.now();
    if (column <= MARKDOWN_LIMITS.nestingColumn) return;
    throw new LimitError(`Lists or quotations are nested past column ${column - 1}. Flatten them.`, line);
  }),
  text: watch('*_[<', (context) => {
    const marks = (marksSeen.get(context) ?? 0) + 1;
    marksSeen.set(context, marks);
    if (marks <= MARKDOWN_LIMITS.paragraphMarks) return;
    const message = `A paragraph has over ${marks - 1} of the marks * _ [ <. Split it, or put it in a code block.`;
    throw new LimitError(message, context.now().line);
  }),
};

/** In MDX, indentation means nothing, and Markdown goes on within tags. */
const mdx: Extension = { disable: { null: ['codeIndented', 'htmlFlow'] } };
const TABLE_RULE = /-[ :]*\||\|[ :]*-/;

function parserWith(...extensions: Extension[]): typeof remark {
  return remark()
    .data('micromarkExtensions', [limits, ...extensions])
    .data('fromMarkdownExtensions', [gfmTableFromMarkdown()])
    .freeze();
}

const PARSERS = {
  markdown: { plain: parserWith(), tables: parserWith(gfmTable()) },
  mdx: { plain: parserWith(mdx), tables: parserWith(mdx, gfmTable()) },
};

export function parseMarkdown(markdown: string, isMdx: boolean): Root {
  // Looking for tables slows the parser by a third, so it does so only where one can be.
  return PARSERS[isMdx ? 'mdx' : 'markdown'][TABLE_RULE.test(markdown) ? 'tables' : 'plain'].parse(markdown);
}
