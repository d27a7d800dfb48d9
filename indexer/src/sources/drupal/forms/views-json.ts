import { isRecord } from '../../shared/record-values.ts';
import { type Table, tableOf } from './columns.ts';

/** Where pager modules, HTTP clients and Drupal 7's services put the rows. */
const WRAPPERS = ['rows', 'results', 'search_results', 'nodes', 'list', 'items', 'data'];

/** The flat rows of a JSON file: none, if it is some other kind of data. */
export function jsonTable(data: unknown): Table {
  const rows = findRows(data)
    .filter(isRecord)
    // Drupal 7's Views Datasource writes each row as `{ "node": row }`.
    .map((row) => new Map(Object.entries(isRecord(row.node) ? row.node : row)));
  return tableOf([...new Set(rows.flatMap((row) => [...row.keys()]))], rows);
}

function findRows(data: unknown): unknown[] {
  if (Array.isArray(data)) return data;
  if (!isRecord(data)) return [];
  if ('nid' in data) return [data];
  return findRows(WRAPPERS.map((key) => data[key]).find((value) => typeof value === 'object' && value !== null));
}
