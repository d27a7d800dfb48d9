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
  /** Whether the section goes on after the passage. */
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
  /** The text that `writeVocabulary` gave when the index was built. */
  vocabulary(): Promise<string>;
}

export interface SearchEngine {
  /** The live index as last seen, or as it is now if `refresh` is set. */
  open(refresh?: boolean): Promise<OpenIndex>;
}

const REFRESH_AFTER_MS = 3000;

/** The publish that is live. The same `version` means that the index need not be opened again. */
interface LivePublish {
  version: string;
  open(): Promise<OpenIndex>;
}

/** Looks for a new publish every few seconds. */
export function createEngine(
  findLive: () => Promise<LivePublish>,
  refreshAfterMs: number = REFRESH_AFTER_MS,
): SearchEngine {
  let opened: { version: string; index: OpenIndex } | undefined;
  let latest: { index: Promise<OpenIndex>; expires: number } | undefined;
  const load = async (): Promise<OpenIndex> => {
    const { version, open } = await findLive();
    if (opened?.version !== version) opened = { version, index: await open() };
    return opened.index;
  };
  return {
    open(refresh = false) {
      if (latest && !refresh && Date.now() < latest.expires) return latest.index;
      const attempt = { index: load(), expires: Date.now() + refreshAfterMs };
      latest = attempt;
      // A failure is not kept, so that service resumes with the next request.
      attempt.index.catch(() => {
        attempt.expires = 0;
      });
      return attempt.index;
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
