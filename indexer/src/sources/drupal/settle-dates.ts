import { type DateOrder, dateOptions, parseDate } from '../shared/dates.ts';
import { UNREADABLE_DATE } from '../shared/draft-from-record.ts';
import type { SourceFile } from '../shared/reader.ts';
import { type Entity, NODE } from './entity.ts';

/**
 * Rewrites the dates of all files to ISO 8601. Whether 03/04/2024 has the day first is settled by the file's other
 * dates, else by the config, else by the dates of the other files.
 */
export function settleDates(
  files: { file: SourceFile; entities: Entity[] }[],
  configured: DateOrder | undefined,
  warn: (file: SourceFile, message: string, detail: string) => void,
): void {
  const ordersByFile = files.map(({ entities }) => provenOrders(entities));
  const orderOfExport = onlyOne(ordersByFile.flat());
  for (const [index, { file, entities }] of files.entries()) {
    const options = dateOptions(onlyOne(ordersByFile[index] ?? []) ?? configured ?? orderOfExport);
    for (const entity of entities) {
      for (const key of ['created', 'updated'] as const) {
        const reading = parseDate(entity[key], options);
        entity[key] = reading && 'date' in reading ? reading.date : undefined;
        const isShown = entity.type === NODE && entity.isPublished !== false;
        if (reading && 'problem' in reading && isShown) warn(file, UNREADABLE_DATE, reading.problem);
      }
    }
  }
}

/** The orders that some date can only be read in, such as month first for 12/27/2017. */
function provenOrders(entities: Entity[]): DateOrder[] {
  const orders = new Set<DateOrder>();
  for (const date of entities.flatMap(({ created, updated }) => [created, updated])) {
    if (!date || /^\d{4}/.test(date)) continue;
    const [dayFirst, monthFirst] = [true, false].map((it) => 'date' in (parseDate(date, { dayFirst: it }) ?? {}));
    if (dayFirst !== monthFirst) orders.add(dayFirst ? 'day-first' : 'month-first');
  }
  return [...orders];
}

function onlyOne(orders: DateOrder[]): DateOrder | undefined {
  return new Set(orders).size === 1 ? orders[0] : undefined;
}
