// At a modest precision a Padé quotient is quicker than a series: it has half the terms, and short ones.

interface Approximant {
  /** Of P(t) = Σ (2n - j)! / (j! (n - j)!) t^j. */
  readonly coefficients: ReadonlyArray<bigint>
  /** -log2 of n!² / ((2n)! (2n + 1)!). */
  readonly gain: number
}

/** By degree, which stays below 30. */
const kept: Approximant[] = []

const approximant = (n: number): Approximant => {
  const coefficients = [1n]
  let gain = Math.log2(2 * n + 1)
  for (let j = n; j > 0; j--) {
    coefficients.unshift((coefficients[0] * BigInt(j * (2 * n - j + 1))) / BigInt(n - j + 1))
    gain += 2 * Math.log2(n + j)
  }
  return { coefficients, gain }
}

/**
 * E and G, on a common scale, such that exp(t) is (E + G) / (E - G) if `sign` is 1, and exp(it) is
 * (E + iG) / (E - iG) if it is -1. |t| is at most 2^-`smallness`, which is tiny.
 *
 * The quotient is within 4 ulps. P(t) / P(-t) is off by hardly more than |t|^(2n + 1) 2^-gain, which
 * the degree keeps below 1. The powers are within 2 and count for under P(0) / 4, and G adds 1 / P(0).
 */
export const padeParts = (
  t: bigint,
  smallness: number,
  sign: 1 | -1,
  bits: number,
): readonly [even: bigint, odd: bigint] => {
  let n = 2
  while ((2 * n + 1) * smallness + (kept[n] ??= approximant(n)).gain < bits) n++
  const { coefficients } = kept[n]
  const shift = BigInt(bits)
  const square = (t * t) >> shift
  const powers = [0n, sign < 0 ? -square : square]
  let even = coefficients[0] << shift
  let odd = coefficients[1] << shift
  for (let j = 1; 2 * j <= n; j++) {
    const power = (powers[j] ??= (powers[j >> 1] * powers[j - (j >> 1)]) >> shift)
    even += power * coefficients[2 * j]
    if (2 * j < n) odd += power * coefficients[2 * j + 1]
  }
  return [even, (t * odd) >> shift]
}
