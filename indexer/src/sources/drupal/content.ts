import type { PageText } from '../shared/text-builder.ts';
import { type Entity, type Item, isPart, type Reference, TERM } from './entity.ts';
import { readingOrder } from './field-names.ts';
import { originalOf } from './merge.ts';
import type { EntityStore } from './store.ts';
import { joinTexts } from './text.ts';

/** Reports a reference, in the named field, to something that the export lacks. */
type OnMissing = (reference: Reference, field: string) => void;

interface FieldItem {
  field: string;
  item: Item;
}

/** The text of a node and of the published parts below it, in reading order. */
export function pageText(node: Entity, versions: Entity[], store: EntityStore, onMissing: OnMissing): PageText {
  const texts: PageText[] = [];
  // Each part counts once, which ends cycles and keeps shared parts from multiplying.
  const visited = new Set<Entity>();
  const hiddenSections = new Set<string | undefined>();
  // A stack, not recursion: paragraphs nest to any depth.
  const pending = itemsOf(node, versions).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { field, item } = next;
    if ('text' in item) texts.push(item.text);
    if (!('reference' in item) || item.reference.type === TERM) continue;

    const targets = store.resolve(item.reference);
    if (!targets && isPart(item.reference.type)) onMissing(item.reference, field);
    const part = targets && inLanguage(targets, node.lang);
    if (!part || !isPart(part.type) || visited.has(part)) continue;
    visited.add(part);
    if (part.isPublished === false || (part.section && hiddenSections.has(part.section))) hiddenSections.add(part.uuid);
    else for (const inner of itemsOf(part, targets).reverse()) pending.push(inner);
  }
  return joinTexts(texts);
}

/** The names of the node's own terms. Those on paragraphs are settings, such as the filter of a list. */
export function pageTags(node: Entity, versions: Entity[], store: EntityStore, onMissing: OnMissing): string[] {
  return itemsOf(node, versions).flatMap(({ field, item }) => {
    if ('tag' in item) return [item.tag];
    if (!('reference' in item) || isPart(item.reference.type)) return [];
    const targets = store.resolve(item.reference);
    const published = targets?.filter(({ isPublished }) => isPublished !== false) ?? [];
    const term = inLanguage(published, node.lang);
    if (term?.type === TERM && term.title) return [term.title];
    const isNameless = !targets || published.length > 0;
    if (isNameless && item.reference.type === TERM) onMissing(item.reference, field);
    return [];
  });
}

/** Like Drupal, falls back to the original where there is no translation. */
function inLanguage(versions: Entity[], lang: string | undefined): Entity | undefined {
  return versions.find((version) => version.lang === lang) ?? originalOf(versions);
}

function itemsOf(entity: Entity, versions: Entity[]): FieldItem[] {
  const shared = entity.sharesFields ? (originalOf(versions)?.fields ?? []) : [];
  const fields = new Map([...shared, ...entity.fields].map((field) => [field.name, field]));
  return [...fields.values()]
    .sort(readingOrder)
    .flatMap(({ name, items }) => items.map((item) => ({ field: name, item })));
}
