import { formatNumber } from './format.ts';
import { inform, showStatus } from './output.ts';

export type ProgressListener = (step: string, done: number, total: number) => void;

const REDRAW_AFTER_MS = 80;
const NEXT_LINE_AFTER_MS = 5000;
const BAR_WIDTH = 20;

function bar(share: number): string {
  return '█'.repeat(Math.round(Math.min(share, 1) * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
}

/** Draws a bar on a terminal. Elsewhere it prints a plain line for each step, and another every few seconds. */
export function createProgress(): ProgressListener {
  const animated = process.stderr.isTTY && !process.env.CI && process.env.TERM !== 'dumb';
  let currentStep = '';
  let nextAt = 0;
  return (step, done, total) => {
    const starting = step !== currentStep;
    if (!starting && performance.now() < nextAt) return;
    currentStep = step;
    nextAt = performance.now() + (animated ? REDRAW_AFTER_MS : NEXT_LINE_AFTER_MS);
    const count = `${formatNumber(done)} of ${formatNumber(total)}`;
    if (animated) showStatus(`${bar(done / (total || 1))} ${count}  ${step}`);
    else inform(starting ? `${step}...` : `${step}: ${count}`);
  };
}
