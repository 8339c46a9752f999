import { dyadic } from '@exact-ts/float/internal'
import { type Domain, INTEGERS, type Line, type Lines, eliminate } from '../../integers/bareiss.js'
import { eliminationWork } from '../../integers/systems.js'
import { fairBits } from '../exactly/budget.js'
import { type Parts, gaussian, partsOf } from '../exactly/complex.js'
import { asPolynomials, valueOf, withPolynomials } from '../exactly/polynomials.js'
import { type Sum, dot, scaled, sub, sumOf } from '../exactly/Sum.js'
import { type Units, unitsOf, wholeMatrix } from '../exactly/wholes.js'

/** An exact elimination. It leaves `rows[i][j] / divisors[min(i, j)]` in each place, before any division by a pivot. */
export interface Minors {
  readonly rows: Lines<Parts>
  readonly divisors: ReadonlyArray<Parts>
  readonly origins: ReadonlyArray<number>
}

/** Partial pivoting takes the first of the largest candidates; otherwise it is the first that is not zero. */
export type Pivoting = 'partial' | 'least'

const minorsOver = <T>(
  domain: Domain<T>,
  entries: Lines<T>,
  toParts: (x: T) => Parts,
  unitAt: (i: number, j: number) => number,
  pivoting: Pivoting,
): Minors => {
  const entryOf = ({ row, origin }: Line<T>, j: number): Parts =>
    toParts(row[j]).map((part) => scaled(part, unitAt(origin, j)))
  const isLarger = (line: Line<T>, best: Line<T>, j: number): boolean => {
    const [x, y] = [entryOf(line, j), entryOf(best, j)]
    return sub(dot(x, x), dot(y, y))[0]?.sign === 1
  }
  const { rows, pivots, origins } = eliminate(
    domain,
    entries,
    entries[0]?.length ?? 0,
    true,
    pivoting === 'partial' ? isLarger : undefined,
  )
  const divisors = [toParts(domain.one)]
  for (const k of pivots)
    divisors.push(domain.isZero(rows[k][k]) ? divisors[k] : toParts(rows[k][k]))
  return {
    rows: rows.map((row, i) => row.map((_, j) => entryOf({ row, origin: origins[i] }, j))),
    divisors,
    origins,
  }
}

export interface ExactElimination {
  readonly isFair: boolean
  /** Nothing if it would pass the budget. */
  readonly within: (budget: number) => Minors | undefined
}

/** Of the matrix that a `realMatrix` stands for. */
export const exactElimination = (
  matrix: Lines<Sum>,
  partCount: number,
  pivoting: Pivoting,
): ExactElimination => {
  const over = <T>(
    domain: Domain<T>,
    lines: Lines<T>,
    toSum: (x: T) => Sum,
    units?: Units,
  ): Minors => {
    // The rows and the columns of a complex entry's block have the same units.
    const unitAt = (i: number, j: number): number =>
      units ? units.rows[partCount * i] + units.columns[partCount * j] : 0
    return partCount === 1
      ? minorsOver(domain, lines, (x) => [toSum(x)], unitAt, pivoting)
      : minorsOver(
          gaussian(domain),
          partsOf(lines, 2).map((row) => row.map(([re, im]) => [re, im] as const)),
          (x) => x.map(toSum),
          unitAt,
          pivoting,
        )
  }
  const units = unitsOf(matrix)
  const isFair = units.bits <= fairBits(matrix)
  const [height, width] = [matrix.length, matrix[0]?.length ?? 0]
  return {
    isFair,
    within: (budget) => {
      if (eliminationWork(Math.min(height, width) / partCount, height, width, units.bits) <= budget)
        return over(INTEGERS, wholeMatrix(matrix, units), (x) => sumOf(dyadic(x, 0)), units)
      return isFair
        ? undefined
        : withPolynomials(budget, (domain) => over(domain, asPolynomials(matrix), valueOf))?.value
    },
  }
}
