import { fieldsOf, isRecord, scalarText } from '../fields.ts';

/** Front matter, or a generator's config. */
export type Data = Record<string, unknown>;

/** The value below a chain of keys, in any letter case. */
export function valueAt(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((parent, key) => (isRecord(parent) ? fieldsOf(parent)(key) : undefined), value);
}

export function textAt(value: unknown, ...keys: string[]): string | undefined {
  return scalarText(valueAt(value, ...keys));
}

export function recordAt(value: unknown, ...keys: string[]): Data {
  const found = valueAt(value, ...keys);
  return isRecord(found) ? found : {};
}

/** A list as it is, and a lone value as a list of one. */
export function listOf(value: unknown): unknown[] {
  return [value ?? []].flat();
}

export function textsOf(value: unknown): string[] {
  return listOf(value).flatMap((item) => scalarText(item) ?? []);
}

export function isYes(value: unknown): boolean {
  return /^(true|yes|on|1)$/i.test(scalarText(value) ?? '');
}

export function isNo(value: unknown): boolean {
  return /^(false|no|off|0)$/i.test(scalarText(value) ?? '');
}
