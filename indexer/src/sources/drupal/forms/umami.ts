import { tagList } from '../../shared/record-values.ts';
import { BODY_FILE, type ExportFile, exportFile, type Field, NODE, TERM, VALUES } from '../entity.ts';
import { isListed, mayGiveText } from '../field-names.ts';
import type { FieldOptions } from '../options.ts';
import { formattedText } from '../text.ts';
import type { UmamiPlace } from '../umami-layout.ts';
import { cellText } from './cells.ts';
import { fieldName, findRoles, type Table } from './columns.ts';
import { readRows } from './rows.ts';

// Rows that refer to other files: to terms by an id within their vocabulary, and to HTML files by name.

const ID_LIST = /^\d+(\s*[,;]\s*\d+)*$/;
const HTML_FILE = /^[^\s<>/]+\.html$/;

export function readUmamiBody(html: string, { lang, name }: UmamiPlace): ExportFile {
  const fields = [{ name: 'body', items: [{ text: formattedText(html) }] }];
  return exportFile({ entities: [{ type: BODY_FILE, uuid: name, lang, fields }] });
}

export function readUmamiTable(
  table: Table,
  place: UmamiPlace,
  vocabularies: string[],
  options: FieldOptions,
): ExportFile {
  if (place.folder === TERM) return readTerms(table, place);
  if (place.folder !== NODE) return exportFile();

  // Rows are read one by one, and within one row any id of 1 looks like a yes.
  const hasStatus = findRoles(table.columns, options.columns).status.length > 0;
  const rowOptions = hasStatus ? options : { ...options, columns: { ...options.columns, status: null } };
  const file = exportFile();
  for (const row of table.rows) {
    const references = [...row].flatMap(([column, cell]) => readReferences(column, String(cell), vocabularies));
    const rest = new Map([...row].filter(([column]) => !references.some(({ name }) => name === fieldName(column))));
    const { entities, warnings } = readRows({ columns: table.columns, rows: [rest] }, rowOptions);
    const wanted = references.filter((field) => isWanted(field, options));
    const mapped = (options.mapped ?? []).flatMap((key) =>
      references.flatMap(({ name, items }) => (isListed(name, [key]) ? { name: VALUES.mapped(key), items } : [])),
    );
    for (const { id, rowKey: _, ...entity } of entities) {
      const fields = entity.isPublished === false ? [] : [...entity.fields, ...wanted];
      // The id pairs translations within a bundle, and is not the nid.
      file.entities.push({
        ...entity,
        uuid: id && `${place.name}/${id}`,
        bundle: place.name,
        lang: place.lang,
        fields,
        values: entity.values && [...entity.values, ...mapped],
      });
    }
    file.warnings.push(...warnings);
  }
  return file;
}

function readTerms({ columns, rows }: Table, { lang, name }: UmamiPlace): ExportFile {
  const column = (...names: string[]): string => columns.find((it) => isListed(it, names)) ?? '';
  const [id, title] = [column('id'), column('term', 'name')];
  const entities = rows.map((row) => ({
    type: TERM,
    uuid: `${name}/${cellText(row.get(id))}`,
    lang,
    title: cellText(row.get(title)),
    fields: [],
  }));
  return exportFile({ entities });
}

function readReferences(column: string, cell: string, vocabularies: string[]): Field[] {
  const name = fieldName(column);
  if (HTML_FILE.test(cell) && name !== 'slug')
    return [{ name, items: [{ reference: { type: BODY_FILE, uuid: cell } }] }];
  const vocabulary = [...vocabularies, 'tags'].find((it) => name === it || name === `field_${it}`);
  if (!vocabulary || !ID_LIST.test(cell)) return [];
  return [{ name, items: tagList(cell).map((id) => ({ reference: { type: TERM, uuid: `${vocabulary}/${id}` } })) }];
}

function isWanted({ name, items: [item] }: Field, options: FieldOptions): boolean {
  const isText = item !== undefined && 'reference' in item && item.reference.type === BODY_FILE;
  return !isListed(name, options.excludeFields) && (!isText || mayGiveText(name, options));
}
