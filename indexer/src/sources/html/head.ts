import type { Element } from 'domhandler';
import { isRecord } from '../shared/record-values.ts';
import { cleanLine } from '../shared/text-builder.ts';
import { closest, rawText } from './dom.ts';

/** JSON-LD types that describe the page itself, and not its author, its site or a thing that it mentions. */
const PAGE_TYPE = /Article|Posting|Page$|^(Report|Recipe|HowTo|Review|CreativeWork|APIReference|Dataset)$/;

/** What a page declares about itself, outside its text. */
export class Head {
  readonly title: string;
  readonly canonical: string | undefined;
  readonly breadcrumbList: Record<string, unknown> | undefined;
  readonly #meta = new Map<string, string[]>();
  readonly #linkedData: Record<string, unknown>[];

  constructor(elements: Element[]) {
    const title = elements.find(
      (element) => element.name === 'title' && !closest(element, ({ name }) => name === 'svg'),
    );
    this.title = title ? cleanLine(rawText(title)) : '';
    const declarations = elements.filter(({ name }) => name === 'meta' || name === 'link' || name === 'script');
    this.canonical = declarations
      .find(({ attribs }) => attribs.rel?.toLowerCase() === 'canonical')
      ?.attribs.href?.trim();
    for (const element of declarations.filter(({ name }) => name === 'meta')) this.#addMeta(element);
    const nodes = declarations.filter(({ attribs }) => /ld\+json/i.test(attribs.type ?? '')).flatMap(linkedDataNodes);
    this.breadcrumbList = nodes.find((node) => typesOf(node).includes('BreadcrumbList'));
    const pages = nodes.filter((node) => typesOf(node).some((type) => PAGE_TYPE.test(type)));
    // Several articles are a list of other pages.
    const articles = pages.filter((node) => !typesOf(node).some((type) => type.endsWith('Page')));
    const webPages = pages.filter((node) => !articles.includes(node));
    const isListing = new Set(articles.map((node) => node.headline ?? node.name)).size > 1;
    this.#linkedData = isListing ? webPages : [...articles, ...webPages];
  }

  /** The content of every <meta> with the first of these lower-case names that the page has. */
  metaList(...names: string[]): string[] {
    return names.map((name) => this.#meta.get(name)).find(Boolean) ?? [];
  }

  meta(...names: string[]): string | undefined {
    return this.metaList(...names)[0];
  }

  /** A property of the page in its JSON-LD. */
  linked(property: string): unknown {
    return this.#linkedData.map((node) => node[property]).find(Boolean);
  }

  #addMeta(element: Element): void {
    const { name, property, itemprop, content, 'http-equiv': header } = element.attribs;
    const value = cleanLine(content ?? '');
    // Microdata in the body may belong to a teaser of another page.
    const ownProperty = itemprop && !closest(element, (above) => above.name === 'body') ? itemprop : undefined;
    for (const key of new Set([name, property, ownProperty, header].map((key) => key?.trim().toLowerCase()))) {
      if (key && value) this.#meta.get(key)?.push(value) ?? this.#meta.set(key, [value]);
    }
  }
}

function linkedDataNodes(script: Element): Record<string, unknown>[] {
  try {
    // Templates often leave raw line breaks in strings.
    const nodes = [JSON.parse(rawText(script).replace(/\s/g, ' '))].flat().filter(isRecord);
    return nodes.flatMap((node) => [node, node['@graph']].flat().filter(isRecord));
  } catch {
    // Search engines pass over broken JSON-LD as well; the page has other places for its date.
    return [];
  }
}

function typesOf(node: Record<string, unknown>): string[] {
  return [node['@type']].flat().filter((type) => typeof type === 'string');
}
