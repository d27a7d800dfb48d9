/** MDX for markdown-it: pages that have no JSX, and those that MDX itself rejects. What is in doubt stays as text. */
import type { MarkdownIt } from 'markdown-it';
import { addLineRule, textOf } from './block-rules.ts';
import { markRule } from './inline-rules.ts';
import { jsxTags } from './jsx.ts';

const STATEMENT =
  /^(?:import (?:['"{*]|[\w$]+(?:,| from ))|export (?:const|let|var|function|default|class|async|\{|\*))/;
const BRACED = [1, 2, 3].reduce((inner) => String.raw`\{(?:[^{}]|${inner})*\}`, String.raw`\{[^{}]*\}`);
const ATTRIBUTE = String.raw`\s+(?:([\w:.-]+)(?:=(?:"([^"]*)"|'([^']*)'|${BRACED}))?|${BRACED})`;
const TAG = new RegExp(String.raw`<(/?)([A-Za-z][\w.-]*)?((?:${ATTRIBUTE}){0,100})\s*(?<ending>/?)>`, 'y');
const COMPONENT = new RegExp(`(?=<[A-Z])${TAG.source}`, 'g');
const ATTRIBUTES = new RegExp(ATTRIBUTE, 'g');
const COMMENT = /\{\/\*(?:(?!\{\/\*).)*?\*\/\}/sy;

export function looseMdx(parser: MarkdownIt): void {
  // In MDX, indentation means nothing, and Markdown goes on within tags.
  parser.disable(['code', 'html_block']);
  // A blank line among a component's properties ends no paragraph.
  parser.core.ruler.after('normalize', 'whole_components', (state) => {
    state.src = state.src.replace(COMPONENT, (tag) => tag.replace(/\n\s*\n/g, '\n'));
  });
  addLineRule(parser, '<', /^<!--/, (state, _match, line, endLine) => {
    while (state.line < endLine && !textOf(state, state.line - 1).includes('-->')) state.line++;
    state.push('html_block', '', 0).content = state.getLines(line, state.line, 0, false);
  });
  addLineRule(
    parser,
    'ie',
    STATEMENT,
    (state, _match, line, endLine) => {
      while (state.line < endLine && !state.isEmpty(state.line)) state.line++;
      state.push('inclusion', '', 0).content = state.getLines(line, state.line, 0, false);
    },
    [],
  );
  parser.inline.ruler.before('html_inline', 'jsx', markRule('<', TAG, tagHtml));
  parser.inline.ruler.push(
    'jsx_comment',
    markRule('{', COMMENT, () => ''),
  );
}

function tagHtml({ 1: isClosing, 2: name = '', 3: written = '', groups }: RegExpExecArray): string {
  const attributes = Array.from(written.matchAll(ATTRIBUTES)).flatMap(([, key, double, single]): [string, string][] =>
    key ? [[key, double ?? single ?? '']] : [],
  );
  const [opening, closing] = jsxTags(name, attributes);
  if (isClosing) return closing;
  return groups?.ending ? opening + closing : opening;
}
