import { bitLength } from '@exact-ts/integer'

// Singular values are the eigenvalues of [[0, A], [A*, 0]], so one method serves both problems: a Hermitian
// matrix is the case where the left and the right vectors are the same. It works in fixed point, where residuals are
// exact, and over the reals: a complex vector is the list of its parts, and a matrix the real one that acts on those.

export type Line = ReadonlyArray<bigint>

/** A matrix that is not wide, scaled to parts below 1, each cut to a multiple of 2^-point. */
export interface Problem {
  readonly point: number
  /** The parts in an entry: 1 or 2. */
  readonly width: number
  readonly rows: ReadonlyArray<Line>
  /** For the singular values; a Hermitian problem has none. */
  readonly columns: ReadonlyArray<Line> | undefined
}

/** Triples with A·v ≈ value·u and A*·u ≈ value·v, in units of 2^-point. */
export interface Triples {
  readonly values: Line
  readonly us: ReadonlyArray<Line>
  readonly vs: ReadonlyArray<Line>
}

/** Triples, and log2 of a bound on each part of their residuals, in the same units. */
export interface Approximation extends Triples {
  readonly residualBits: number
}

export const dot = (xs: Line, ys: Line): bigint => {
  let sum = 0n
  for (let k = 0; k < xs.length; k++) sum += xs[k] * ys[k]
  return sum
}

/** A·v - value·u for each triple, and then A*·u - value·v if that differs; floored to whole units. */
export const residualsOf = (
  { point, rows, columns }: Problem,
  { values, us, vs }: Triples,
): Line[][] => {
  const shift = BigInt(point)
  const side = (
    lines: ReadonlyArray<Line>,
    xs: ReadonlyArray<Line>,
    ys: ReadonlyArray<Line>,
  ): Line[] =>
    values.map((value, k) => lines.map((line, i) => (dot(line, xs[k]) - value * ys[k][i]) >> shift))
  return columns ? [side(rows, vs, us), side(columns, us, vs)] : [side(rows, vs, us)]
}

/** The length in bits of the largest magnitude. */
export const longestIn = (lines: ReadonlyArray<Line>): number => {
  let [least, most] = [0n, 0n]
  for (const line of lines)
    for (const x of line)
      if (x > most) most = x
      else if (x < least) least = x
  return Math.max(bitLength(least), bitLength(most))
}
