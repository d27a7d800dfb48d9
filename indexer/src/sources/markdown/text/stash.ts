/** Unicode's noncharacters, which no text holds. To the parser they are letters. */
const MARKS = /[\ufdd0\ufdd1]/g;
const PLACEHOLDER = /\ufdd0(\d+)\ufdd1/g;
/** The end of a paragraph also ends a `<code>` that its author left open. */
const CODE_TAG = /(<\/?(?:code|pre)(?:\s[^<>]*)?>|<\/p>)/i;
const COMPUTED_HREF = /\bhref=(?:"([^"<>\ufdd0]*\ufdd0[^"<>]*)"|'([^'<>\ufdd0]*\ufdd0[^'<>]*)')/g;
const UNSAFE = /[&<"]/;

export function escapeHtml(text: string): string {
  return UNSAFE.test(text) ? text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`) : text;
}

/**
 * Keeps template tags and comments away from the Markdown parser, behind placeholders.
 * Only after parsing is it known which of them stand in code, where they are text.
 */
export class Stash {
  readonly #entries: { source: string; html: string; address: string | undefined }[] = [];
  /** The sources of the placeholders that have turned out to stand outside code. */
  readonly live = new Set<string>();

  static withoutMarks(text: string): string {
    return text.replace(MARKS, '');
  }

  /** A placeholder that will show as `source` within code, as `address` in a link's target, and as `html` elsewhere. */
  put(source: string, html = '', address?: string): string {
    return `\ufdd0${this.#entries.push({ source, html, address }) - 1}\ufdd1`;
  }

  /** The text as it was written. */
  restore(text: string): string {
    return text.replace(PLACEHOLDER, (_, index) => this.restore(this.#entries[index]?.source ?? ''));
  }

  /** Replaces each placeholder in the HTML by what a visitor sees in its place. */
  resolve(html: string): string {
    if (!html.includes('\ufdd1')) return html;
    let codeDepth = 0;
    const parts = html.split(CODE_TAG).map((part, index) => {
      if (part === '</p>') codeDepth = 0;
      else if (index % 2 === 1) codeDepth = Math.max(0, codeDepth + (part[1] === '/' ? -1 : 1));
      if (!part.includes('\ufdd1')) return part;
      if (codeDepth > 0) return part.replace(PLACEHOLDER, (placeholder) => escapeHtml(this.restore(placeholder)));
      return part
        .replace(COMPUTED_HREF, (_, double, single) => `href="${this.#address(double ?? single)}"`)
        .replace(PLACEHOLDER, (_, entry) => this.#printed(entry));
    });
    return parts.join('');
  }

  #printed(index: number): string {
    const { source = '', html = '' } = this.#entries[index] ?? {};
    this.live.add(source);
    return this.resolve(html);
  }

  /** Empty if a part of it is known only to the build. */
  #address(href: string): string {
    const parts = href.split(PLACEHOLDER).map((part, at) => (at % 2 ? this.#entries[Number(part)]?.address : part));
    return parts.includes(undefined) ? '' : parts.join('').replaceAll('"', '&#34;');
  }
}
