import { foldKey } from '../../shared/record-values.ts';
import { flag } from '../values.ts';
import { cellNumber } from './cells.ts';
import { baseName, isSiteField, NEGATED_STATUS, type Table } from './columns.ts';
import { TRANSLATED, words } from './translated-labels.ts';

const PUBLISHED = words('published', TRANSLATED.published);
const STATE = words('state', TRANSLATED.state);

/** Whether a cell of a status column says that its row is published; undefined if it cannot be told. */
export function readStatus(column: string, cell: string | undefined): boolean | undefined {
  const isNegated = isNegatedStatus(column);
  if (cell === undefined) return isNegated;
  const word = foldKey(cell.normalize());
  if (PUBLISHED.includes(word)) return true;
  if (NEGATED_STATUS.includes(word)) return false;
  const answer = flag(cell);
  return answer === undefined ? undefined : answer !== isNegated;
}

export function isNegatedStatus(column: string): boolean {
  return NEGATED_STATUS.includes(baseName(column));
}

/** Whether the column is a status, provided that it holds yes and no. */
export function namesState(column: string): boolean {
  return !isSiteField(column) && STATE.includes(baseName(column));
}

export function holdsYesOrNo(column: string, rows: Table['rows']): boolean {
  let isFilled = false;
  for (const row of rows) {
    const cell = cellNumber(row.get(column));
    if (readStatus(column, cell) === undefined) return false;
    isFilled ||= cell !== undefined;
  }
  return isFilled;
}
