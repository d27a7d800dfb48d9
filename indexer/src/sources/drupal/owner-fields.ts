/** A page's keywords, `meta` and `filters`, once references can be followed. */
import { type FieldMappings, ownerFields } from '../shared/owner-fields.ts';
import type { PageDraft } from '../shared/reader.ts';
import { inLanguage, type PageContent, picturesOf } from './content.ts';
import { type Entity, type Item, VALUES } from './entity.ts';
import { imageRank } from './field-names.ts';
import { isPersonName } from './field-values.ts';
import type { EntityStore } from './store.ts';

export function ownerFieldsOf(
  node: Entity,
  { values, pictures }: PageContent,
  store: EntityStore,
  mappings: FieldMappings,
): Pick<PageDraft, 'keywords' | 'meta' | 'filters' | 'breadcrumb'> {
  const named = (name: string): string[] => values.get(name)?.flatMap((item) => textsOf(item, node.lang, store)) ?? [];
  const people = (name: string): string[] => named(name).filter(isPersonName);
  const authors = [VALUES.author, VALUES.account].map(people).find(({ length }) => length > 0);
  const shown = pictures
    .filter(({ field, url }) => url && imageRank(field) > 0)
    .sort((a, b) => Number(b.isOnNode) - Number(a.isOnNode) || imageRank(b.field) - imageRank(a.field));
  const image = named(VALUES.image)[0] ?? shown[0]?.url;
  const lookUp = (key: string): string[] => (key === mappings.meta?.author ? people : named)(VALUES.mapped(key));
  return {
    keywords: named(VALUES.keywords),
    breadcrumb: named(VALUES.breadcrumb),
    ...ownerFields(mappings, lookUp, { image, authors }),
  };
}

/** A reference stands for its target's name, or for its address if that is an image. */
function textsOf(item: Item, lang: string | undefined, store: EntityStore): string[] {
  if ('tag' in item) return [item.tag];
  const target = 'reference' in item ? inLanguage(store.resolve(item.reference) ?? [], lang) : undefined;
  const name = target?.title ?? target?.url;
  return name ? [name] : picturesOf(item, lang, store).flatMap(({ url }) => url ?? []);
}
