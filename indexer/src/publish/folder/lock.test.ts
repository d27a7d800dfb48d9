import { mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { lockFolder } from './lock.ts';

function emptyFolder() {
  const dir = mkdtempSync(join(tmpdir(), 'freshfind-lock-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  return dir;
}

test('a second run waits until the first lets go', async () => {
  const dir = emptyFolder();
  const first = await lockFolder(dir, () => {});
  const onWait = vi.fn();
  const waiting = lockFolder(dir, onWait);
  expect([onWait.mock.calls.length, readdirSync(dir).length]).toEqual([1, 1]);
  first.release();
  const second = await waiting;
  expect([first.isHeld(), second.isHeld()]).toEqual([false, true]);
  second.release();
  expect(readdirSync(dir)).toEqual([]);
});

test("another machine's lock is respected until its lease runs out", async () => {
  const dir = emptyFolder();
  const foreign = join(dir, '.freshfind-lock-00000000p1-00000000');
  writeFileSync(foreign, '');
  const expire = vi.fn(() => utimesSync(foreign, 0, 0));
  (await lockFolder(dir, expire)).release();
  expect([expire.mock.calls.length, readdirSync(dir)]).toEqual([1, []]);
});

test('a run that stood still past its lease learns that it has lost the folder', async () => {
  const dir = emptyFolder();
  const stalled = await lockFolder(dir, () => {});
  utimesSync(join(dir, readdirSync(dir)[0]), 0, 0);
  const next = await lockFolder(dir, () => {});
  expect(stalled.isHeld()).toBe(false);
  stalled.release();
  expect(next.isHeld()).toBe(true);
  next.release();
});
