import { isRecord, scalarText } from '../../shared/record-values.ts';
import { type Entity, type ExportFile, NODE, PARAGRAPH, type Reference, TERM } from '../entity.ts';
import type { FieldOptions } from '../options.ts';
import { toEntity } from '../to-entity.ts';
import { type Data, first, record } from '../values.ts';

const RESOURCE_TYPE = /^(\w+)--(\w+)$/;

export function isResource(data: Data): boolean {
  return typeof data.type === 'string' && 'id' in data && (RESOURCE_TYPE.test(data.type) || isRecord(data.attributes));
}

/** Client libraries save resources flattened: fields beside `type` and `id`, and related resources in place. */
export function readResource(data: Data, options: FieldOptions): Entity[] {
  const { attributes, relationships, ...flattened } = data;
  const related = Object.entries(record(relationships)).map(([name, relation]) => [name, record(relation).data]);
  const fields: Data = { ...record(attributes ?? flattened), ...Object.fromEntries(related) };
  const [, type = renamedType(fields), bundle = String(data.type)] = RESOURCE_TYPE.exec(String(data.type)) ?? [];
  const stored = {
    type,
    bundle,
    uuid: scalarText(data.id),
    id: first(fields.drupal_internal__nid ?? fields.drupal_internal__tid ?? fields.drupal_internal__id ?? fields.nid),
    // A sparse fieldset may leave out `langcode` and keep `path`.
    lang: first(fields.langcode) ?? scalarText(record(fields.path).langcode),
    fields,
  };
  return toEntity(stored, (item) => readIdentifier(item, options), options);
}

/** JSON:API Extras lets a site call `node--article` just `article`, which leaves the base fields to tell by. */
function renamedType(fields: Data): string | undefined {
  if ('drupal_internal__nid' in fields || 'nid' in fields) return NODE;
  if ('drupal_internal__tid' in fields || 'tid' in fields) return TERM;
  return 'parent_field_name' in fields ? PARAGRAPH : undefined;
}

function readIdentifier(item: Data, options: FieldOptions): Reference | undefined {
  if (typeof item.type !== 'string' || !('id' in item)) return undefined;
  const type = RESOURCE_TYPE.exec(item.type)?.[1];
  const isWrittenOut =
    type !== NODE && ['attributes', 'langcode', 'status', 'name', 'display_name', 'uri'].some((key) => key in item);
  return { type, uuid: scalarText(item.id), embedded: isWrittenOut ? readResource(item, options) : undefined };
}

/** Where a response stands in its list, so that a page that was not saved can be reported. */
export function listPages(response: Data): ExportFile['listPages'] {
  if (!Array.isArray(response.data) || !isResource(record(response.data[0]))) return [];
  const { self, next } = record(response.links);
  return [{ self: pageOf(self), next: pageOf(next) }];
}

/** The path and offset only: other parameters change their order from link to link, and may hold credentials. */
function pageOf(link: unknown): string | undefined {
  const href = first(link, 'href');
  if (!href || !URL.canParse(href)) return undefined;
  const url = new URL(href);
  return `${url.pathname}?page[offset]=${url.searchParams.get('page[offset]') ?? 0}`;
}
