import type { Token } from 'markdown-it';
import { includedBy } from './includes.ts';
import { idAmong, imageHtml, linkTag, type PageWriter } from './page-writer.ts';
import { escapeHtml } from './stash.ts';

/** The others make no difference to the text, and reading their tags would take time. */
const KEPT_TAGS = new Set(['p', 'table', 'thead', 'tr', 'th', 'td', 'dl', 'dt', 'dd']);
const WRAPPER_TAG = /<(\/?)(?:div|table|ul|ol|dl|section|figure|details|form)\b/gi;
const OPENS_WITH_TEMPLATE_TAG = /^\s*\ufdd0\d+\ufdd1 *(\n|$)/;

/** What markdown-it has read, as bare HTML. */
export function tokensToHtml(tokens: Token[], page: PageWriter): string {
  const readsToClosingTag = page.dialect.flavour === 'jekyll' || page.dialect.flavour === 'mkdocs';
  let html = '';
  let openWrappers = 0;

  function raw(content: string): string {
    for (const [, closing] of content.matchAll(WRAPPER_TAG)) openWrappers += closing ? -1 : 1;
    for (const file of includedBy(content)) page.includes.add(file);
    return content;
  }

  /** Nested tags are indented, and are no code: in kramdown and MkDocs, HTML goes on to its closing tag. */
  function indented(content: string): string {
    if (readsToClosingTag && openWrappers > 0 && /<\/?[a-z]/.test(content)) return raw(content);
    return OPENS_WITH_TEMPLATE_TAG.test(content) ? `<p>${escapeHtml(content)}</p>` : page.code(content);
  }

  for (let at = 0; at < tokens.length; at++) {
    const { type, tag, nesting, content, children } = tokens[at] as Token;
    if (type === 'inline') html += inlineHtml(children ?? [], page);
    else if (KEPT_TAGS.has(tag)) html += nesting === 1 ? `<${tag}>` : `</${tag}>`;
    else if (type === 'fence') html += page.code(content);
    else if (type === 'code_block') html += indented(content);
    else if (type === 'html_block') html += raw(content);
    else if (type === 'inclusion') for (const file of includedBy(content)) page.includes.add(file);
    else if (type === 'heading_open') html += headingHtml(Number(tag[1]), tokens[++at] as Token, tokens[at + 2], page);
  }
  return html;
}

/** `next` is the block below, where kramdown has a heading's attributes. */
function headingHtml(depth: number, { content, children }: Token, next: Token | undefined, page: PageWriter): string {
  const last = children?.at(-1);
  const own = last?.type === 'attributes' ? last.content : '';
  const id = idAmong(own || (next?.type === 'attributes' ? next.content : ''));
  return page.heading(depth, inlineHtml(children ?? [], page), content.slice(0, content.length - own.length), id);
}

function inlineHtml(tokens: Token[], page: PageWriter): string {
  let html = '';
  for (const token of tokens) {
    const { type, content } = token;
    if (type === 'text') html += escapeHtml(content);
    else if (type === 'softbreak') html += '\n';
    else if (type === 'code_inline') html += `<code>${escapeHtml(content)}</code>`;
    else if (type === 'link_open') html += linkTag(String(token.attrGet('href')));
    else if (type === 'link_close') html += '</a>';
    else if (type === 'html_inline') html += page.inlineTag(content);
    else if (type === 'hardbreak') html += '<br>';
    else if (type === 'image') html += imageHtml(altOf(token));
  }
  return html;
}

function altOf({ type, content, children }: Token): string {
  if (type === 'image') return (children ?? []).map(altOf).join('');
  if (type.endsWith('break')) return ' ';
  return type === 'html_inline' || type === 'attributes' ? '' : content;
}
