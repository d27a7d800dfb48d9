const DEFINITION = /^[ \t>]*\[([^[\]]+)\]:[ \t\n]*\S/gm;
const BRACKETED = /\[([^[\]]+)\]/g;

/** The link labels that a page defines. `[text][label]` is a link only if its label is among them. */
export class Labels {
  readonly #defined: Set<string>;

  constructor(markdown: string) {
    this.#defined = new Set(labelsIn(markdown, DEFINITION));
    this.#defined.delete('');
  }

  has(label: string): boolean {
    return this.#defined.has(normalize(label));
  }

  /** Definitions of the labels that a part of the page uses, so that it can be parsed alone. */
  definitionsFor(part: string): string {
    const used = new Set(labelsIn(part, BRACKETED).filter((label) => this.#defined.has(label)));
    return [...used].map((label) => `[${label}]: /\n\n`).join('');
  }
}

function labelsIn(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, label = '']) => normalize(label));
}

function normalize(label: string): string {
  return label.trim().replace(/\s+/g, ' ').toLowerCase();
}
