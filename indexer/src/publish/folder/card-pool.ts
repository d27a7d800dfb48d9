import { availableParallelism } from 'node:os';
import type { Settings } from '@freshfind/core';
import { type CardBuilders, createCardBuilder, type PutFile } from '@freshfind/engines/embedded-writer';
import { CardThread } from './card-thread.ts';

/** With fewer, a worker would hardly have started before the work was done. */
const FEWEST_PAGES = 100;
/** Each worker compiles the analyser and learns the site's words for itself, which only a large site pays back. */
const PAGES_PER_WORKER = 3000;
/** More would wait for the main thread, which takes in all that they give. */
const MOST_WORKERS = 4;
/** An edit seldom changes more cards than these, which are not worth a worker. */
const CARDS_OF_AN_EDIT = 8;

interface Build {
  settings: Settings;
  pages: number;
  /** Whether it may keep an earlier publish's cards. */
  isUpdate: boolean;
  put: PutFile;
  /** Like `put`, for a file whose name has been worked out. */
  putNamed(name: string, bytes: Uint8Array): Promise<unknown>;
}

function workersFor(pages: number): number {
  const cores = availableParallelism();
  if (pages < FEWEST_PAGES || cores === 1 || !CardThread.isAvailable) return 0;
  return Math.min(Math.ceil(pages / PAGES_PER_WORKER), cores, MOST_WORKERS);
}

/** Has workers analyse the pages, while this thread gathers the postings and writes the files. */
export function createCardPool({ settings, pages, isUpdate, put, putNamed }: Build): Required<CardBuilders> {
  const startHere = createCardBuilder(settings, put);
  let cardsBeforeWorkers = isUpdate ? CARDS_OF_AN_EDIT : 0;
  let threads: CardThread[] | undefined;

  function leastBusy(): CardThread | undefined {
    if (cardsBeforeWorkers-- > 0) return undefined;
    threads ??= Array.from({ length: workersFor(pages) }, () => new CardThread(settings));
    return threads.toSorted((a, b) => a.backlog - b.backlog)[0];
  }

  return {
    start(cardPages) {
      const [thread, finishHere] = [leastBusy(), startHere(cardPages)];
      if (!thread) return finishHere;
      const asked = thread.ask(cardPages);
      return async () => {
        const reply = await asked;
        // A worker that dies costs only time.
        if (!reply) return finishHere();
        for (const { name, bytes } of reply.files) await putNamed(name, bytes);
        return { ...reply, texts: thread.texts };
      };
    },
    close() {
      for (const thread of threads?.splice(0) ?? []) thread.end();
    },
  };
}
