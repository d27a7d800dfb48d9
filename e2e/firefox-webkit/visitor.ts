import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import type { Host } from '../browser/support/host.ts';
import { writeFiles } from '../support/site.ts';
import type { Browser } from './browser.ts';

const KEEP_ERRORS = `<script>
  addEventListener('error', (event) => { sessionStorage.errors = event.message });
  addEventListener('unhandledrejection', (event) => { sessionStorage.errors = event.reason });
</script>`;

interface PageOptions {
  lang?: string;
  css?: string;
  queryString?: string;
  size?: readonly [width: number, height: number];
}

/** An expression for the list of the box's elements that match. */
export function all(selector: string): string {
  return `[...document.querySelector('freshfind-search')?.shadowRoot?.querySelectorAll('${selector}') ?? []]`;
}

/** What a visitor does and sees, in terms of the box. */
export class Visitor {
  readonly browser: Browser;
  readonly #host: Host;
  #visited = '';

  constructor(browser: Browser, host: Host) {
    this.browser = browser;
    this.#host = host;
  }

  /** Goes to a new page that has the element with these attributes. */
  async visit(attributes: string, options: PageOptions = {}): Promise<void> {
    const { lang = 'en', css = '', queryString = '', size = [1280, 650] } = options;
    const name = `${randomUUID()}.html`;
    writeFiles(this.#host.folder, {
      [name]: `<!doctype html><html lang="${lang}"><title>A site</title><meta name="viewport" content="width=device-width">
        <style>main { max-width: 60em; margin: auto } ${css}</style>${KEEP_ERRORS}
        <script type="module" src="/freshfind/widget.js"></script>
        <main><h1>A site</h1><freshfind-search ${attributes}></freshfind-search><p>After the box</p></main>`,
    });
    await this.browser.reset(size[0], size[1]);
    this.#visited = `/${name}`;
    await this.browser.goto(`${this.#host.url}/${name}${queryString}`);
    await this.sees(`${all('[part=input]')}.length`, 1);
  }

  /** Waits until the expression has this value. */
  async sees(expression: string, value: unknown): Promise<void> {
    await expect.poll(() => this.browser.evaluate(expression), { message: expression }).toEqual(value);
  }

  /**
   * Waits until the tab is at this path. It must come between leaving a page and the next `sees`: WebKit never answers
   * a script that reaches a page just as that is put away for Back.
   */
  async arrivesAt(path: string): Promise<void> {
    await expect.poll(async () => new URL(await this.browser.url()).pathname).toEqual(path);
  }

  seesText(selector: string, ...texts: string[]): Promise<void> {
    return this.sees(`${all(selector)}.map((element) => element.textContent)`, texts);
  }

  /** Clicks the first element that matches and has this text. */
  async click(selector: string, text = ''): Promise<void> {
    const element = `${all(selector)}.find((element) => element.textContent.includes('${text}'))`;
    await this.sees(`!!${element}`, true);
    const { x, y, width, height } = (await this.browser.evaluate(
      `(${element}.scrollIntoView({ block: 'nearest' }), ${element}.getBoundingClientRect().toJSON())`,
    )) as Record<'x' | 'y' | 'width' | 'height', number>;
    await this.browser.click(Math.round(x + width / 2), Math.round(y + height / 2));
  }

  /** Clicks the input, or the button that opens the dialog, and types. */
  async search(query: string): Promise<void> {
    await this.click('[part=field], [part=button]');
    await this.browser.type(query);
  }

  /** Goes back to the page that `visit` made. */
  async back(): Promise<void> {
    // After the reply, which a page that is being left may never send.
    await this.browser.evaluate('void setTimeout(() => history.back())');
    await this.arrivesAt(this.#visited);
  }
}
