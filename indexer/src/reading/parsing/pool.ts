import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { loadParser, type ParsedKind, type ParseJob, type ParseOutcome } from './job.ts';

/** Beside this module in the built program. Run from source, there is none, and all is parsed on this thread. */
const WORKER_SCRIPT = new URL('./parse-worker.js', import.meta.url);
const MOST_WORKERS = 7;
/** Enough to keep a worker busy while this thread is held up by a long page of its own. */
const JOBS_PER_WORKER = 16;
/** A worker takes about this long to start, so none starts until this much work has shown that there may be more. */
const WORKER_START_MS = 60;
const FEWEST_JOBS = 8;
/** So many files are sure to be worth a worker. */
const MANY_JOBS = 50;

type Deliver = (outcome: ParseOutcome) => void;

interface Helper {
  worker: Worker;
  isReady: boolean;
  queue: { job: ParseJob; deliver: Deliver }[];
}

/** Shares parsing between this thread and a worker for each further core. */
export class ParsePool {
  readonly #kind: ParsedKind;
  #parse: ((job: ParseJob) => ParseOutcome) | undefined;
  #helpers: Helper[] | undefined;
  #jobs = 0;
  #spentMs = 0;

  constructor(kind: ParsedKind) {
    this.#kind = kind;
  }

  /** Lets the workers start while this thread is still loading its own parser. */
  expect(jobs: number): void {
    if (jobs >= MANY_JOBS) this.#helpers ??= this.#startHelpers();
  }

  /** Resolves when the pool can take another job, which may be before this one is delivered. */
  async submit(job: ParseJob, deliver: Deliver): Promise<void> {
    const helper = this.#helpers?.find(({ isReady, queue }) => isReady && queue.length < JOBS_PER_WORKER);
    if (helper) {
      helper.queue.push({ job, deliver });
      // A copy of just these bytes: a small Buffer is a view of a shared slab, all of which would be sent.
      const bytes = new Uint8Array(job.bytes);
      helper.worker.postMessage({ ...job, bytes }, [bytes.buffer]);
      return;
    }
    this.#parse ??= await loadParser(this.#kind);
    const start = performance.now();
    deliver(this.#parse(job));
    this.#spentMs += performance.now() - start;
    if (++this.#jobs >= FEWEST_JOBS && this.#spentMs > WORKER_START_MS) this.#helpers ??= this.#startHelpers();
    // Lets the workers' answers in.
    await new Promise(setImmediate);
  }

  close(): void {
    for (const { worker, queue } of this.#helpers ?? []) {
      queue.length = 0;
      void worker.terminate();
    }
  }

  #startHelpers(): Helper[] {
    const length = existsSync(WORKER_SCRIPT) ? Math.min(availableParallelism() - 1, MOST_WORKERS) : 0;
    return Array.from({ length }, () => {
      const helper: Helper = {
        worker: new Worker(WORKER_SCRIPT, { workerData: this.#kind }),
        isReady: false,
        queue: [],
      };
      helper.worker.on('message', (message: ParseOutcome | 'ready') => {
        if (message === 'ready') helper.isReady = true;
        else helper.queue.shift()?.deliver(message);
      });
      // An error can overtake the worker's last messages, but the exit that follows it cannot.
      helper.worker.on('error', () => {}).on('exit', () => this.#takeBack(helper));
      return helper;
    });
  }

  /** A worker that dies costs only time: its jobs are done here. */
  async #takeBack(helper: Helper): Promise<void> {
    helper.isReady = false;
    for (const { job, deliver } of helper.queue.splice(0)) await this.submit(job, deliver);
  }
}
