// Loaded into a measured command with --import. Its worker threads share the process, so they count too.
import { existsSync, readFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

function peakKilobytes(): number {
  // On Linux, maxRSS starts from the size of the parent that forked this process.
  if (!existsSync('/proc/self/status')) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}

if (isMainThread) process.on('exit', () => process.stderr.write(`\npeak bytes: ${peakKilobytes() * 1024}\n`));
