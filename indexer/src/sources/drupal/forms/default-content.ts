import { isRecord, scalarText } from '../../shared/record-values.ts';
import { type Entity, NODE, type Reference } from '../entity.ts';
import type { FieldOptions } from '../options.ts';
import { withTranslations } from '../to-entity.ts';
import { type Data, record } from '../values.ts';
import { readReference, serialId } from './field-lists.ts';

// The YAML of the Default Content module and of recipes.

export function isDefaultContent(data: Data): boolean {
  return typeof record(data._meta).entity_type === 'string';
}

/** `inherited` gives the type of each uuid that the file refers to: only the outermost entity lists them. */
export function readDefaultContent(data: Data, options: FieldOptions, inherited?: Data): Entity[] {
  const meta = record(data._meta);
  const types = inherited ?? record(meta.depends);
  const fields = record(data.default);

  function readEntityReference(item: Data): Reference | undefined {
    const { entity } = item;
    if (typeof entity === 'string') return { type: scalarText(types[entity.toLowerCase()]), uuid: entity };
    if (!isRecord(entity) || !isDefaultContent(entity)) return readReference(item, options);
    const type = scalarText(record(entity._meta).entity_type);
    return { type, embedded: type === NODE ? [] : readDefaultContent(entity, options, types) };
  }

  const original = {
    type: scalarText(meta.entity_type),
    uuid: scalarText(meta.uuid),
    id: serialId(fields),
    bundle: scalarText(meta.bundle),
    lang: scalarText(meta.default_langcode),
    fields,
  };
  return withTranslations(original, data.translations, record, readEntityReference, options);
}
