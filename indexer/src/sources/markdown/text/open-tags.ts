const TAG = /<(\/?)(?:div|table|ul|ol|dl|section|figure|details|form|aside|blockquote)\b([^<>]*)/gi;

/** The block elements of an author's own HTML that are open, as kramdown and MkDocs follow them across blank lines. */
export class OpenTags {
  /** For each, whether it or one around it has the attribute `markdown`. */
  readonly #open: boolean[] = [];

  get isWithinHtml(): boolean {
    return this.#open.length > 0;
  }

  get isWithinMarkdownTag(): boolean {
    return this.#open.at(-1) ?? false;
  }

  pass(html: string): void {
    for (const [, isClosing, attributes = ''] of html.matchAll(TAG)) {
      if (isClosing) this.#open.pop();
      else this.#open.push(this.isWithinMarkdownTag || /\smarkdown\b(?!=["']?0)/.test(attributes));
    }
  }
}
