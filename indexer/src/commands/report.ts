import { Command, InvalidArgumentError } from 'commander';
import type { QueryCount, Report } from '../serve/report.ts';
import { counted, formatNumber } from '../terminal/format.ts';
import { print, printJson, warn } from '../terminal/output.ts';
import { jsonOption } from './options.ts';

function parseLimit(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('It must be a whole number from 1.');
  return Number(value);
}

function printList(title: string, queries: QueryCount[]): void {
  print();
  print({ text: title, style: 'bold' });
  if (queries.length === 0) print('  none');
  const width = formatNumber(queries[0]?.count ?? 0).length;
  for (const { query, count, total } of queries) {
    const results = total > 0 ? `  (${counted(total, 'result')})` : '';
    print(`  ${formatNumber(count).padStart(width)}  `, query, { text: results, style: 'dim' });
  }
}

function printReport({ searches, requests, top, noResults }: Report): void {
  print(`Searches: ${formatNumber(searches)}, from ${counted(requests, 'request')}`);
  printList('Top queries', top);
  printList('Found nothing', noResults);
}

async function report(log: string, flags: { limit: number; json?: boolean }): Promise<void> {
  const { reportOn } = await import('../serve/report.ts');
  const result = await reportOn(log, flags.limit);
  if (result.unreadableLines > 0) warn(`${log}: left out ${counted(result.unreadableLines, 'unreadable line')}.`);
  (flags.json ? printJson : printReport)(result);
}

export function reportCommand(): Command {
  return new Command('report')
    .description('list the top queries of a query log, and those that found nothing')
    .argument('<log>', 'the file that "serve --query-log" writes')
    .option('--limit <count>', 'queries in each list', parseLimit, 20)
    .addOption(jsonOption())
    .addHelpText('after', '\nExample:\n  freshfind report queries.jsonl')
    .action(report);
}
