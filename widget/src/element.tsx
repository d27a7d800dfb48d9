import { render } from 'preact';
import type { Handle, RenderHit, Suggestion } from './box/box.ts';
import { Root } from './box/root.tsx';
import type { CreateClient } from './client/client.ts';
import { adoptStyles } from './styles/adopt.ts';
import css from './styles/index.css?inline';

const TAG = 'freshfind-search';
/** Attributes that are properties too. A list is kept as JSON. */
const REFLECTED = ['filter', 'path', 'suggestions'];

export interface SearchElement extends HTMLElement {
  filter?: string | string[];
  path?: string;
  suggestions?: string | Suggestion[];
  /** What is in the input. Setting it searches. */
  query: string;
  renderHit?: RenderHit;
  open(): void;
  close(): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'freshfind-search': SearchElement;
  }
}

export function registerElement(createClient: CreateClient): void {
  if (!globalThis.customElements || customElements.get(TAG)) return;

  class Search extends HTMLElement implements SearchElement {
    static observedAttributes = ['endpoint', 'index', 'mode', 'results-page', 'lang', 'strings', 'query', ...REFLECTED];

    #handle: Handle = { query: '' };
    #renderHit?: RenderHit;
    /** Measured this early because the page's rules for `:not(:defined)` still hold. */
    #room = this.getBoundingClientRect();

    get query(): string {
      return this.#handle.query;
    }

    set query(value: string | null) {
      this.#handle.query = `${value ?? ''}`;
      this.#handle.setQuery?.(this.query);
    }

    get renderHit(): RenderHit | undefined {
      return this.#renderHit;
    }

    set renderHit(value: RenderHit | undefined) {
      this.#renderHit = value;
      this.#draw();
    }

    open(): void {
      this.#handle.setOpen?.(true);
    }

    close(): void {
      this.#handle.setOpen?.(false);
    }

    connectedCallback(): void {
      // What a script set before the element was defined would hide the accessors.
      for (const name of ['query', 'renderHit', ...REFLECTED] as (keyof this)[]) {
        const value = this[name];
        if (Object.hasOwn(this, name) && delete this[name]) this[name] = value;
      }
      // The shadow root hides the plain form, which the visitor may be typing in.
      const typed = this.querySelector<HTMLInputElement>('input:focus')?.value;
      if (typed) this.query = typed;
      if (!this.shadowRoot) adoptStyles(this.attachShadow({ mode: 'open' }), css);
      this.#draw(typed);
    }

    attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
      if (name === 'query') this.query = value;
      else this.#draw();
    }

    disconnectedCallback(): void {
      this.#draw();
    }

    #draw(typed?: string): void {
      if (!this.shadowRoot) return;
      render(
        this.isConnected && (
          <Root host={this} createClient={createClient} handle={this.#handle} room={this.#room} typed={typed} />
        ),
        this.shadowRoot,
      );
    }
  }

  for (const name of REFLECTED) {
    Object.defineProperty(Search.prototype, name, {
      get(this: HTMLElement): string | undefined {
        return this.getAttribute(name) ?? undefined;
      },
      set(this: HTMLElement, value: unknown): void {
        if (value) this.setAttribute(name, typeof value === 'string' ? value : JSON.stringify(value));
        else this.removeAttribute(name);
      },
    });
  }
  customElements.define(TAG, Search);
}
