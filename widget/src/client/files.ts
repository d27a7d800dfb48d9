import type { SearchRequest, SearchResponse } from '@freshfind/core';
import { ClientError } from './error.ts';
import { type Ask, notLoaded, startWorker } from './worker-port.ts';

/** One worker for each folder, however many boxes a page has and however often an app mounts them. */
const engines: Record<string, Promise<Ask>> = {};

/**
 * The folder's own widget.js knows the engine that fits the index. It is asked when this copy of the box brings no
 * engine, or comes from a cache and a deploy has replaced its engine. A `queryString` gets past caches.
 */
async function startEngine(folder: string, ownWorkerUrl?: string, queryString = ''): Promise<Ask> {
  const script = `${folder}widget.js${queryString}`;
  try {
    const url = ownWorkerUrl ?? (await import(/* @vite-ignore */ /* webpackIgnore: true */ script)).workerUrl;
    // Hosts send the long lifetime of their assets with a 404 too.
    if (queryString) await fetch(url, { cache: 'reload' }).then((response) => response.blob());
    return startWorker(url, folder);
  } catch {
    return async () => notLoaded(folder);
  }
}

/** Searches an index folder in a worker, which starts with the first search. */
export function searchFiles(index: string, ownWorkerUrl?: string): (request: SearchRequest) => Promise<SearchResponse> {
  let folder: string;
  return async (request) => {
    folder ??= new URL(index.replace(/\/?$/, '/'), document.baseURI).href;
    engines[folder] ??= startEngine(folder, ownWorkerUrl);
    let engine = engines[folder] as Promise<Ask>;
    let reply = await (await engine)(request);
    if (reply.unfit) {
      // Searches that fail together share one new engine.
      if (engines[folder] === engine) engines[folder] = startEngine(folder, undefined, `?${Date.now()}`);
      engine = engines[folder] as Promise<Ask>;
      reply = await (await engine)(request);
    }
    if (reply.response) return reply.response;
    throw new ClientError(reply.code, reply.message);
  };
}
