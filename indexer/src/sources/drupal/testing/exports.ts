import { stringify } from 'yaml';
import { readFiles, skipCounts } from '../../../testing/folders.ts';

/** Reads an export as the CLI would. A value that is not text or bytes is saved as JSON or YAML, by the file's name. */
export async function readExport(files: Record<string, unknown>, options = {}) {
  const saved = Object.entries(files).map(([name, content]) => [name, serialise(name, content)]);
  const site = await readFiles(Object.fromEntries(saved), options);
  return { ...site, skipped: skipCounts(site) };
}

export function serialise(name: string, content: unknown) {
  if (typeof content === 'string' || content instanceof Uint8Array) return content;
  return name.endsWith('.yml') ? stringify(content, { aliasDuplicateObjects: false }) : JSON.stringify(content);
}

/** Wraps each plain value as Drupal does: `title: 'A'` becomes `title: [{ value: 'A' }]`. */
export function lists(fields: Record<string, unknown>) {
  const entries = Object.entries(fields).map(([name, field]) => [
    name,
    [field].flat().map((item) => (typeof item === 'object' ? item : { value: item })),
  ]);
  return Object.fromEntries(entries);
}

export const html = (value: string) => ({ value, format: 'basic_html' });
export const to = (target_type: string, target_uuid: string) => ({ target_type, target_uuid });

export function node(uuid: string, fields = {}) {
  const type = { target_id: 'article', target_type: 'node_type' };
  return lists({
    uuid,
    type,
    langcode: 'en',
    status: true,
    title: `Title ${uuid}`,
    path: { alias: `/${uuid}` },
    ...fields,
  });
}

export function paragraph(uuid: string, fields = {}) {
  return lists({
    uuid,
    type: { target_id: 'text', target_type: 'paragraphs_type' },
    langcode: 'en',
    status: true,
    ...fields,
  });
}

export function term(uuid: string, name: string, fields = {}) {
  return lists({
    uuid,
    vid: { target_id: 'tags', target_type: 'taxonomy_vocabulary' },
    langcode: 'en',
    name,
    ...fields,
  });
}

/** A Tome folder: one file for each entity. */
export function tome(...entities: object[]) {
  return Object.fromEntries(entities.map((entity, index) => [`content/${index}.json`, entity]));
}

export function resource(type: string, id: string, attributes?: object, related: Record<string, unknown> = {}) {
  const relationships = Object.fromEntries(Object.entries(related).map(([name, data]) => [name, { data }]));
  return { type, id, attributes, relationships };
}

export function recipe(entity_type: string, uuid: string, fields: Record<string, unknown>, more = {}) {
  return { _meta: { entity_type, uuid, bundle: 'page', default_langcode: 'en' }, default: lists(fields), ...more };
}
