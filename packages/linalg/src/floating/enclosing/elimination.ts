import type { Lines } from '../../integers/bareiss.js'
import { productWork } from '../../integers/systems.js'
import type { Balls } from './balls.js'

/** Enclosures of the LU factors of a square matrix. That there are any proves it invertible. */
export interface BallFactors<T> {
  /** Both factors, without the ones on the lower's diagonal. */
  readonly rows: Lines<T>
  readonly origins: ReadonlyArray<number>
  /** For each pivot, what elimination took from the entry in its place. */
  readonly taken: ReadonlyArray<T>
}

/** Radii grow as if no error ever cancelled, by about this many bits for each row of a random matrix. */
export const BITS_PER_ROW = 2

/** The work of so many products of balls. */
export const ballWork = (products: number, bits: number): number =>
  (products + 40) * (80 + productWork(bits))

/** An entry of a scaled matrix counts as small below this size. */
const SMALL_SIZE = -32

/**
 * Where many entries are small, a row exchange would mix scales that only exact cancellation could
 * part again. There the diagonal stays the pivot, unless another is larger by more than these bits.
 */
const LOYALTY_BITS = 4

/**
 * Crout's order of elimination, with partial pivoting; nothing if no pivot is clear of zero. Dot
 * products skip leading zeros, so a banded or triangular matrix takes quadratic time.
 */
export const factorBalls = <T>(S: Balls<T>, matrix: Lines<T>): BallFactors<T> | undefined => {
  const n = matrix.length
  const firstIn = (line: ReadonlyArray<T>): number =>
    Math.max(
      0,
      line.findIndex((x) => !S.isZero(x)),
    )
  const isLower = matrix.every((row, i) => row.every((x, j) => j <= i || S.isZero(x)))
  const smallCount = matrix.reduce(
    (count, row) => count + row.filter((x) => S.size(x) < SMALL_SIZE).length,
    0,
  )
  const loyalty = 4 * smallCount > n * n ? LOYALTY_BITS : 0
  const lines = matrix.map((row, origin) => ({ row: [...row], origin, first: firstIn(row) }))
  const taken: T[] = []
  const column = new Array<T>(n)
  for (let j = 0; j < n; j++) {
    let [first, chosen, largest] = [n, -1, -Infinity]
    for (let i = 0; i < n; i++) {
      const { row } = lines[i]
      const [from, to] = [Math.max(first, lines[i].first), Math.min(i, j)]
      const sum = from < to ? S.dot(row, column, from, to) : S.zero
      column[i] = row[j] = S.isZero(sum) ? row[j] : S.sub(row[j], sum)
      if (first === n && !S.isZero(row[j])) first = i
      const size =
        i < j || (isLower && i > j) ? -Infinity : S.size(row[j]) + (i === j ? loyalty : 0)
      if (size > largest) [chosen, largest, taken[j]] = [i, size, sum]
    }
    if (chosen < 0) return undefined
    ;[lines[j], lines[chosen]] = [lines[chosen], lines[j]]
    for (const { row } of lines.slice(j + 1)) row[j] = S.div(row[j], lines[j].row[j])
  }
  return { rows: lines.map(({ row }) => row), origins: lines.map(({ origin }) => origin), taken }
}

export const solveBalls = <T>(
  S: Balls<T>,
  { rows, origins }: BallFactors<T>,
  b: ReadonlyArray<T>,
): T[] => {
  const x = origins.map((i) => b[i])
  for (let i = 0; i < x.length; i++) x[i] = S.sub(x[i], S.dot(rows[i], x, 0, i))
  for (let i = x.length - 1; i >= 0; i--)
    x[i] = S.div(S.sub(x[i], S.dot(rows[i], x, i + 1, x.length)), rows[i][i])
  return x
}
