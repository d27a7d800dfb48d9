import { ClientError } from './error.ts';

/** Settles as `work` does, unless the caller aborts or time runs out first. `work` is then told to stop. */
export function within<T>(
  ms: number,
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const controller = new AbortController();
    const stop = (reason: unknown): void => {
      reject(reason);
      controller.abort();
    };
    const timer = setTimeout(() => stop(new ClientError('timeout', 'The search took too long.')), ms);
    signal?.addEventListener('abort', () => stop(signal.reason), { signal: controller.signal });
    work(controller.signal)
      .then(resolve, reject)
      .finally(() => {
        clearTimeout(timer);
        controller.abort();
      });
  });
}
