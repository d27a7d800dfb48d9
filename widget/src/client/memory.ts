import type { SearchResponse } from '@freshfind/core';

const KEPT_ANSWERS = 100;
/** Long enough for Backspace and Back, short enough for a tab left open to see a new publish. */
const KEPT_MS = 60_000;

export interface Memory {
  recall(key: string): SearchResponse | undefined;
  keep(key: string, response: SearchResponse): void;
}

export function createMemory(): Memory {
  const answers = new Map<string, [response: SearchResponse, expires: number]>();
  return {
    recall(key) {
      const [response, expires = 0] = answers.get(key) ?? [];
      return Date.now() < expires ? response : undefined;
    },
    keep(key, response) {
      answers.delete(key);
      answers.set(key, [response, Date.now() + KEPT_MS]);
      if (answers.size > KEPT_ANSWERS) answers.delete(answers.keys().next().value as string);
    },
  };
}
