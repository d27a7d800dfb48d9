/** Highlights travel as text, never as HTML. */
export interface Segment {
  text: string;
  match: boolean;
}

/** `score` is the product of `text`, `age` and every boost's factor, unless the hit is pinned. */
export interface Explanation {
  text: number;
  age: number;
  boosts: { reason: string; factor: number }[];
  pinned: boolean;
}

export interface Hit {
  url: string;
  title: string;
  created?: string;
  tags: string[];
  type?: string;
  lang: string;
  score: number;
  highlight: { title: Segment[]; excerpt: Segment[] };
  /** The section that the excerpt is from. */
  section?: { heading: string; url: string };
  explanation?: Explanation;
}

export interface FacetValue {
  value: string;
  count: number;
}

export interface Facets {
  tags: FacetValue[];
  type: FacetValue[];
  year: FacetValue[];
}

export interface SearchResponse {
  total: number;
  /** The query that was searched instead, when the one given was misspelt. */
  corrected?: string;
  /** Whether pages that have only some of the words are included. */
  relaxed: boolean;
  hits: Hit[];
  facets: Facets;
}
