import { type ComponentChildren, h, type VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Mode, SearchDetail, SelectDetail } from './box/box.ts';
import { type Client, type ClientOptions, connect } from './client/client.ts';
import { registerElement } from './element.tsx';
import type { Strings } from './strings/en.ts';

export function createClient(options: ClientOptions): Client {
  return connect(options);
}

/** Defines `<freshfind-search>`. Does nothing on a server, or when it is defined already. */
export function defineElement(): void {
  registerElement(createClient);
}

export interface FreshfindSearchProps extends ClientOptions {
  mode?: Mode;
  resultsPage?: string;
  lang?: string;
  strings?: Partial<Strings>;
  class?: string;
  onSearch?: (event: CustomEvent<SearchDetail>) => void;
  onSelect?: (event: CustomEvent<SelectDetail>) => void;
  /** Shown until the box is ready, and without JavaScript: a plain form. */
  children?: ComponentChildren;
}

/** The element as a Preact component. On a server it renders the tag and its children. */
export function FreshfindSearch({ resultsPage, strings, onSearch, onSelect, ...rest }: FreshfindSearchProps): VNode {
  useEffect(defineElement, []);
  return h<Record<string, unknown>>('freshfind-search', {
    ...rest,
    'results-page': resultsPage,
    strings: strings && JSON.stringify(strings),
    'onfreshfind-search': onSearch,
    'onfreshfind-select': onSelect,
  });
}
