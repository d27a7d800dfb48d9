// Loaded into the CLI with `--import`. It counts the changes made under DISK_FAULT_FOLDER and, at change number
// DISK_FAULT_AT, either kills the process or starts to act as a full disk. Either way a write is left half done.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';

const { DISK_FAULT: fault, DISK_FAULT_AT: at, DISK_FAULT_FOLDER: folder = '' } = process.env;
const TAKES_SPACE = ['writeFileSync', 'linkSync', 'mkdirSync'];
let changes = 0;

for (const name of [...TAKES_SPACE, 'renameSync', 'rmSync']) {
  const original = fs[name];
  fs[name] = (path, ...rest) => {
    const counts = resolve(String(path)).startsWith(folder) && (fault === 'kill' || TAKES_SPACE.includes(name));
    if (!counts || ++changes < Number(at)) return original(path, ...rest);
    if (name === 'writeFileSync') original(path, rest[0].slice(0, rest[0].length >> 1));
    if (fault === 'kill') process.kill(process.pid, 'SIGKILL');
    throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC', syscall: 'write' });
  };
}
syncBuiltinESMExports();
process.on('exit', () => console.error(`disk changes: ${changes}`));
