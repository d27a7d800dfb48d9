import { isRecord, scalarText } from '../../shared/record-values.ts';
import {
  BLOCK,
  type Entity,
  FILE,
  LIBRARY_ITEM,
  MEDIA,
  MENU_LINK,
  NODE,
  PARAGRAPH,
  PATH_ALIAS,
  type Reference,
  TERM,
  USER,
} from '../entity.ts';
import type { FieldOptions } from '../options.ts';
import { toEntity } from '../to-entity.ts';
import { type Data, first, itemsOf, record } from '../values.ts';

// Drupal's own serialisation, which Tome Sync and REST share: every field is a list of items.

const TYPE_OF_BUNDLE = new Map([
  ['node_type', NODE],
  ['paragraphs_type', PARAGRAPH],
  ['block_content_type', BLOCK],
]);

export function isFieldLists(data: Data): boolean {
  return [data.uuid, data.nid, data.tid].some((field) => Array.isArray(field) && isRecord(field[0]));
}

export function readFieldLists(data: Data, options: FieldOptions): Entity[] {
  const stored = { type: entityType(data), id: serialId(data), bundle: first(data.type, 'target_id'), fields: data };
  return toEntity(stored, (item) => readReference(item, options), options);
}

export function serialId(data: Data): string | undefined {
  return first(data.nid ?? data.tid ?? data.id ?? data.mid ?? data.fid ?? data.uid);
}

export function readReference(item: Data, options: FieldOptions): Reference | undefined {
  if (isFieldLists(item)) {
    const type = entityType(item) ?? 'other';
    return { type, embedded: type === NODE ? [] : readFieldLists(item, options) };
  }
  const [uuid, id] = [scalarText(item.target_uuid), scalarText(item.target_id)];
  if (uuid === undefined && id === undefined) return undefined;
  // A reference to a deleted entity has lost its type, but only paragraphs are referred to by revision.
  return { type: scalarText(item.target_type) ?? ('target_revision_id' in item ? PARAGRAPH : undefined), uuid, id };
}

/** The form does not name the type, so it is told from the bundle or from base fields that only one type has. */
function entityType(data: Data): string | undefined {
  const has = (...names: string[]): boolean => names.every((name) => name in data);
  const bundleType = scalarText(record(itemsOf(data.type)[0]).target_type);
  if (bundleType) return TYPE_OF_BUNDLE.get(bundleType);
  if (has('nid', 'title') || has('type', 'title', 'promote') || has('type', 'title', 'path')) return NODE;
  if (has('tid') || (has('name') && first(data.vid, 'target_id'))) return TERM;
  if (has('menu_name', 'link')) return MENU_LINK;
  if (has('bundle', 'thumbnail') || has('mid', 'bundle')) return MEDIA;
  if (has('uri', 'filename')) return FILE;
  if (has('name') && (first(data.uid) || has('roles') || has('preferred_langcode') || has('timezone'))) return USER;
  if (has('path', 'alias')) return PATH_ALIAS;
  if (has('label', 'paragraphs')) return LIBRARY_ITEM;
  return has('behavior_settings') || has('parent_field_name') ? PARAGRAPH : undefined;
}
