import { SearchError } from '@freshfind/core';

/** More different searches than this at once are refused, so that a stalled cluster cannot fill the memory. */
export const MAX_FLIGHTS = 512;

interface Flight<T> {
  result: Promise<T>;
  deadline: number;
}

/**
 * Lets callers with the same key share one piece of work, for at most `timeoutMs`.
 *
 * On Workers, the I/O and timers of a cancelled request never end. So each caller waits on a timer of its own, and
 * a flight is forgotten by its deadline even if it never settles.
 */
export function createFlights<T>(timeoutMs: number): (key: string, work: () => Promise<T>) => Promise<T> {
  const flights = new Map<string, Flight<T>>();

  function forgetOverdue(): void {
    for (const [key, { deadline }] of flights) {
      if (deadline > Date.now()) break;
      flights.delete(key);
    }
  }

  function start(key: string, work: () => Promise<T>): Flight<T> {
    if (flights.size >= MAX_FLIGHTS)
      throw new SearchError('unavailable', `${MAX_FLIGHTS} searches are waiting already.`);
    const flight = { result: work(), deadline: Date.now() + timeoutMs };
    flights.set(key, flight);
    return flight;
  }

  return async (key, work) => {
    forgetOverdue();
    const flight = flights.get(key) ?? start(key, work);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const overdue = new Promise<never>((_, reject) => {
      const giveUp = (): void => reject(new SearchError('timeout', `A search got no answer in ${timeoutMs} ms.`));
      timer = setTimeout(giveUp, flight.deadline - Date.now());
    });
    try {
      return await Promise.race([flight.result, overdue]);
    } finally {
      clearTimeout(timer);
      if (flights.get(key) === flight) flights.delete(key);
    }
  };
}
