import { dyadic } from '@exact-ts/float/internal'
import {
  type Domain,
  INTEGERS,
  type Lines,
  determinantByElimination,
} from '../../integers/bareiss.js'
import { eliminationWork } from '../../integers/systems.js'
import { fairBits } from './budget.js'
import { gaussian, partsOf } from './complex.js'
import { asPolynomials, valueOf, withPolynomials } from './polynomials.js'
import { type Sum, sumOf } from './Sum.js'
import { unitsOf, wholeMatrix } from './wholes.js'

const determinantOver = <T>(
  domain: Domain<T>,
  matrix: Lines<T>,
  partCount: number,
): ReadonlyArray<T> =>
  partCount === 1
    ? [determinantByElimination(domain, matrix)]
    : determinantByElimination(
        gaussian(domain),
        partsOf(matrix, 2).map((row) => row.map(([re, im]) => [re, im] as const)),
      )

export interface ExactDeterminant {
  readonly isFair: boolean
  /** Its parts, or nothing if they would pass the budget. */
  readonly within: (budget: number) => Sum[] | undefined
}

/** The determinant of the matrix that a `realMatrix` stands for. */
export const exactDeterminant = (matrix: Lines<Sum>, partCount: number): ExactDeterminant => {
  const units = unitsOf(matrix)
  const isFair = units.bits <= fairBits(matrix)
  const n = matrix.length / partCount
  // The rows and the columns of a complex entry's block have the same units.
  const unit = [...units.rows, ...units.columns].reduce((total, x) => total + x, 0) / partCount
  return {
    isFair,
    within: (budget) => {
      if (eliminationWork(n, matrix.length, matrix.length, units.bits) <= budget)
        return determinantOver(INTEGERS, wholeMatrix(matrix, units), partCount).map((x) =>
          sumOf(dyadic(x, unit)),
        )
      if (isFair) return undefined
      return withPolynomials(budget, (domain) =>
        determinantOver(domain, asPolynomials(matrix), partCount).map(valueOf),
      )?.value
    },
  }
}
