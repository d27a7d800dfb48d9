import type { SourceFile } from '../shared/reader.ts';
import type { Entity, Field, Item } from './entity.ts';

export interface Copy {
  entity: Entity;
  file: SourceFile;
}

/** One version for each language, from copies that may be sparse, repeated or out of date. */
export function mergeCopies(copies: Copy[]): Copy[] {
  if (copies.length === 1) return copies;
  const withLanguage = copies.map(({ entity }) => entity).filter(({ lang }) => lang !== undefined);
  const mainLanguage = originalOf(withLanguage)?.lang;
  const byLanguage = new Map<string | undefined, [Copy, ...Copy[]]>();
  for (const copy of copies.toSorted(mostTrustedFirst)) {
    const lang = copy.entity.lang ?? mainLanguage;
    if (!byLanguage.get(lang)?.push(copy)) byLanguage.set(lang, [copy]);
  }
  return [...byLanguage.values()].map(mergeVersion);
}

export function originalOf(versions: Entity[]): Entity | undefined {
  return versions.find(({ isOriginal }) => isOriginal) ?? versions[0];
}

/** The newest first and, of equally new ones, an unpublished one. */
function mostTrustedFirst({ entity: a }: Copy, { entity: b }: Copy): number {
  const [aDate, bDate] = [a, b].map(({ updated, isPublished }) => updated ?? (isPublished === false ? '9' : ''));
  if (aDate !== bDate) return String(aDate) < String(bDate) ? 1 : -1;
  return Number(b.isPublished === false) - Number(a.isPublished === false);
}

function mergeVersion(copies: [Copy, ...Copy[]]): Copy {
  const [newest] = copies;
  const entities = copies.map(({ entity }) => entity);
  const known = entities.toReversed().flatMap((entity) => Object.entries(entity).filter(([, it]) => it !== undefined));
  const entity: Entity = {
    ...newest.entity,
    ...Object.fromEntries(known),
    fields: mergeFields(entities, 'fields'),
    values: mergeFields(entities, 'values'),
  };
  return { entity, file: newest.file };
}

/** An older copy only supplies fields that newer ones lack. Others add up, as Views repeats a row for each tag. */
function mergeFields(newestFirst: Entity[], key: 'fields' | 'values'): Field[] {
  const fields = new Map<string, { updated?: string; items: Map<string, Item> }>();
  for (const { updated, [key]: own = [] } of newestFirst) {
    for (const { name, items } of own) {
      const field = fields.get(name) ?? { updated, items: new Map() };
      fields.set(name, field);
      if (updated === field.updated) for (const item of items) field.items.set(JSON.stringify(item), item);
    }
  }
  return [...fields].map(([name, { items }]) => ({ name, items: [...items.values()] }));
}
