import { existsSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { ListedPage, Settings } from '@freshfind/core';
import type { BuiltCard } from '@freshfind/engines/embedded-writer';

const WORKER_SCRIPT = new URL('./card-worker.js', import.meta.url);

export interface CardReply extends Omit<BuiltCard, 'texts'> {
  files: { name: string; bytes: Uint8Array }[];
  /** The texts that the worker has numbered since its last reply. As JSON, since many strings are slow to clone. */
  newTexts: string;
}

/** The main thread's side of a worker that builds cards. */
export class CardThread {
  /** The script lies beside this module in the built program. Run from source, there is none. */
  static readonly isAvailable: boolean = existsSync(WORKER_SCRIPT);
  /** Of the worker's terms, by number. */
  readonly texts: string[] = [];
  readonly #worker: Worker;
  readonly #waiting: ((reply?: CardReply) => void)[] = [];
  #hasEnded = false;

  constructor(settings: Settings) {
    this.#worker = new Worker(WORKER_SCRIPT, { workerData: settings });
    this.#worker.on('message', (reply: CardReply) => {
      for (const text of JSON.parse(reply.newTexts)) this.texts.push(text);
      this.#waiting.shift()?.(reply);
    });
    // An error can overtake the worker's last messages, but the exit that follows it cannot.
    this.#worker.on('error', () => {});
    this.#worker.on('exit', () => {
      this.#hasEnded = true;
      for (const deliver of this.#waiting.splice(0)) deliver();
    });
  }

  get backlog(): number {
    return this.#waiting.length;
  }

  /** Gives nothing if the worker dies first. */
  ask(pages: ListedPage[]): Promise<CardReply | undefined> {
    if (this.#hasEnded) return Promise.resolve(undefined);
    this.#worker.postMessage(pages);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  end(): void {
    void this.#worker.terminate();
  }
}
