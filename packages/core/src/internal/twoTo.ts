const PAST_EVERY_NUMBER = 1100

/** 2^k for an integer k, by squaring: the language does not promise that `2 ** k` is exact. */
export const twoTo = (k: number): number => {
  let result = 1
  for (
    let rest = Math.min(Math.abs(k), PAST_EVERY_NUMBER), square = k < 0 ? 0.5 : 2;
    rest > 0;
    square *= square
  ) {
    if (rest & 1) result *= square
    rest >>= 1
  }
  return result
}
