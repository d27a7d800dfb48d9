/** A stretch of text that no word reaches beyond. Most chunks of a site recur, so each is analysed only once. */
export const CHUNK = /[^\s!"(),;<=>?[\]{|}]+/g;

const REMEMBERED_LENGTH = 80;

/** Remembers what `analyse` made of each chunk, up to a bound. */
export function remembering<Analysis>(analyse: (chunk: string) => Analysis, most: number): (chunk: string) => Analysis {
  const remembered = new Map<string, Analysis>();
  return (chunk) => {
    const known = remembered.get(chunk);
    if (known !== undefined) return known;
    if (remembered.size === most) remembered.clear();
    // A substring keeps its whole page alive in V8; slicing a fresh concatenation copies it.
    const copy = ` ${chunk}`.slice(1);
    const analysis = analyse(copy);
    if (copy.length <= REMEMBERED_LENGTH) remembered.set(copy, analysis);
    return analysis;
  };
}
