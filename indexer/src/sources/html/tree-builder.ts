import type { ChildNode, Document, Element, ParentNode, Text } from 'domhandler';
import type { Handler } from 'htmlparser2';
import { SOURCE_LIMITS } from '../shared/limits.ts';
import { InvalidFileError } from '../shared/reader.ts';

/** Builds domhandler's tree out of plain objects: its own classes took a fifth of the time of a large site. */
export class TreeBuilder implements Partial<Handler> {
  readonly document = { type: 'root', parent: null, children: [] } as unknown as Document;
  readonly elements: Element[] = [];
  #parent: ParentNode = this.document;
  /** The parent's last child so far. */
  #last: ChildNode | null = null;
  #depth = 0;

  onopentag(name: string, attribs: Record<string, string>): void {
    if (++this.#depth > SOURCE_LIMITS.elementDepth) {
      throw new InvalidFileError(
        `Elements are nested more than ${SOURCE_LIMITS.elementDepth} deep. Look for a <${this.#commonestOpen()}> that is never closed.`,
      );
    }
    const children: ChildNode[] = [];
    const element = { type: 'tag', parent: this.#parent, prev: null, next: null, name, attribs, children } as Element;
    this.#append(element);
    this.elements.push(element);
    this.#parent = element;
    this.#last = null;
  }

  onclosetag(): void {
    if (!this.#parent.parent) return;
    this.#last = this.#parent as Element;
    this.#parent = this.#parent.parent;
    this.#depth--;
  }

  ontext(data: string): void {
    const last = this.#last;
    if (last?.type === 'text') last.data += data;
    else this.#append({ type: 'text', parent: this.#parent, prev: null, next: null, data } as Text);
  }

  #commonestOpen(): string | undefined {
    const counts = new Map<string, number>();
    for (let node = this.#parent; node.parent; node = node.parent) {
      const { name } = node as Element;
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
  }

  #append(node: ChildNode): void {
    const last = this.#last;
    this.#last = node;
    if (last) {
      last.next = node;
      node.prev = last;
      this.#parent.children.push(node);
    } else {
      // Most elements have one child, and a first `push` makes room for seventeen.
      this.#parent.children = [node];
    }
  }
}
