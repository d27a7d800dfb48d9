/** How many times the terms stand at these steps from a common start. Each list of positions is ascending. */
export function countPhrases(terms: { positions: number[]; step: number }[]): number {
  let starts: number[] | undefined;
  // The rarest term first leaves the fewest starts to try.
  for (const { positions, step } of terms.toSorted((a, b) => a.positions.length - b.positions.length)) {
    let at = 0;
    starts =
      starts?.filter((start) => {
        while (at < positions.length && (positions[at] as number) < start + step) at++;
        return positions[at] === start + step;
      }) ?? positions.map((position) => position - step);
    if (starts.length === 0) break;
  }
  return starts?.length ?? 0;
}

/** Whether a second term is at most `slop` moves from the place right after a first, as in Lucene's sloppy phrase. */
export function areNear(first: number[], second: number[], slop: number): boolean {
  for (let [a, b] = [0, 0]; a < first.length && b < second.length; ) {
    const moves = (second[b] as number) - 1 - (first[a] as number);
    if (Math.abs(moves) <= slop) return true;
    if (moves > 0) a++;
    else b++;
  }
  return false;
}
