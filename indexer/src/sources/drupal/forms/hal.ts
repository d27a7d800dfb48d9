import { scalarText } from '../../shared/record-values.ts';
import { type Entity, PARAGRAPH, type Reference } from '../entity.ts';
import type { FieldOptions } from '../options.ts';
import { toEntity } from '../to-entity.ts';
import { type Data, first, itemsOf, nodeIdIn, pathOfLink, record } from '../values.ts';
import { readReference, serialId } from './field-lists.ts';

export function isHal(data: Data): boolean {
  return typeLink(data) !== undefined;
}

/** One HAL document holds every translation: each item of a translatable field names its `lang`. */
export function readHal(data: Data, options: FieldOptions): Entity[] {
  const { type, bundle } = typeLink(data) ?? {};
  const self = pathOfLink(link(data, 'self'));
  const embedded = Object.entries(record(data._embedded)).map(([uri, items]) => [uri.split('/').at(-1), items]);
  const fields: Data = { ...data, ...Object.fromEntries(embedded) };
  const languages = new Set(itemsOf(data.langcode).flatMap((item) => first(item) ?? []));

  return (languages.size > 0 ? [...languages] : [undefined]).flatMap((lang, index) => {
    const own = languages.size > 1 ? inLanguage(fields, lang) : fields;
    const isSelfAlias = index === 0 && !first(own.path, 'alias') && !self?.includes('/node/');
    const stored = {
      type,
      bundle: first(data.type, 'target_id') ?? bundle,
      id: serialId(data) ?? nodeIdIn(self),
      lang,
      fields: isSelfAlias ? { ...own, path: self } : own,
    };
    return toEntity(stored, (item) => readStub(item, options), options);
  });
}

function inLanguage(fields: Data, lang: string | undefined): Data {
  const entries = Object.entries(fields).map(([name, field]) => {
    const own = itemsOf(field).filter((item) => (record(item).lang ?? lang) === lang);
    const isShared = own.length === 0 && (name === 'status' || name === 'created');
    return [name, isShared ? field : own];
  });
  return Object.fromEntries(entries);
}

function readStub(item: Data, options: FieldOptions): Reference | undefined {
  if (!('_links' in item)) return readReference(item, options);
  const type = typeLink(item)?.type ?? ('target_revision_id' in item ? PARAGRAPH : undefined);
  return { type, uuid: first(item.uuid) };
}

function typeLink(data: Data): { type?: string; bundle?: string } | undefined {
  const match = link(data, 'type')?.match(/\/rest\/type\/(\w+)\/(\w*)/);
  return match ? { type: match[1], bundle: match[2] } : undefined;
}

function link(data: Data, relation: string): string | undefined {
  return scalarText(record(record(data._links)[relation]).href);
}
