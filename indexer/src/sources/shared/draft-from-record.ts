import type { Link, Section } from '@freshfind/core';
import { type DateOrder, dateOptions, parseDate } from './dates.ts';
import { type FieldMappings, type OwnerFields, ownerFields, textValues } from './owner-fields.ts';
import { InvalidFileError, type PageDraft, type Warn } from './reader.ts';
import { type FieldLookup, fieldsOf, foldKey, isRecord, scalarText, tagList } from './record-values.ts';
import { cleanLine } from './text-builder.ts';

const KEYS = new Set(
  'url title body description created updated tags type lang boost sections links keywords author authors image meta filters breadcrumb'.split(
    ' ',
  ),
);

const WRONG_SHAPE = '"meta" and "filters" hold texts by name, such as {"product": "Kiln"}. Anything else is left out.';

export const UNREADABLE_DATE = 'A date cannot be read, so its page is indexed without it.';

/** Checks a document that came from outside: a line of JSON Lines, or what `transform` returned. */
export function draftFromRecord(
  record: unknown,
  dateOrder: DateOrder | undefined,
  warn: Warn,
  mappings: FieldMappings = {},
): PageDraft {
  if (!isRecord(record))
    throw new InvalidFileError('A document must be an object, such as {"url": "/a/", "title": "A"}.');
  const field = fieldsOf(record);
  const [url, title] = [textField(field, 'url'), textField(field, 'title')];
  if (url === undefined) throw new InvalidFileError('The document has no "url". Give it one.');
  if (title === undefined) throw new InvalidFileError('The document has no "title". Give it one.');
  const mapped = [mappings.meta, mappings.filters].flatMap((keys) => Object.values(keys ?? {})).map(foldKey);
  for (const key of Object.keys(record).filter((key) => !KEYS.has(foldKey(key)) && !mapped.includes(foldKey(key)))) {
    warn(
      `Unknown keys are not indexed. A document has only: ${[...KEYS].join(', ')}.`,
      JSON.stringify(key.slice(0, 80)),
    );
  }
  const date = (key: string): string | undefined => {
    const reading = parseDate(field(key), dateOptions(dateOrder));
    if (!reading || 'date' in reading) return reading?.date;
    warn(UNREADABLE_DATE, reading.problem);
    return undefined;
  };
  const body = textField(field, 'body') ?? '';
  return {
    url,
    title,
    body,
    description: textField(field, 'description'),
    created: date('created'),
    updated: date('updated'),
    tags: readTags(field('tags')),
    type: textField(field, 'type'),
    lang: textField(field, 'lang'),
    boost: readBoost(field('boost')),
    sections: readSections(field('sections') ?? [], body),
    links: readLinks(field('links') ?? []),
    keywords: [...tagList(field('keywords')), ...altTexts(field('image'))],
    ...readOwnerFields(field, mappings, warn),
    breadcrumb: textValues(field('breadcrumb')),
  };
}

function readOwnerFields(field: FieldLookup, mappings: FieldMappings, warn: Warn): OwnerFields {
  const named = (key: string): [string, string[]][] => {
    const written = field(key) ?? {};
    if (!isRecord(written)) warn(WRONG_SHAPE, `"${key}"`);
    return Object.entries(isRecord(written) ? written : {}).map(([name, value]) => {
      const texts = textValues(value);
      if (texts.length === 0 && [value].flat().some(isRecord)) warn(WRONG_SHAPE, `"${key}.${name.slice(0, 80)}"`);
      return [name, texts];
    });
  };
  const usual = ownerFields(mappings, field, { image: field('image'), authors: field('author', 'authors') });
  return {
    meta: { ...usual.meta, ...Object.fromEntries(named('meta').map(([name, texts]) => [name, texts.join(', ')])) },
    filters: { ...usual.filters, ...Object.fromEntries(named('filters')) },
  };
}

function altTexts(images: unknown): string[] {
  return textValues([images].flat().filter(isRecord), ['alt']);
}

function textField(field: FieldLookup, key: string): string | undefined {
  const value = field(key);
  if (value === undefined || typeof value === 'string') return value;
  if (typeof value === 'number') return String(value);
  throw new InvalidFileError(`"${key}" must be a string.`);
}

function readTags(value: unknown): string[] {
  if ([value].flat().some((tag) => typeof tag === 'object' && tag !== null)) {
    throw new InvalidFileError('"tags" must be a list of strings, such as ["news", "release"].');
  }
  return tagList(value);
}

function readBoost(value: unknown): number | undefined {
  if (value === undefined) return undefined;
  const boost = Number(scalarText(value));
  if (boost > 0 && Number.isFinite(boost)) return boost;
  throw new InvalidFileError('"boost" must be a number above 0, such as 1.5.');
}

function readSections(value: unknown, body: string): Section[] {
  const wrongShape = (): InvalidFileError =>
    new InvalidFileError(
      '"sections" must be a list of {"heading", "anchor", "start"}, each start an offset in "body".',
    );
  if (!Array.isArray(value)) throw wrongShape();
  return value.map((section) => {
    const field = fieldsOf(isRecord(section) ? section : {});
    const [heading, anchor] = [scalarText(field('heading')), scalarText(field('anchor'))];
    const start = Number(scalarText(field('start')));
    if (!heading || !anchor || !Number.isInteger(start) || start < 0 || start > body.length) throw wrongShape();
    const length = Number(scalarText(field('length')));
    return { heading, anchor, start, ...(Number.isInteger(length) && length >= 0 && { length }) };
  });
}

function readLinks(value: unknown): Link[] {
  const wrongShape = (): InvalidFileError => new InvalidFileError('"links" must be a list of {"url", "text"}.');
  if (!Array.isArray(value)) throw wrongShape();
  return value.map((link) => {
    const field = fieldsOf(isRecord(link) ? link : {});
    const [url, text] = [scalarText(field('url')), scalarText(field('text'))];
    if (!url || !text) throw wrongShape();
    return { url, text: cleanLine(text) };
  });
}
