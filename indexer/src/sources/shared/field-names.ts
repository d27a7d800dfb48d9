import * as v from 'valibot';
import { SOURCE_LIMITS } from './limits.ts';

export const FIELD_NAME_RULE = `A name has 1 to ${SOURCE_LIMITS.nameLength} characters and no colon, and is not __proto__, constructor or prototype`;

/** Of `meta` or `filters`. A colon ends the name in `NAME:VALUE`, and the three words mean more to JavaScript. */
export function isFieldName(name: string): boolean {
  return (
    name.trim() !== '' && name.length <= SOURCE_LIMITS.nameLength && !/:|^(__proto__|constructor|prototype)$/.test(name)
  );
}

/** In the config: for each name, where its value is found. */
export const namedFields = v.record(
  v.pipe(v.string(), v.check(isFieldName, FIELD_NAME_RULE)),
  v.pipe(v.string(), v.nonEmpty('It cannot be empty')),
);
