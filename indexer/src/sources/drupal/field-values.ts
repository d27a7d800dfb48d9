/** Reads what a page says of itself beside its text: who wrote it, its keywords, and the fields that the config maps. */
import { foldKey, isRecord, MAIL_ADDRESS, scalarText, tagList } from '../shared/record-values.ts';
import { type Field, type Item, NODE, USER, VALUES } from './entity.ts';
import type { ReferenceReader } from './field-items.ts';
import { isListed, isPrivate, namesAuthor, namesKeywords, namesMetaTags } from './field-names.ts';
import { metaTag } from './metatags.ts';
import type { FieldOptions } from './options.ts';
import { isImageUrl, readPicture } from './pictures.ts';
import { hasMarkup, renderedLine } from './text.ts';
import { type Data, first, flag, itemsOf, record } from './values.ts';

/** Where a plain, link, price, address or bundle item keeps its value. */
const VALUE_PROPERTIES = ['processed', 'value', 'title', 'name', 'uri', 'number', 'locality'];
/** Accounts that stand for nobody, and an id where a view shows no name. */
const NOBODY = /^(admin|administrator|root|webmaster|anonymous.*|\d+)$/i;
const LONGEST_NAME = 200;

/** Whether `usualValues` looks at a field, so that rows need not render the others. */
export function namesValue(name: string): boolean {
  return name === 'uid' || namesAuthor(name) || namesKeywords(name) || namesMetaTags(name);
}

export function usualValues(fields: Data, readReference: ReferenceReader, options: FieldOptions): Field[] {
  const itemsNamed = (test: (name: string) => boolean): Item[] =>
    Object.entries(fields)
      .filter(([name]) => test(name) && !isListed(name, options.excludeFields) && !isPrivate(name))
      .flatMap(([, value]) => readValues(value, readReference));
  const people = (items: Item[]): Item[] => items.filter((item) => !('tag' in item) || isPersonName(item.tag));
  const tags = (texts: string[]): Item[] => texts.map((tag) => ({ tag }));
  const keywords = [
    ...itemsNamed(namesKeywords).flatMap((item) => ('tag' in item && flag(item.tag) === undefined ? item.tag : [])),
    ...['keywords', 'news_keywords'].flatMap((tag) => metaTag(fields, tag, options)),
  ];
  const accounts = itemsNamed((name) => name === 'uid').map((item) =>
    'reference' in item ? { reference: { ...item.reference, type: USER } } : item,
  );
  const images = ['og_image', 'og_image_url', 'twitter_cards_image', 'twitter_image', 'image_src']
    .flatMap((tag) => metaTag(fields, tag, options))
    .filter((url) => isImageUrl(url));
  return [
    { name: VALUES.author, items: people([...itemsNamed(namesAuthor), ...tags(metaTag(fields, 'author', options))]) },
    { name: VALUES.account, items: people(accounts) },
    { name: VALUES.keywords, items: tags(keywords.flatMap(tagList)) },
    { name: VALUES.image, items: images.map((url) => ({ image: { url } })) },
    { name: VALUES.breadcrumb, items: tags(breadcrumbOf(fields)) },
  ].filter(({ items }) => items.length > 0);
}

/** A key is a field's name, or `field_address.postal_code` for one property of its items. */
export function mappedValues(fields: Data, readReference: ReferenceReader, { mapped = [] }: FieldOptions): Field[] {
  return mapped.flatMap((key) => {
    const [name = '', property] = key.toLowerCase().split('.');
    const [, value] = Object.entries(fields).find(([each]) => foldKey(each) === foldKey(name)) ?? [];
    if (value === undefined) return [];
    const chosen = property ? itemsOf(value).map((item) => record(item)[property]) : value;
    return [{ name: VALUES.mapped(key), items: readValues(chosen, readReference) }];
  });
}

/** All that is kept of a user: the name that a byline would show. */
export function userName(fields: Data): string | undefined {
  const one = (...names: string[]): string | undefined => names.map((name) => first(fields[name])).find(Boolean);
  const parts = [one('field_first_name', 'field_firstname'), one('field_last_name', 'field_lastname', 'field_surname')];
  const own = one('field_display_name', 'field_full_name', 'field_real_name', 'field_name', 'realname');
  return [own, parts.join(' ').trim(), one('display_name', 'name')].find((name) => name && isPersonName(name));
}

/** A field named for the author may also hold a biography, or say whether to show one. */
export function isPersonName(name: string): boolean {
  return name.length <= LONGEST_NAME && flag(name) === undefined && !NOBODY.test(name) && !MAIL_ADDRESS.test(name);
}

function readValues(field: unknown, readReference: ReferenceReader): Item[] {
  return itemsOf(field).flatMap((item): Item[] => {
    const data = record(item);
    const reference = readReference(data);
    const image = readPicture(data, reference);
    if (image) return [{ image }];
    const written = reference ? nameInPlace(data, reference.type) : plainValue(item);
    if (written) return [{ tag: hasMarkup(written) ? renderedLine(written) : written }];
    return reference ? [{ reference }] : [];
  });
}

function plainValue(item: unknown): string | undefined {
  return (isRecord(item) ? VALUE_PROPERTIES.map((key) => item[key]) : [item]).map(scalarText).find(Boolean);
}

/** A node in place is not kept as an entity, and configuration such as a content type is referred to by its name. */
function nameInPlace(item: Data, type: string | undefined): string | undefined {
  if (type !== NODE) return scalarText(item.target_id)?.match(/^[a-z]\w*$/)?.[0];
  const fields = record(item.base_fields ?? item);
  return flag(first(fields.status)) === false ? undefined : first(fields.title);
}

/** Modules compute the whole trail, from the home page to the page itself. */
function breadcrumbOf(fields: Data): string[] {
  return itemsOf(fields.breadcrumbs ?? fields.breadcrumb)
    .map(record)
    .filter(
      (step, at) => at > 0 || !/^(https?:\/\/[^/]+|internal:)?\/([a-z]{2}\/?)?$/.test(`${first(step.uri ?? step.url)}`),
    )
    .flatMap((step) => scalarText(step.text ?? step.title ?? step.name ?? step.label) ?? [])
    .filter((name, at, all) => at < all.length - 1 || name !== first(fields.title));
}
