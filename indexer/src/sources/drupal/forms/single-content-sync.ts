import { scalarText } from '../../shared/record-values.ts';
import { type Entity, NODE, type Reference } from '../entity.ts';
import type { FieldOptions } from '../options.ts';
import { withTranslations } from '../to-entity.ts';
import { type Data, record } from '../values.ts';

export function isSingleContentSync(data: Data): boolean {
  return typeof data.entity_type === 'string' && ('base_fields' in data || 'custom_fields' in data);
}

export function readSingleContentSync(data: Data, options: FieldOptions): Entity[] {
  const original = {
    type: scalarText(data.entity_type),
    uuid: scalarText(data.uuid),
    bundle: scalarText(data.bundle),
    fields: fieldsOf(data),
  };
  return withTranslations(original, data.translations, fieldsOf, (item) => readReference(item, options), options);
}

function fieldsOf(version: unknown): Data {
  const base = record(record(version).base_fields);
  const custom = record(record(version).custom_fields);
  // A layout is serialised PHP, with its blocks written out beside it.
  const { blocks } = record(custom.layout_builder__layout);
  return {
    ...base,
    ...('url' in base && { path: base.url }),
    ...custom,
    ...(blocks !== undefined && { layout_builder__layout: Object.values(blocks ?? {}) }),
  };
}

/** A target is written out in place once. Later references to it are stubs, without `custom_fields`. */
function readReference(item: Data, options: FieldOptions): Reference | undefined {
  const type = scalarText(item.entity_type);
  if (type === undefined) return undefined;
  const isWrittenOut = type !== NODE && ('custom_fields' in item || 'name' in record(item.base_fields));
  return {
    type,
    uuid: scalarText(item.uuid),
    embedded: isWrittenOut ? readSingleContentSync(item, options) : undefined,
  };
}
