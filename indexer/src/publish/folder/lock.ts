import { randomBytes, randomInt } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { FreshfindError } from '../../errors.ts';
import { clearAbandoned, listIfPresent, WORK_PREFIX } from '../file-system.ts';
import { OWNER } from '../owner.ts';

const LOCK_PREFIX = `${WORK_PREFIX}lock-`;
const RENEW_AFTER_MS = 5000;
const GIVE_UP_AFTER_MS = 600_000;

export interface Lock {
  /** False once another run has taken over, after this one stood still for longer than the lease. */
  isHeld(): boolean;
  release(): void;
}

function hold(path: string): Lock {
  const renewal = setInterval(() => {
    if (existsSync(path)) utimesSync(path, new Date(), new Date());
  }, RENEW_AFTER_MS).unref();
  return {
    isHeld: () => existsSync(path),
    release() {
      clearInterval(renewal);
      rmSync(path, { force: true });
    },
  };
}

/**
 * Waits for the folder. Each run writes a lock file of its own and has the folder if it then sees no other. Unlike one
 * shared file, this lets two runs clear a dead owner's lock without one of them removing the other's.
 */
export async function lockFolder(dir: string, onWait: () => void): Promise<Lock> {
  const own = `${LOCK_PREFIX}${OWNER}-${randomBytes(4).toString('hex')}`;
  const findRival = (): string | undefined =>
    listIfPresent(dir).find((name) => name.startsWith(LOCK_PREFIX) && name !== own);
  const deadline = Date.now() + GIVE_UP_AFTER_MS;
  mkdirSync(dir, { recursive: true });
  for (let attempt = 0; Date.now() < deadline; attempt++) {
    clearAbandoned(dir);
    if (!findRival()) {
      writeFileSync(join(dir, own), '');
      if (!findRival()) return hold(join(dir, own));
      rmSync(join(dir, own), { force: true });
    }
    if (attempt === 0) onWait();
    await delay(randomInt(20, 200));
  }
  throw new FreshfindError(`Another run has been publishing to ${dir} for ten minutes. Stop it, or run again later.`);
}
