/** Unicode's noncharacters, which no text holds. To the parser they are letters. */
const MARKS = /[\ufdd0-\ufdd2]/g;
const PLACEHOLDER = /(?:- {3}\ufdd2|\ufdd0)(\d+)\ufdd1/g;
/** The end of a paragraph also ends a `<code>` that its author left open. */
const CODE_TAG = /(<\/?(?:code|pre)(?:\s[^<>]*)?>|<\/p>)/i;

export function escapeHtml(text: string): string {
  return text.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * Keeps template tags and other foreign syntax away from the Markdown parser, behind placeholders.
 * Only after parsing is it known which of them stand in code, where they are text.
 */
export class Stash {
  #entries: { source: string; html: string }[] = [];

  static withoutMarks(text: string): string {
    return text.replace(MARKS, '');
  }

  /** A placeholder that will show as `source` within code, and as `html` elsewhere. */
  put(source: string, html = ''): string {
    return `\ufdd0${this.#entries.push({ source, html }) - 1}\ufdd1`;
  }

  /** The same as a list item, so that the lines indented below it are read as Markdown and not as code. */
  putAsItem(source: string, html: string): string {
    return `-   \ufdd2${this.#entries.push({ source, html }) - 1}\ufdd1`;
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
      if (codeDepth > 0) return part.replace(PLACEHOLDER, (placeholder) => escapeHtml(this.restore(placeholder)));
      return part.replace(/[\ufdd0\ufdd2](\d+)\ufdd1/g, (_, entry) => this.resolve(this.#entries[entry]?.html ?? ''));
    });
    return parts.join('');
  }
}
