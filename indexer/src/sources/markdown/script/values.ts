/** What stands in for the parts of a script whose value only running it would tell. */

export class Computed {
  /** What it most likely is: in a production build, with no other variable set in the environment. */
  readonly guess: unknown;

  constructor(guess?: unknown) {
    this.guess = likely(guess);
  }
}

/** A call, or the use of an import by name. Such a name tells which plugin is meant. */
export class Call extends Computed {
  readonly name: string;
  readonly args: unknown[];

  constructor(name: string, args: unknown[] = []) {
    super();
    this.name = name;
    this.args = args;
  }
}

export class ScriptFunction extends Computed {
  /** The value of its last `return`, for any arguments. */
  readonly result: () => unknown;

  constructor(result: () => unknown) {
    super();
    this.result = result;
  }
}

/** Marks an object that may have more keys than it shows, as after `...shared`. */
export const HAS_MORE = Symbol('has more keys');

export type ScriptObject = { [key: string]: unknown; [HAS_MORE]?: true };

export const likely = (value: unknown): unknown => (value instanceof Computed ? value.guess : value);

export function isObject(value: unknown): value is ScriptObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Computed);
}

/** `value`, which is only a guess if one of the `inputs` that it was made from is. */
export function madeFrom(inputs: unknown[], value: unknown): unknown {
  return inputs.some((input) => input instanceof Computed) ? new Computed(value) : value;
}

/** `parent[key]`, but never what an object inherits. */
export function memberOf(parent: unknown, key: string): unknown {
  const holder = likely(parent);
  if (typeof holder !== 'object' || holder === null) return madeFrom([parent], undefined);
  if (Object.hasOwn(holder, key)) return madeFrom([parent], (holder as ScriptObject)[key]);
  return HAS_MORE in holder ? new Computed() : madeFrom([parent], undefined);
}
