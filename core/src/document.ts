/** A heading within a page. `start` is the offset in `body` at which the heading's own text begins. */
export interface Section {
  heading: string;
  anchor: string;
  start: number;
}

/** One page of a site, as every source gives it and every engine takes it. Dates are ISO 8601 in UTC. */
export interface SearchDocument {
  url: string;
  title: string;
  /** Plain text. */
  body: string;
  description?: string;
  created?: string;
  updated?: string;
  tags: string[];
  type?: string;
  lang?: string;
  /** Multiplies the page's score; 1 when absent. */
  boost?: number;
  sections: Section[];
}

/** A document that is loaded only when needed, so that a site larger than memory can be published. */
export interface DocumentHandle {
  url: string;
  created?: string;
  load(): SearchDocument;
}

/** `en-US`, `en_us` and `EN` are all `en`. */
export function primaryLanguage(tag: string): string {
  return tag
    .trim()
    .toLowerCase()
    .replace(/[-_].*/s, '');
}
