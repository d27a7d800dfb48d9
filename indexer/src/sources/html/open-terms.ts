/** How far a defined term's entry reaches: through its row, its descriptions, or the paragraph that defines it. */
import type { Section } from '@freshfind/core';
import type { Element, ParentNode } from 'domhandler';
import type { TextBuilder } from '../shared/text-builder.ts';
import { BLOCKS, closest, shortText, siblingOf } from './dom.ts';

/** Sphinx's authors often leave an entry empty, and describe it in the paragraphs below its list. */
function isDescribedBelow(term: Element): boolean {
  const description = siblingOf(term, 'next');
  return description?.name === 'dd' && shortText(description) === '' && !siblingOf(description, 'next');
}

const holdsEntry = ({ name }: Element): boolean => BLOCKS.has(name) && name !== 'td' && name !== 'th';

export class OpenTerms {
  readonly #builder: TextBuilder;
  /** By the element with which they end at the latest. */
  readonly #sections = new Map<ParentNode | null | undefined, Section[]>();
  /** The element around a term that is described below its list, and so ends at the next term too. */
  #aroundBare: ParentNode | null | undefined;

  constructor(builder: TextBuilder) {
    this.#builder = builder;
  }

  open(element: Element, text: string, anchor: string): void {
    if (this.#aroundBare) this.leave(this.#aroundBare);
    const block = closest(element, holdsEntry);
    const isListed = block?.name === 'dt';
    this.#aroundBare = isListed && isDescribedBelow(block) ? block.parent?.parent : undefined;
    const holder = this.#aroundBare ?? (isListed ? block.parent : block);
    const section = this.#builder.defineTerm(text, anchor);
    if (!this.#sections.get(holder)?.push(section)) this.#sections.set(holder, [section]);
  }

  /** Terms that follow one another share their descriptions. One that follows a description begins another entry. */
  beforeTerm(term: Element): void {
    if (term.parent && siblingOf(term, 'prev')?.name === 'dd') this.leave(term.parent);
  }

  leave(holder: ParentNode): void {
    const sections = this.#sections.size > 0 && this.#sections.get(holder);
    if (!sections) return;
    for (const section of sections) this.#builder.endTerm(section);
    this.#sections.delete(holder);
  }
}
