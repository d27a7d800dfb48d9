import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { TaskQueue } from './task-queue.ts';

/** Flushes that wait together share one commit of the file system's journal. */
const FLUSHES_IN_FLIGHT = 64;
/** Windows cannot flush a folder, and some mounted drives cannot flush anything. */
const UNSUPPORTED = new Set(['EISDIR', 'EPERM', 'EINVAL', 'ENOTSUP', 'ENOSYS']);

async function flushOne(path: string): Promise<void> {
  try {
    const descriptor = fs.openSync(path, process.platform === 'win32' ? 'r+' : 'r');
    await promisify(fs.fdatasync)(descriptor).finally(() => fs.closeSync(descriptor));
  } catch (error) {
    if (!UNSUPPORTED.has((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}

/** Waits until these files, or the names in these folders, would outlast a power cut. */
export async function flush(paths: string[]): Promise<void> {
  // There Node empties the drive's whole cache for each file, which takes milliseconds.
  if (process.platform === 'darwin' && paths.length > 1) return void (await promisify(execFile)('/bin/sync'));
  const queue = new TaskQueue(FLUSHES_IN_FLIGHT);
  try {
    for (const path of paths) await queue.add(() => flushOne(path));
  } finally {
    await queue.finish();
  }
}
