import type { Code, Heading, Nodes, Parents } from 'mdast';
import { htmlToText } from '../../html/fragment.ts';
import { cleanLine } from '../../shared/text-builder.ts';
import type { Dialect } from '../dialect.ts';
import { createAnchors } from './anchors.ts';
import { lineCount, type Part, readParts } from './blocks.ts';
import { stashComments } from './comments.ts';
import { stashExtensions } from './extensions.ts';
import { stripMdx } from './mdx.ts';
import { escapeHtml, Stash } from './stash.ts';
import { LimitError } from './syntax.ts';
import { stashTemplates } from './templates.ts';

const WRAPPER_TAG = /<(\/?)(?:div|table|ul|ol|dl|section|figure|details|form)\b/gi;
const RAW_TEXT_TAG = /^<(script|style|title|textarea|iframe|xmp|plaintext)\b/i;
const ATTRIBUTES = /\\?\{:?(?: ?[.#]|[^{}=]+=)[^{}]*\}$/;

/**
 * Markdown as bare HTML: blocks, text, headings with their anchors, and the author's own HTML.
 * Going through HTML lets one set of rules say what a visitor sees, whatever the kind of source.
 */
export function markdownToHtml(markdown: string, dialect: Dialect): string {
  const stash = new Stash();
  const clean = Stash.withoutMarks(dialect.mdx ? stripMdx(markdown) : markdown);
  const printed = stashComments(stashTemplates(clean, stash, dialect.liquid ?? false), stash);
  const standard = stashExtensions(printed, stash);
  try {
    return renderParts(readParts(standard, dialect.mdx ?? false), standard, stash, dialect);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    // A placeholder may stand for several lines.
    throw new LimitError(error.message, lineCount(stash.restore(standard.split('\n', error.line).join('\n'))));
  }
}

export function renderParts(parts: Iterable<Part>, markdown: string, stash: Stash, dialect: Dialect): string {
  const renderer = new Renderer(markdown, stash, dialect);
  return stash.resolve(Array.from(parts, (part) => renderer.part(part)).join('\n'));
}

class Renderer {
  readonly #stash: Stash;
  readonly #dialect: Dialect;
  readonly #anchorOf: ReturnType<typeof createAnchors>;
  readonly #closedTags: Set<string>;
  #source = '';
  #openWrappers = 0;

  constructor(markdown: string, stash: Stash, dialect: Dialect) {
    this.#stash = stash;
    this.#dialect = dialect;
    this.#anchorOf = createAnchors(dialect.anchors);
    this.#closedTags = new Set(markdown.match(/(?<=<\/)\w+/g)?.map((name) => name.toLowerCase()));
  }

  part(part: Part): string {
    if (part.kind === 'heading') return this.#heading(part.depth, part.html, part.written);
    if (part.kind !== 'parsed') return part.kind === 'raw' ? this.#html(part.html) : part.html;
    this.#source = part.source;
    return part.blocks.map((block) => this.#node(block)).join('\n');
  }

  #node(node: Nodes): string {
    switch (node.type) {
      case 'text':
        return escapeHtml(node.value.replaceAll('~~', ''));
      case 'inlineCode':
        return `<code>${escapeHtml(node.value)}</code>`;
      case 'code':
        return this.#code(node);
      case 'html':
        return this.#html(node.value);
      case 'heading':
        return this.#heading(node.depth, this.#children(node), this.#writtenText(node), this.#attributesBelow(node));
      case 'paragraph':
      case 'tableRow':
        return `<p>${this.#children(node)}</p>`;
      case 'tableCell':
        return `${this.#children(node)} `;
      case 'listItem':
      case 'blockquote':
        return `<br>${this.#children(node)}<br>`;
      default:
        return 'children' in node ? this.#children(node) : ' ';
    }
  }

  #children(parent: Parents): string {
    // Between two blocks of HTML stands a line break; between inline nodes, nothing.
    const isInline = !['listItem', 'blockquote'].includes(parent.type);
    return parent.children.map((child) => this.#node(child)).join(isInline ? '' : '\n');
  }

  #code(code: Code): string {
    const isIndented = !/^[`~]/.test(this.#source.charAt(code.position?.start.offset ?? 0));
    // Authors indent nested tags, and their generators do not take those for code.
    if (isIndented && this.#openWrappers > 0 && /<\/?[a-z]/.test(code.value)) return this.#html(code.value);
    if (isIndented && /^\s*\ufdd0\d+\ufdd1 *(\n|$)/.test(code.value)) return `<p>${escapeHtml(code.value)}</p>`;
    if (code.lang === 'mdx-code-block') return `<p>${stripMdx(this.#stash.restore(code.value))}</p>`;
    return `<pre>${escapeHtml(code.value)}</pre>`;
  }

  #html(html: string): string {
    for (const [, closing] of html.matchAll(WRAPPER_TAG)) this.#openWrappers += closing ? -1 : 1;
    // A <script> that a sentence only mentions must not swallow the rest of the page.
    const name = RAW_TEXT_TAG.exec(html)?.[1]?.toLowerCase();
    return name && !this.#closedTags.has(name) ? escapeHtml(html) : html;
  }

  #heading(depth: number, html: string, source: string, attributesBelow = ''): string {
    const written = this.#stash.restore(source);
    const attributes = ATTRIBUTES.exec(written)?.[0] ?? attributesBelow;
    const text = this.#dialect.anchorsFromSource
      ? cleanLine(written.replace(ATTRIBUTES, ''))
      : htmlToText(this.#stash.resolve(html)).body;
    const anchor = this.#anchorOf(text, /[{:\s]#([^\s}]+)/.exec(attributes)?.[1]);
    return `<h${depth} id="${escapeHtml(anchor).replaceAll('"', '&quot;')}">${html}</h${depth}>`;
  }

  #writtenText({ children }: Heading): string {
    return this.#source.slice(children[0]?.position?.start.offset ?? 0, children.at(-1)?.position?.end.offset ?? 0);
  }

  /** kramdown's `{: #id}` on the next line. */
  #attributesBelow({ position }: Heading): string {
    const end = position?.end.offset ?? 0;
    const placeholder = /^\n\ufdd0\d+\ufdd1/.exec(this.#source.slice(end, end + 20))?.[0] ?? '';
    return /^\n\{:.*/.exec(this.#stash.restore(placeholder))?.[0] ?? '';
  }
}
