import type { SearchRequest, SearchResponse } from '@freshfind/core';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { createMemory } from '../client/memory.ts';
import type { Box } from './box.ts';

/** A search starts at once. Only when typing outruns the answers does it wait for a pause, to spare a slow link. */
const PAUSE_MS = 120;

interface Outcome {
  /** The request that `response` or `error` is for. */
  answered?: SearchRequest;
  response?: SearchResponse;
  error?: Error;
}

export interface SearchState extends Outcome {
  /** The last outcome stays while the next one loads, so that nothing flickers. */
  loading?: boolean;
  retry(): void;
}

/** Keeps up with `wanted`; undefined means that there is nothing to search for. The newest request always wins. */
export function useSearch({ client, locale, emit }: Box, wanted: SearchRequest | undefined): SearchState {
  const [outcome, setOutcome] = useState<Outcome & { loading?: boolean }>({});
  const [attempt, setAttempt] = useState(0);
  const memory = useMemo(createMemory, [client]);
  const busy = useRef(false);
  const request = wanted && { ...wanted, locale };
  const key = JSON.stringify(request);

  useLayoutEffect(() => {
    const settle = (next: Outcome): void => {
      busy.current = false;
      setOutcome(next);
    };
    if (!request) return settle({});
    const show = (response: SearchResponse): void => {
      settle({ answered: request, response });
      emit('search', { query: request.q, request, response });
    };
    const remembered = memory.recall(key);
    if (remembered) return show(remembered);

    const controller = new AbortController();
    const { signal } = controller;
    const run = (): Promise<unknown> =>
      client.search(request, { signal }).then(
        (response) => {
          memory.keep(key, response);
          if (!signal.aborted) show(response);
        },
        (error) => signal.aborted || settle({ answered: request, error }),
      );
    const timer = setTimeout(run, busy.current ? PAUSE_MS : 0);
    busy.current = true;
    setOutcome((last) => ({ ...last, loading: true }));
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [client, key, attempt]);

  return { ...outcome, retry: () => setAttempt(attempt + 1) };
}
