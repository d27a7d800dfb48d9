import { isRecord, scalarText } from '../shared/record-values.ts';

export type Data = Record<string, unknown>;

const YES =
  /^(1|true|yes|y|on|published|enabled|active|[✔✓]|ja|oui|s[ií]|sim|wahr|vrai|verdadero|verdadeiro|vero|waar|sì|an|ein|aan|activé|activado|tak|да|はい|是)$/i;
const NO =
  /^(0|false|no|n|off|(un|not )published|disabled|inactive|draft|archived|[✖✗]|nein|non|nee|não|falsch|faux|falso|onwaar|aus|uit|désactivé|desactivado|nie|нет|いいえ|否)$/i;

export function record(value: unknown): Data {
  return isRecord(value) ? value : {};
}

/** A field's items. Forms differ in whether a single item is in a list, and Drupal 7 files its items under `und`. */
export function itemsOf(field: unknown): unknown[] {
  const items = record(field).und ?? field ?? [];
  return Array.isArray(items) ? items : [items];
}

/** A property of a field's first item, or that item itself where the form gives plain values. */
export function first(field: unknown, property = 'value'): string | undefined {
  const [item] = itemsOf(field);
  return scalarText(isRecord(item) ? item[property] : item);
}

/** A boolean as Drupal stores it, Views renders it or a spreadsheet saves it; undefined for anything else. */
export function flag(text: string | undefined): boolean | undefined {
  if (text === undefined) return undefined;
  if (YES.test(text)) return true;
  return NO.test(text) ? false : undefined;
}

/** Undefined for Drupal's "not specified" and "not applicable". */
export function languageCode(text: string | undefined): string | undefined {
  const code = text?.toLowerCase().replace('_', '-');
  return code === 'und' || code === 'zxx' ? undefined : code;
}

export function rootedPath(path: string | undefined): string | undefined {
  return path && `/${path.replace(/^\/+/, '')}`;
}

/** The decoded path of a link. Its host is that of the Drupal back end, not of the site being searched. */
export function pathOfLink(link: string | undefined): string | undefined {
  if (!link || /^(?!https?:)[a-z]+:|^[#?]/i.test(link)) return undefined;
  const path = link.replace(/^(https?:)?\/\/[^/]*\/?/i, '/').replace(/[?#].*/s, '');
  try {
    return rootedPath(decodeURIComponent(path));
  } catch {
    // A lone % means that the path was not encoded.
    return rootedPath(path);
  }
}

/** The id in `/node/12` or `/es/node/12`. */
export function nodeIdIn(path: string | undefined): string | undefined {
  return path?.match(/\/node\/(\d+)$/)?.[1];
}
