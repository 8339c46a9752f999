import * as F from '@exact-ts/fraction'
import { lift } from '@exact-ts/fraction/internal'

/** Fractions as integers over one denominator. */
export const cleared = (values: ReadonlyArray<F.Operand>): readonly [bigint[], bigint] => {
  const denominator = F.commonDenominator(values)
  return [values.map(lift).map((x) => x.numerator * (denominator / x.denominator)), denominator]
}

export interface Echelon {
  /** From its pivot on, a row of the echelon form; before that, the multipliers that cleared it. */
  readonly rows: ReadonlyArray<ReadonlyArray<bigint>>
  /** The column of each pivot. There are as many as the rank. */
  readonly pivots: ReadonlyArray<number>
  /** For each row, its index in the matrix, and what it was multiplied by to make it whole. */
  readonly origins: ReadonlyArray<number>
  readonly scales: ReadonlyArray<bigint>
  readonly isOdd: boolean
}

/**
 * Bareiss's elimination on the first `width` columns. Every entry stays a minor of the matrix, so
 * each division is exact and no gcd is needed. With `isStepwise`, pivot k is always in column k,
 * even if it is zero, as an LU factorization needs.
 */
export const eliminate = (
  matrix: ReadonlyArray<ReadonlyArray<F.Operand>>,
  width: number,
  isStepwise: boolean,
): Echelon => {
  const lines = matrix.map(cleared).map(([row, scale], origin) => ({ row, scale, origin }))
  const pivots: number[] = []
  let [previous, isOdd] = [1n, false]
  for (let column = 0; column < width && pivots.length < lines.length; column++) {
    const k = pivots.length
    const chosen = lines.findIndex(({ row }, i) => i >= k && row[column] !== 0n)
    if (chosen >= 0 || isStepwise) pivots.push(column)
    if (chosen < 0) continue
    if (chosen !== k) [lines[k], lines[chosen], isOdd] = [lines[chosen], lines[k], !isOdd]
    const top = lines[k].row
    for (const { row } of lines.slice(k + 1)) {
      for (let j = column + 1; j < row.length; j++)
        row[j] = (row[j] * top[column] - row[column] * top[j]) / previous
    }
    previous = top[column]
  }
  return {
    rows: lines.map(({ row }) => row),
    pivots,
    origins: lines.map(({ origin }) => origin),
    scales: lines.map(({ scale }) => scale),
    isOdd,
  }
}

/** The weights by which the pivot columns make up another column. By Cramer's rule the last pivot is a common denominator. */
export const weightsOf = ({ rows, pivots }: Echelon, column: number): F.Fraction[] => {
  const last = pivots.length - 1
  const denominator = rows[last]?.[pivots[last]]
  const numerators = pivots.map(() => 0n)
  for (let i = last; i >= 0; i--) {
    let rest = column < pivots[i] ? 0n : rows[i][column] * denominator
    for (let k = i + 1; k <= last; k++) rest -= rows[i][pivots[k]] * numerators[k]
    numerators[i] = rest / rows[i][pivots[i]]
  }
  return numerators.map((numerator) => F.unsafeMake(numerator, denominator))
}
