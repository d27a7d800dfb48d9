import { SearchError } from './errors.ts';
import type { Plan } from './plan.ts';
import type { Facets, Hit } from './response.ts';
import type { Settings } from './settings.ts';

/** Changes whenever stored terms or files change meaning; docs/architecture.md has the rules. */
export const FORMAT_VERSION = 1;

/** What the publisher says of an index. */
export interface Publication {
  /** Of the documents and settings together: the same digest means the same search results. */
  digest: string;
  publishedAt: string;
}

export interface IndexInfo extends Publication {
  format: number;
  documents: number;
  /** Primary subtags, the one with most pages first. */
  languages: string[];
  settings: Settings;
}

/** A stretch of a page's body that lies within one section. */
export interface Passage {
  text: string;
  heading?: string;
  anchor?: string;
  /** Whether the section goes on before or after the passage. */
  cutBefore?: boolean;
  cutAfter?: boolean;
}

export interface EngineHit extends Pick<Hit, 'url' | 'title' | 'created' | 'tags' | 'type' | 'lang' | 'score'> {
  id: number;
  agesFrom?: number;
  boost?: number;
  /** The passage that best fits the plan's clues, or else the page's summary. */
  passage: Passage;
  /** Given when the cluster has done the marking, in the `classic` profile. */
  highlight?: Hit['highlight'];
}

export interface PlanResult {
  total: number;
  tally: number;
  hits: EngineHit[];
  facets: Facets;
}

/** One publish of an index. Whatever happens to the live index, it answers from that publish or throws. */
export interface OpenIndex {
  info: IndexInfo;
  run(plan: Plan): Promise<PlanResult>;
  /** The text that `SiteAnalysis.vocabulary` gave when the index was built. */
  vocabulary(): Promise<string>;
}

export interface SearchEngine {
  /** The live index as last seen, or as it is now if `refresh` is set. */
  open(refresh?: boolean): Promise<OpenIndex>;
}

const REFRESH_AFTER_MS = 3000;

/** Looks for a new publish every few seconds. `load` gets the index it gave last, to keep if it is still live. */
export function createEngine(
  load: (previous: OpenIndex | undefined) => Promise<OpenIndex>,
  refreshAfterMs: number = REFRESH_AFTER_MS,
): SearchEngine {
  let current: OpenIndex | undefined;
  let loading: Promise<OpenIndex> | undefined;
  let expires = 0;
  return {
    open(refresh = false) {
      if (loading && !refresh && Date.now() < expires) return loading;
      expires = Date.now() + refreshAfterMs;
      const attempt = load(current);
      loading = attempt;
      attempt.then(
        (index) => {
          current = index;
        },
        () => {
          if (loading === attempt) loading = undefined;
        },
      );
      return attempt;
    },
  };
}

export function checkFormat(format: number): void {
  if (format <= FORMAT_VERSION) return;
  throw new SearchError(
    'unsupported_format',
    `The index has format ${format}, and this Freshfind reads up to format ${FORMAT_VERSION}. Upgrade Freshfind.`,
  );
}
