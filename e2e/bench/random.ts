export type Random = () => number;

/** Numbers in (0, 1) that are the same on every run: the Park-Miller generator. */
export function seededRandom(): Random {
  const modulus = 2 ** 31 - 1;
  let state = 123_456_789;
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}
