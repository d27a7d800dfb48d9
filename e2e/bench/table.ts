import { availableParallelism, cpus, totalmem } from 'node:os';
import type { Comparison } from './row.ts';

const figure = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/** The machine, and the head of a Markdown table. */
export function tableHead(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return [
    `${availableParallelism()} cores of ${cpus()[0]?.model}, ${memory}, Node ${process.versions.node}`,
    '',
    '| What | Input | Freshfind | Compared with | Ratio | Target | |',
    '|---|---|---|---|---|---|---|',
  ].join('\n');
}

export function tableLine(input: string, { what, unit, ours, peer, theirs, target }: Comparison): string {
  const ratio = ours / theirs;
  const verdict = target === undefined ? ['', ''] : [target.toFixed(2), ratio <= target ? 'met' : 'missed'];
  const sides = [amount(ours, unit), `${peer}: ${amount(theirs, unit)}`];
  return `| ${[what, input, ...sides, ratio.toFixed(2), ...verdict].join(' | ')} |`;
}

function amount(value: number, unit: Comparison['unit']): string {
  if (unit === 'count') return figure.format(value);
  if (unit === 'ms') return value < 1000 ? `${figure.format(value)} ms` : `${figure.format(value / 1000)} s`;
  return value < 1e6 ? `${figure.format(value / 1e3)} kB` : `${figure.format(value / 1e6)} MB`;
}
