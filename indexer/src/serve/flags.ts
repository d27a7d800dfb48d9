import * as v from 'valibot';
import { SERVE_VALUES, type ServeOptions } from '../config/serve.ts';
import { UsageError } from '../errors.ts';

/** As typed. `--origin` may repeat. */
export type ServeFlags = Partial<Record<Exclude<keyof typeof SERVE_VALUES, 'origin'>, string>> & { origin?: string[] };

/** The settings that the flags give, checked as the config's are. Flags that were not given are left out. */
export function readServeFlags(flags: ServeFlags): ServeOptions {
  const names = Object.keys(SERVE_VALUES) as (keyof ServeFlags)[];
  const entries = names.flatMap((name) => {
    const given = flags[name];
    if (given === undefined) return [];
    return [Array.isArray(given) ? ['origins', given.map((text) => parse(name, text))] : [name, parse(name, given)]];
  });
  return Object.fromEntries(entries);
}

function parse(name: keyof ServeFlags, text: string): unknown {
  const schema = SERVE_VALUES[name];
  const result = v.safeParse(schema, schema.type === 'number' && text.trim() ? Number(text) : text);
  if (result.success) return result.output;
  const [{ kind, message }] = result.issues;
  const flag = `--${name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`;
  throw new UsageError(`${flag} is "${text}". ${kind === 'schema' ? 'It must be a number' : message}.`);
}
