import { dyadic } from '@exact-ts/float/internal'
import { type Lines, type Quotients, solveByElimination } from '../../integers/bareiss.js'
import { solveIntegers, solvingWork } from '../../integers/systems.js'
import { fairBits } from './budget.js'
import { asPolynomials, valueOf, withPolynomials } from './polynomials.js'
import { quotientStandIn } from './standIns.js'
import { type Sum, scaled, sumOf } from './Sum.js'
import { bitsAlong, unitAlong, unitsOf, wholeLine, wholeMatrix } from './wholes.js'

/** For each side, numbers that round as its solution does. */
export type StandIns = Sum[][] | 'singular'

export interface ExactSolver {
  readonly isFair: boolean
  /** Nothing if it would pass the budget. */
  readonly solve: (sides: Lines<Sum>, budget: number) => StandIns | undefined
}

/** Solves a real square system exactly, for any of these sides. */
export const exactSolver = (
  matrix: Lines<Sum>,
  allSides: Lines<Sum>,
  precision: number,
): ExactSolver => {
  const units = unitsOf(matrix)
  const sideBits = allSides.reduce(
    (most, b) => Math.max(most, bitsAlong(b, unitAlong(b, units.rows), units.rows)),
    0,
  )
  const isFair = Math.max(units.bits, sideBits) <= fairBits([...matrix, ...allSides])
  const standIns = ({ numerators, denominator }: Quotients<Sum>): Sum[] =>
    numerators.map((x) => quotientStandIn(x, denominator, precision))

  const overIntegers = (sides: Lines<Sum>): StandIns => {
    const sideUnits = sides.map((b) => unitAlong(b, units.rows))
    const wholeSides = sides.map((b, k) => wholeLine(b, sideUnits[k], units.rows))
    return (
      solveIntegers(wholeMatrix(matrix, units), wholeSides)?.map(({ numerators, denominator }, k) =>
        standIns({
          numerators: numerators.map((x, j) =>
            scaled(sumOf(dyadic(x, 0)), sideUnits[k] - units.columns[j]),
          ),
          denominator: [dyadic(denominator, 0)],
        }),
      ) ?? 'singular'
    )
  }
  const overPolynomials = (sides: Lines<Sum>, budget: number): StandIns | undefined =>
    withPolynomials(budget, (domain) => {
      const lines = asPolynomials([...matrix, ...sides])
      return (
        solveByElimination(domain, lines.slice(0, matrix.length), lines.slice(matrix.length))?.map(
          ({ numerators, denominator }) =>
            standIns({ numerators: numerators.map(valueOf), denominator: valueOf(denominator) }),
        ) ?? 'singular'
      )
    })?.value
  return {
    isFair,
    solve: (sides, budget) =>
      solvingWork(matrix.length, sides.length, units.bits, sideBits) <= budget
        ? overIntegers(sides)
        : isFair
          ? undefined
          : overPolynomials(sides, budget),
  }
}
