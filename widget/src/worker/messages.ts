import type { SearchRequest, SearchResponse } from '@freshfind/core';

// A box may talk to the worker of another release (see client/files.ts), so these shapes can only be added to.

/** The worker answers with `[id, Reply]`. */
export type Question = [id: number, folder: string, request: SearchRequest];

export type Reply =
  | { response: SearchResponse; unfit?: false }
  | {
      response?: undefined;
      code: string;
      message: string;
      /** The fault is with this copy of the engine: it did not load whole, or is older than the index. */
      unfit: boolean;
    };
