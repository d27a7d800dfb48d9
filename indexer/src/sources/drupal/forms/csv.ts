import { CsvError, type Options, parse } from 'csv-parse/sync';
import { InvalidFileError } from '../../shared/reader.ts';
import type { FieldOptions } from '../options.ts';
import { findRoles, type Table, tableOf } from './columns.ts';

const DELIMITERS = [',', ';', '\t', '|'];
/** Excel's own first line, which names the delimiter. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(?=\n)/i;
/** How far down, past titles and notes, the header is looked for. */
const HEADER_SEARCH = { rows: 20, characters: 65_536 };
const LENIENT: Options = { relax_column_count: true, relax_quotes: true, skip_empty_lines: true };

export function csvTable(content: string, options: FieldOptions): Table {
  const declared = SEPARATOR_LINE.exec(content)?.[1];
  const text = content.replace(SEPARATOR_LINE, '');
  const { delimiter, index } = findHeader(text, declared ? [declared] : DELIMITERS, options);
  const [header, ...records] = readRecords(text, delimiter).slice(index);
  if (!header) throw new InvalidFileError('The file is empty. Export it again, or exclude it.');

  const columns = columnNames(header.cells);
  const headerLine = header.cells.join();
  // Exports made in batches repeat the header.
  const filled = records.filter(({ cells }) => cells.some((cell) => cell !== '') && cells.join() !== headerLine);
  const rows = filled.map(({ cells, line }) => {
    if (cells.slice(columns.length).some((cell) => cell !== '')) {
      const counts = `This row has ${cells.length} cells and the header has ${columns.length}.`;
      throw new InvalidFileError(`${counts} Put quotes around cells that hold a ${JSON.stringify(delimiter)}.`, line);
    }
    return new Map(cells.slice(0, columns.length).map((cell, at) => [columns[at] ?? '', cell]));
  });
  return tableOf(columns, rows);
}

function readRecords(text: string, delimiter: string): { cells: string[]; line: number }[] {
  const records: { cells: string[]; line: number }[] = [];
  try {
    parse(text, {
      ...dialect(delimiter),
      on_record: (cells: string[], { lines }) =>
        void records.push({ cells: cells.map((it) => it.trim()), line: lines }),
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = (records.at(-1)?.line ?? 0) + 1;
    throw new InvalidFileError('A quoted cell is not closed. Export the file again, or mend its quotes.', line);
  }
  return records;
}

function dialect(delimiter: string): Options {
  // Trimming lets `a, "b, c"` be two cells, but would swallow the tabs around an empty one.
  return { ...LENIENT, delimiter, record_delimiter: '\n', ltrim: delimiter !== '\t' };
}

/** The row and delimiter that give the most known column names or, failing any, the most cells. */
function findHeader(text: string, delimiters: string[], options: FieldOptions): { delimiter: string; index: number } {
  const start = text.slice(0, HEADER_SEARCH.characters);
  let best = { delimiter: delimiters[0] ?? ',', index: 0, known: 0, cells: 0 };
  for (const delimiter of delimiters) {
    const records = parse(start, { ...dialect(delimiter), to: HEADER_SEARCH.rows, skip_records_with_error: true });
    for (const [index, record] of records.entries()) {
      const names = record.map((cell) => cell.trim()).filter((cell) => cell !== '');
      const known = Object.values(findRoles(names, options.columns)).filter((columns) => columns.length > 0).length;
      const isBetter = known > best.known || (best.known === 0 && names.length > Math.max(best.cells, 1));
      if (isBetter) best = { delimiter, index, known, cells: names.length };
    }
  }
  return best;
}

/** A repeated name gets a number, as in Views. */
function columnNames(header: string[]): string[] {
  const seen = new Map<string, number>();
  return header.map((name) => {
    const repeats = seen.get(name) ?? 0;
    seen.set(name, repeats + 1);
    return repeats === 0 ? name : `${name}_${repeats}`;
  });
}
