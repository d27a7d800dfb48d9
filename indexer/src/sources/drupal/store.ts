import type { SourceFile } from '../shared/reader.ts';
import { type Entity, PATH_ALIAS, type Reference } from './entity.ts';
import { type Copy, mergeCopies } from './merge.ts';
import { systemPaths } from './urls.ts';

/** Every copy of one entity, in any language. */
interface Group {
  uuid?: string;
  id?: string;
  rowKey?: string;
  copies: Copy[];
  merged?: Copy[];
}

/** The entities of a whole export, with the copies that several files hold of one entity brought together. */
export class EntityStore {
  #groups = new Map<string, Group[]>();
  #byKey = new Map<string, Group>();
  #aliases = new Map<string, Entity[]>();

  add(entity: Entity, file: SourceFile): void {
    if (entity.type === PATH_ALIAS) {
      if (entity.systemPath) append(this.#aliases, entity.systemPath, entity);
      return;
    }
    this.#groupOf(entity).copies.push({ entity, file });
    // What is written in place in one file may be only referred to in another.
    for (const item of entity.fields.flatMap(({ items }) => items)) {
      if ('reference' in item) for (const embedded of item.reference.embedded ?? []) this.add(embedded, file);
    }
  }

  /** Each entity of a type, as its language versions. */
  all(type: string): Copy[][] {
    return (this.#groups.get(type) ?? []).map(versionsOf);
  }

  /** The language versions of a reference's target; undefined if the export lacks it. */
  resolve({ type, uuid, id, embedded }: Reference): Entity[] | undefined {
    if (embedded) return embedded;
    const types = type ? [type] : [...this.#groups.keys()];
    // An id alone could be that of any type.
    const keys = types.flatMap((it) => keysOf({ type: it, uuid, id: type && id }));
    const group = keys.map((key) => this.#byKey.get(key)).find((found) => found && agree(found.uuid, uuid));
    return group && versionsOf(group).map(({ entity }) => entity);
  }

  /** The `path_alias` entities of a node. */
  aliasesOf(node: Entity): Entity[] {
    return systemPaths(node).flatMap((path) => this.#aliases.get(path) ?? []);
  }

  #groupOf(entity: Entity): Group {
    const { uuid, id, rowKey } = entity;
    const keys = keysOf(entity);
    const isSame = (it?: Group): boolean =>
      !!it && agree(it.uuid, uuid) && agree(it.id, id) && agree(it.rowKey, rowKey);
    let group = keys.map((key) => this.#byKey.get(key)).find(isSame);
    if (!group) {
      group = { copies: [] };
      append(this.#groups, entity.type, group);
    }
    group.uuid ??= uuid;
    group.id ??= id;
    group.rowKey ??= rowKey;
    for (const key of keys) if (!this.#byKey.has(key)) this.#byKey.set(key, group);
    return group;
  }
}

function keysOf({ type, uuid, id, rowKey }: Pick<Entity, 'type' | 'uuid' | 'id' | 'rowKey'>): string[] {
  const keys = [rowKey && `${type} row ${id} ${rowKey}`, uuid && `${type} uuid ${uuid}`, id && `${type} id ${id}`];
  return keys.flatMap((key) => key || []);
}

/** Sparse copies lack some identifiers, so only two that differ tell entities apart. */
function agree(a: string | undefined, b: string | undefined): boolean {
  return a === undefined || b === undefined || a === b;
}

function versionsOf(group: Group): Copy[] {
  group.merged ??= mergeCopies(group.copies);
  return group.merged;
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
