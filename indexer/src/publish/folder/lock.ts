import { randomBytes, randomInt } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { FreshfindError } from '../../errors.ts';
import { listIfPresent, WORK_PREFIX } from '../files.ts';
import { OWNER, ownerHasEnded } from '../owner.ts';

const LOCK_PREFIX = `${WORK_PREFIX}lock-`;
/** A lock that has not been renewed for this long is void, whoever made it. */
const LEASE_MS = 120_000;
const RENEW_AFTER_MS = 5000;
const GIVE_UP_AFTER_MS = 600_000;

export interface Lock {
  /** False once another run has taken over, after this one stood still for longer than the lease. */
  isHeld(): boolean;
  release(): void;
}

/** Whether a lock or a half-written file belongs to no running publish. */
function isAbandoned(dir: string, name: string): boolean {
  const renewed = statSync(join(dir, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return ownerHasEnded(name) || Date.now() - renewed > LEASE_MS;
}

export function abandonedFiles(dir: string): string[] {
  return listIfPresent(dir)
    .filter((name) => name.startsWith(WORK_PREFIX) && isAbandoned(dir, name))
    .map((name) => join(dir, name));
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
    for (const path of abandonedFiles(dir)) rmSync(path, { force: true });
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
