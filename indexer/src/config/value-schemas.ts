import * as v from 'valibot';

/** A key that may be left out, with the description that editors show for it. */
export function key<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
): v.OptionalSchema<v.GenericSchema<v.InferInput<Schema>, v.InferOutput<Schema>>, undefined> {
  return v.optional(v.pipe(schema, v.description(description)));
}

export const text = v.pipe(v.string(), v.nonEmpty('It cannot be empty'));

export function between(min: number, max: number): v.GenericSchema<number> {
  const message = `It must be from ${min} to ${max}`;
  return v.pipe(v.number(), v.minValue(min, message), v.maxValue(max, message));
}

export function wholeBetween(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(between(min, max), v.integer('It must be a whole number'));
}
