import { decodeText } from '../shared/decode.ts';
import { InvalidFileError, type Parser } from '../shared/reader.ts';
import { isRecord } from '../shared/record-values.ts';
import { type Entity, type ExportFile, exportFile } from './entity.ts';
import { csvTable } from './forms/csv.ts';
import { isDefaultContent, readDefaultContent } from './forms/default-content.ts';
import { isFieldLists, readFieldLists } from './forms/field-lists.ts';
import { isHal, readHal } from './forms/hal.ts';
import { isResource, listPages, readResource } from './forms/json-api.ts';
import { readRows } from './forms/rows.ts';
import { isSingleContentSync, readSingleContentSync } from './forms/single-content-sync.ts';
import { readUmamiBody, readUmamiTable } from './forms/umami.ts';
import { jsonTable } from './forms/views-json.ts';
import type { FieldOptions } from './options.ts';
import { readSiteSettings } from './site-settings.ts';
import { parseJson, parseYaml } from './syntax.ts';
import type { UmamiPlace } from './umami-layout.ts';
import { type Data, first, record } from './values.ts';

export interface ParserOptions extends FieldOptions {
  /** Set for the few files whose meaning depends on their path. */
  role?: 'settings' | { place: UmamiPlace; vocabularies: string[] };
}

/** In this order, because a HAL document is a set of field lists too. */
const ENTITY_FORMS: [matches: (data: Data) => boolean, read: (data: Data, options: FieldOptions) => Entity[]][] = [
  [isHal, readHal],
  [isDefaultContent, readDefaultContent],
  [isSingleContentSync, readSingleContentSync],
  [isResource, readResource],
  [isFieldLists, readFieldLists],
];

export const parse: Parser<ParserOptions, ExportFile> = (bytes, extension, { role, ...options }) => {
  const text = decodeText(bytes);
  const format = extension.toLowerCase().replace('.', '');
  if (role === 'settings') return exportFile({ settings: readSiteSettings(parseYaml(text)[0]) });
  if (role && format === 'html') return readUmamiBody(text, role.place);
  if (role) return readUmamiTable(csvTable(text, options), role.place, role.vocabularies, options);
  if (['csv', 'tsv', 'txt'].includes(format)) return readRows(csvTable(text, options), options);
  if (format === 'yml' || format === 'yaml') return readEntities(parseYaml(text), options) ?? exportFile();

  const data = parseJson(text);
  refuseErrorResponse(data);
  return readEntities(data, options) ?? readRows(jsonTable(data), options);
};

/** Finds entities in whatever lists and wrappers they were saved in; undefined if there is none of any type. */
function readEntities(root: unknown, options: FieldOptions): ExportFile | undefined {
  const file = exportFile();
  let hasEntities = false;

  function visit(value: unknown): void {
    if (typeof value !== 'object' || value === null) return;
    const form = isRecord(value) ? ENTITY_FORMS.find(([matches]) => matches(value)) : undefined;
    if (form) {
      hasEntities = true;
      for (const entity of form[1](record(value), options)) file.entities.push(entity);
    } else {
      file.listPages.push(...listPages(record(value)));
      for (const inner of Object.values(value)) visit(inner);
    }
  }

  visit(root);
  return hasEntities ? file : undefined;
}

/** A saved error would otherwise pass for a page of the list with nothing on it. */
function refuseErrorResponse(data: unknown): void {
  const { jsonapi, errors } = record(data);
  if (jsonapi === undefined || errors === undefined) return;
  const status = first(errors, 'status') ?? 'unknown';
  throw new InvalidFileError(
    `This is a JSON:API error (status ${status}), not content. Fetch it again, or exclude it.`,
  );
}
