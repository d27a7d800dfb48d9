import createParser, { type MarkdownIt } from 'markdown-it';
import deflist from 'markdown-it-deflist';
import footnote from 'markdown-it-footnote';
import type { Dialect } from '../dialect.ts';
import { blockRules } from './block-rules.ts';
import { inlineRules } from './inline-rules.ts';
import { looseMdx } from './loose-mdx.ts';

const parsers = new Map<string, MarkdownIt>();

/** markdown-it, with the syntax that a generator adds. */
export function parserFor(dialect: Dialect): MarkdownIt {
  const key = `${dialect.flavour} ${dialect.templates} ${dialect.mdx}`;
  const parser = parsers.get(key) ?? build(dialect);
  parsers.set(key, parser);
  return parser;
}

function build(dialect: Dialect): MarkdownIt {
  const parser = createParser({ html: true })
    .use(deflist)
    .use(footnote)
    .use(blockRules, dialect)
    .use(inlineRules, dialect);
  // A footnote stays where it is written, in its section. And `^[a-z]` is more often a pattern than a note.
  parser.disable(['footnote_tail', 'footnote_inline', 'footnote_ref']);
  // No browser sees this HTML, and links are resolved from what was written.
  parser.normalizeLink = parser.normalizeLinkText = (url) => url;
  parser.validateLink = () => true;
  return dialect.mdx ? parser.use(looseMdx) : parser;
}
