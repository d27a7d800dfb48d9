import { afterEach, expect, test, vi } from 'vitest';
import { inform } from './output.ts';
import { createProgress } from './progress.ts';

function progressOn(terminal, ci) {
  const written = [];
  const stderr = { isTTY: terminal, columns: 40, hasColors: () => false, write: (text) => written.push(text) };
  vi.spyOn(process, 'stderr', 'get').mockReturnValue(stderr);
  vi.stubEnv('CI', ci);
  vi.stubEnv('TERM', 'xterm');
  vi.useFakeTimers({ toFake: ['performance'] });
  const progress = createProgress();
  progress('Reading', 0, 2000);
  progress('Reading', 1, 2000);
  vi.advanceTimersByTime(5000);
  progress('Reading', 1000, 2000);
  inform('Done');
  return written.join('');
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

test('a terminal gets one line that fits it, is redrawn, and is erased by the next message', () => {
  const frames = progressOn(true, '').split('\r\x1b[2K');
  expect(frames).toEqual([
    '',
    expect.stringContaining('0 of 2,000'),
    expect.stringContaining('1,000 of 2,000'),
    'Done\n',
  ]);
  expect(frames.filter((frame) => frame.length >= 40)).toEqual([]);
});

test.each([
  ['a pipe', false, ''],
  ['a terminal in CI', true, 'true'],
])('%s gets a few plain lines', (_, terminal, ci) => {
  expect(progressOn(terminal, ci)).toBe('Reading...\nReading: 1,000 of 2,000\nDone\n');
});
