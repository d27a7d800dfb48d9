/** The nearest-rank percentile. */
export function percentile(values: number[], percent: number): number {
  const value = values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];
  if (value === undefined) throw new Error('Nothing was measured.');
  return value;
}

export function median(values: number[]): number {
  return percentile(values, 50);
}

/** At most `count` items, evenly spaced, so that a list sorted by kind keeps its mix. */
export function spread<Item>(items: Item[], count: number): Item[] {
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, at) => items[Math.floor((at * items.length) / length)] as Item);
}

/**
 * Measures two sides on each input. They take turns to go first, so that neither a change in the machine's load nor a
 * cache that the other has just filled favours one.
 */
export async function sideBySide<Input, Ours, Theirs>(
  inputs: Input[],
  measureOurs: (input: Input) => Promise<Ours>,
  measureTheirs: (input: Input) => Promise<Theirs>,
): Promise<{ ours: Ours[]; theirs: Theirs[] }> {
  const ours: Ours[] = [];
  const theirs: Theirs[] = [];
  for (const [turn, input] of inputs.entries()) {
    if (turn % 2 === 1) theirs.push(await measureTheirs(input));
    ours.push(await measureOurs(input));
    if (turn % 2 === 0) theirs.push(await measureTheirs(input));
  }
  return { ours, theirs };
}

export function repeat<Item>(items: Item[], times: number): Item[] {
  return Array.from({ length: times }, () => items).flat();
}

export async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
