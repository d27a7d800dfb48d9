import { isRecord, scalarText } from '../shared/record-values.ts';
import type { PageText } from '../shared/text-builder.ts';
import { BLOCK, type Field, type Item, isPart, type Reference, TERM } from './entity.ts';
import { isListed, namesSetting, namesText } from './field-names.ts';
import type { FieldOptions } from './options.ts';
import { formattedText, isHtmlString, isProse, plainText } from './text.ts';
import { type Data, itemsOf, record } from './values.ts';

/** How a form writes references: undefined for an item that is none. */
export type ReferenceReader = (item: Data) => Reference | undefined;

/** Where address, FAQ and double fields keep their text. */
const TEXT_PROPERTIES = ['organization', 'address_line1', 'locality', 'question', 'answer', 'first', 'second'];

/** Keeps the text, terms and parts of one field, telling them from machine values by the shape of each item. */
export function readField(name: string, value: unknown, readReference: ReferenceReader, options: FieldOptions): Field {
  const items: Item[] = [];
  const strings: Written[] = [];
  for (const item of itemsOf(value)) {
    const data = record(item);
    const reference = readReference(data);
    const termName = inlineTermName(data);
    if (termName) items.push({ reference: namedTerm(termName, data) });
    else if (!reference) for (const written of stringsOf(item)) strings.push(written);
    else if (reference.type === undefined || reference.type === TERM || isPart(reference.type))
      items.push({ reference });
    for (const block of layoutBlocks(data)) items.push({ reference: block });
  }
  const texts = textsOf(name, strings, options).filter(({ body }) => body !== '');
  return { name, items: [...texts.map((text) => ({ text })), ...items] };
}

interface Written {
  value: string;
  /** `unformatted` may be prose or a setting; the others passed through a text editor. */
  kind: 'html' | 'plain' | 'unformatted';
}

function textsOf(name: string, strings: Written[], options: FieldOptions): PageText[] {
  const isChosen = isListed(name, options.fields);
  if (options.fields && !isChosen) return [];
  const expectsWords = namesText(name) || strings.some(({ value }) => isProse(value, false));
  return strings.flatMap(({ value, kind }) => {
    if (kind === 'html' || (kind === 'unformatted' && isHtmlString(value))) return [formattedText(value)];
    const isText = kind === 'plain' || isChosen || (!namesSetting(name) && isProse(value, expectsWords));
    return isText ? [plainText(value)] : [];
  });
}

function stringsOf(item: unknown): Written[] {
  if (!isRecord(item)) return unformatted([item]);
  if ('uri' in item) return unformatted([item.title]);
  if (typeof item.value === 'object' && item.value !== null) return 'format' in item ? tableCells(item) : [];
  if (!('value' in item || 'processed' in item)) return unformatted(TEXT_PROPERTIES.map((key) => item[key]));

  // The editor's source can hold raw embed tags, which the processed text has in their final form.
  const processed = scalarText(item.processed ?? item.safe_value);
  if (processed) return [{ value: processed, kind: 'html' }];
  const value = scalarText(item.value);
  const format = scalarText(item.format);
  // Dates have a `format` too, but theirs is a PHP date pattern, not a machine name.
  if (!value || !format || !/^[a-z\d_]+$/.test(format)) return unformatted([value]);
  return [{ value, kind: format === 'plain_text' ? 'plain' : 'html' }];
}

function unformatted(values: unknown[]): Written[] {
  return values.flatMap((value) => scalarText(value) ?? []).map((value) => ({ value, kind: 'unformatted' }));
}

/** A table field's value is its rows, each a list or a map of cells with a sort weight. */
function tableCells(item: Data): Written[] {
  const rows = Object.values(item.value as object).map((row) =>
    typeof row === 'object'
      ? Object.entries(row ?? {}).flatMap(([key, cell]) => (key === 'weight' ? [] : [cell]))
      : [row],
  );
  return unformatted([item.caption, ...rows.flat()]).map(({ value }) => ({ value, kind: 'html' }));
}

/** Custom normalisers write a term as its id, name and vocabulary. */
function inlineTermName(item: Data): string | undefined {
  const isTerm = ['vocab', 'vocabulary', 'tid'].some((key) => key in item) || item.target_type === TERM;
  return isTerm && typeof item.name === 'string' ? scalarText(item.name) : undefined;
}

function namedTerm(title: string, item: Data): Reference {
  const id = scalarText(item.tid ?? item.target_id ?? item.id);
  return { type: TERM, embedded: [{ type: TERM, id, title, fields: [] }] };
}

/** The content blocks of a Layout Builder section, in their order on the page. */
function layoutBlocks(item: Data): Reference[] {
  const section = record(item.section ?? item);
  if (!('layout_id' in section)) return [];
  return Object.values(section.components ?? {})
    .map(record)
    .sort((a, b) => Number(scalarText(a.weight) ?? 0) - Number(scalarText(b.weight) ?? 0))
    .flatMap(({ configuration }) => {
      const { id, block_uuid, uuid } = record(configuration);
      const [plugin, derivative] = scalarText(id)?.split(':') ?? [];
      if (plugin === BLOCK) return [{ type: BLOCK, uuid: derivative }];
      return plugin === 'inline_block' ? [{ type: BLOCK, uuid: scalarText(block_uuid ?? uuid) }] : [];
    });
}
