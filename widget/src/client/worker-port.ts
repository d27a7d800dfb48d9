import type { SearchRequest } from '@freshfind/core';
import type { Question, Reply } from '../worker/messages.ts';

export type Ask = (request: SearchRequest) => Promise<Reply>;

export function notLoaded(folder: string): Reply {
  return { code: 'unavailable', message: `The engine for ${folder} could not be loaded.`, unfit: true };
}

/** A worker must be of the page's origin, but it may import a script from another. */
function sameOrigin(url: string): string {
  if (new URL(url).origin === location.origin) return url;
  return URL.createObjectURL(new Blob([`import${JSON.stringify(url)}`], { type: 'text/javascript' }));
}

/** Starts the engine at `url` on the index in `folder`. */
export function startWorker(url: string, folder: string): Ask {
  const worker = new Worker(sameOrigin(url), { type: 'module' });
  const waiting = new Map<number, (reply: Reply) => void>();
  let failure: Reply | undefined;
  let lastId = 0;

  const fail = (reply: Reply): void => {
    failure = reply;
    worker.terminate();
    for (const resolve of waiting.values()) resolve(reply);
  };
  worker.onerror = () => fail(notLoaded(folder));
  worker.onmessage = ({ data: [id, reply] }: MessageEvent<[number, Reply]>) => {
    if (reply.unfit) fail(reply);
    waiting.get(id)?.(reply);
    waiting.delete(id);
  };

  return (request) =>
    new Promise((resolve) => {
      if (failure) return resolve(failure);
      waiting.set(++lastId, resolve);
      worker.postMessage([lastId, folder, request] satisfies Question);
    });
}
