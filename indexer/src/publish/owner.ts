import { createHash } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';

/** Containers can share a host name and still number their processes apart. */
function processNamespace(): string {
  try {
    return readlinkSync('/proc/self/ns/pid');
  } catch {
    return '';
  }
}

const MACHINE = createHash('sha256').update(hostname()).update(processNamespace()).digest('hex').slice(0, 8);

/** Names this process in what it leaves lying about, so that a later run can tell whether it is still at work. */
export const OWNER = `${MACHINE}p${process.pid}`;

/** Whether the owner that `name` mentions is known to have ended. Of another machine's process, nothing is known. */
export function ownerHasEnded(name: string): boolean {
  const pid = new RegExp(`${MACHINE}p(\\d+)`).exec(name)?.[1];
  if (!pid) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
