import { render } from 'preact';
import { Root } from './box/root.tsx';
import type { CreateClient } from './client/client.ts';
import css from './styles/index.css?inline';

const TAG = 'freshfind-search';

export function registerElement(createClient: CreateClient): void {
  if (!globalThis.customElements || customElements.get(TAG)) return;

  // Unlike a <style> element, a constructed sheet needs no leave from a Content-Security-Policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);

  customElements.define(
    TAG,
    class extends HTMLElement {
      static observedAttributes = ['endpoint', 'index', 'mode', 'results-page', 'lang', 'strings'];

      // Sites that navigate without reloading change the page's language under a box that stays.
      #pageWatcher = new MutationObserver(() => this.#draw());

      connectedCallback(): void {
        // The shadow root hides the plain form, which the visitor may be typing in.
        const plainInput = this.querySelector<HTMLInputElement>('input:focus');
        if (!this.shadowRoot) this.attachShadow({ mode: 'open' }).adoptedStyleSheets = [sheet];
        this.#pageWatcher.observe(document.documentElement, { attributes: true });
        this.#draw(plainInput?.value);
      }

      attributeChangedCallback(): void {
        this.#draw();
      }

      disconnectedCallback(): void {
        this.#pageWatcher.disconnect();
        this.#draw();
      }

      #draw(typed?: string): void {
        if (!this.shadowRoot) return;
        render(this.isConnected && <Root host={this} createClient={createClient} typed={typed} />, this.shadowRoot);
      }
    },
  );
}
