const MINUTE = 60_000;

/** Clients in one generation. Two are kept, which takes about 10 MB. */
export const GENERATION_SIZE = 50_000;

/**
 * A bucket of `perMinute` searches for each client, refilled evenly. The function that it gives takes one search
 * from the bucket and returns 0, or else the seconds until it could.
 */
export function createRateLimit(perMinute: number): (client: string) => number {
  const refillMs = MINUTE / perMinute;
  // When each bucket will be full again. Dropping a whole generation at a time needs no timer and no sweep.
  let recent = new Map<string, number>();
  let older = new Map<string, number>();
  return (client) => {
    const now = performance.now();
    const owedMs = Math.max(0, (recent.get(client) ?? older.get(client) ?? now) - now);
    const waitMs = Math.max(0, owedMs - (MINUTE - refillMs));
    if (recent.size >= GENERATION_SIZE) [recent, older] = [new Map(), recent];
    recent.set(client, now + owedMs + (waitMs > 0 ? 0 : refillMs));
    return waitMs / 1000;
  };
}
