import { stashDeadBranches } from './conditions.ts';
import { escapeHtml, type Stash } from './stash.ts';

// No pattern reads past the next opening of its own kind, so each takes linear time whatever is left unclosed.

/** `{{ value }}`, `{% tag %}` and `{# comment #}`, and Hugo's `{{< shortcode >}}` and `{{% shortcode %}}`. */
const TAG = anyOf(
  /\{\{[<%](?!`)(?:(?!\{\{[<%]|```).)*?[>%]\}\}/,
  /\{\{(?:(?!\{\{)[^`])*?\}\}\}?/,
  /\{%(?!`)(?:(?!\{%|```).)*?%\}/,
  /\{#\s(?:(?!\{#)[^`])*?#\}/,
);
/** Hugo and Zola print these without their comment marks. */
const ESCAPED_TAG = /(\{\{[<%]?|\{%)\/\*((?:(?!\{\{|\{%).)*?)\*\/([>%]?\}\}|%\})/gs;
const RAW = pairedTag('raw');
const UNPRINTED = pairedTag('comment|capture');
const HIGHLIGHT = pairedTag('highlight|codeblock');
/** Arguments that components and shortcodes usually print. */
const LABEL = /\b(?:title|caption|label|summary)=(?:"([^"]*)"|'([^']*)')/g;

/** Stashes the tags of Liquid, Nunjucks, Tera and Hugo. What stands between an opening and a closing tag stays. */
export function stashTemplates(markdown: string, stash: Stash, isLiquid: boolean): string {
  if (!/\{[{%#]/.test(markdown)) return markdown;
  const printed = (tag: string): string => stash.put(tag, escapeHtml(tag.replace(/^\{+[%<#]?|[%>#]?\}+$/g, '')));
  const marker = (tag: string): string => (isLiquid ? '' : stash.put(tag));
  const live = markdown
    .replace(ESCAPED_TAG, (_, open, inner, close) => printed(open + inner + close))
    .replace(RAW, (_, open, _name, inner, close) => marker(open) + inner.replace(TAG, printed) + marker(close))
    .replace(HIGHLIGHT, (block, _open, _name, code) => stash.put(block, codeHtml(code, stash)))
    .replace(UNPRINTED, (block) => stash.put(block));
  return stashDeadBranches(live, stash).replace(TAG, (tag) => stash.put(tag, escapeHtml(labelsOf(tag))));
}

/** The title or caption among a tag's arguments. */
export function labelsOf(tag: string): string {
  return [...tag.matchAll(LABEL)].map(([, double, single]) => ` ${double ?? single} `).join('');
}

function codeHtml(code: string, stash: Stash): string {
  return `<pre>${escapeHtml(stash.restore(code).replace(RAW, '$3'))}</pre>`;
}

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'gs');
}

/** Captures the opening tag, its name, what it encloses and the closing tag. After a backtick, a tag is only named. */
function pairedTag(names: string): RegExp {
  const start = String.raw`\{(?:%-?|\{[<%])\s*`;
  const end = String.raw`(?:%\}\}?|>\}\})`;
  const opening = String.raw`${start}(${names})\b[^{}]*?${end}(?!\x60[^\x60{])`;
  const closing = String.raw`${start}(?:end|/\s*)\2[\s-]*${end}`;
  return new RegExp(String.raw`(${opening})((?:(?!${start}\2\b).)*?)(${closing})`, 'gs');
}
