import type { Hit, SearchRequest, SearchResponse } from '@freshfind/core';
import type { Client } from '../client/client.ts';
import type { Translate } from '../strings/language.ts';

export type Mode = 'dropdown' | 'dialog' | 'page';

export interface SearchDetail {
  query: string;
  request: SearchRequest;
  response: SearchResponse;
}

export interface SelectDetail {
  query: string;
  hit: Hit;
  /** Among all results, counted from 1. */
  position: number;
}

interface Details {
  search: SearchDetail;
  select: SelectDetail;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'freshfind-search': CustomEvent<SearchDetail>;
    'freshfind-select': CustomEvent<SelectDetail>;
  }
}

/** What every part of one search box needs. */
export interface Box {
  client: Client;
  /** The page's language, if it names one. */
  locale?: string;
  /** The language of dates and numbers. */
  lang: string;
  resultsPage?: string;
  /** What the visitor had typed into the plain form, if that had the focus when the box replaced it. */
  typed?: string;
  t: Translate;
  /** False if a listener cancelled the event. */
  emit<Name extends keyof Details>(name: Name, detail: Details[Name]): boolean;
}
