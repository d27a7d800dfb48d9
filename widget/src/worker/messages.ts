import type { SearchRequest, SearchResponse } from '@freshfind/core';

// A box may talk to the worker of another release (see client/files.ts), so these shapes can only be added to.

/** The worker answers with `[id, Reply]`, and a question from a box before that with any number of `[id, Draft]`. */
export type Question = [
  id: number,
  folder: string,
  request: SearchRequest,
  /** Any number that tells one box from another. Its next question supersedes this one. */
  box?: number,
  /** What the host gave for the manifest, which the page fetches while the worker loads. */
  manifest?: string,
];

export interface Draft {
  draft: SearchResponse;
}

export type Reply =
  | { response: SearchResponse; unfit?: false }
  | {
      response?: undefined;
      code: string;
      message: string;
      /** The fault is with this copy of the engine: it did not load whole, or is older than the index. */
      unfit: boolean;
    };
