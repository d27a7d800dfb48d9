// Loaded into the CLI with `--import`, on Linux. It prints each flush, rename and removal once it is done.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { relative } from 'node:path';

const { fdatasync, fsyncSync, renameSync, rmSync } = fs;
const note = (action, path) => console.error(`${action} ${relative('.', path)}`);
const noteFlush = (descriptor) => note('flushed', fs.readlinkSync(`/proc/self/fd/${descriptor}`));

fs.fdatasync = (descriptor, done) =>
  fdatasync(descriptor, (error) => {
    noteFlush(descriptor);
    done(error);
  });
fs.fsyncSync = (descriptor) => {
  fsyncSync(descriptor);
  noteFlush(descriptor);
};
fs.renameSync = (from, to) => {
  renameSync(from, to);
  note('renamed', to);
};
fs.rmSync = (path, options) => {
  const existed = fs.existsSync(path);
  rmSync(path, options);
  if (existed) note('removed', path);
};
syncBuiltinESMExports();
