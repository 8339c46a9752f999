/** A number with its cofactors: `value = x * a + y * b`, for the pair (a, b) that it came from. */
export type Row = readonly [value: bigint, x: bigint, y: bigint]

/**
 * A pair after some steps of Euclid's algorithm: the larger first, and neither negative. Its
 * cofactors have determinant ±1, so it has the gcd of the pair that it came from, even where a
 * step was guessed from leading bits and guessed wrong.
 */
export type Reduction = readonly [Row, Row]

const nonNegative = (row: Row): Row => (row[0] < 0n ? [-row[0], -row[1], -row[2]] : row)

export const reduction = (first: Row, second: Row): Reduction => {
  const [a, b] = [nonNegative(first), nonNegative(second)]
  return a[0] < b[0] ? [b, a] : [a, b]
}

/** The base cases of the gcd, in WebAssembly or in plain code. Each takes a ≥ b > 0. */
export interface Lehmer {
  /** The most bits that `shrink` should be given. */
  readonly shrinkBits: number
  /** The most bits that `reduce` should be given. */
  readonly reduceBits: number
  /** The gcd of numbers below 2^64, in either order. */
  readonly gcdOfWords: (a: bigint, b: bigint) => bigint
  /** A pair with the same gcd, and no larger; `bits` is the length of a. */
  readonly shrink: (a: bigint, b: bigint, bits: number) => readonly [bigint, bigint]
  /** Some steps, or none, toward a pair of `stop` bits. */
  readonly reduce: (a: bigint, b: bigint, bits: number, stop: number) => Reduction
}
