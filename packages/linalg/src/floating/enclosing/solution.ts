import { type Ball, isKnown } from '@exact-ts/ball'
import { type Result, right } from '@exact-ts/core/internal'
import type { Context } from '@exact-ts/float'
import { dyadic } from '@exact-ts/float/internal'
import type { Lines } from '../../integers/bareiss.js'
import { singular } from '../../rightSide.js'
import { tooSpread } from '../exactly/budget.js'
import { exactSolver } from '../exactly/solution.js'
import { type Sum, dot, sub, sumOf } from '../exactly/Sum.js'
import { isSingular } from '../rank.js'
import { GUARD_BITS, climb } from './climb.js'
import { BITS_PER_ROW, ballWork } from './elimination.js'
import type { Encloser } from './refinement.js'
import { spanOf, standIn } from './Span.js'
import type { System } from './System.js'

/** A right-hand side, and for each unknown that is settled, a number that rounds as it does. */
export interface Problem {
  readonly side: ReadonlyArray<Sum>
  readonly found: Array<Sum | undefined>
}

export const problemOf = (side: ReadonlyArray<Sum>): Problem => ({
  side,
  found: side.map(() => undefined),
})

const isOpen = ({ found }: Problem): boolean => found.includes(undefined)

/** The midpoint, rounded to a few bits above the radius: so a short number in the ball is found. */
const centerOf = ({ mid, rad, exp }: Ball): Sum => {
  const cut = rad === 0 ? 0 : Math.ceil(Math.log2(rad)) + 4
  return sumOf(dyadic((2n * mid + (1n << BigInt(cut))) >> BigInt(cut + 1), exp + cut))
}

/**
 * Settles what it can. Where an enclosure holds a tie, it solves again for the distance from there,
 * by the exact residual: that shows an exact solution, and the side of one that is a hair from it.
 */
const narrow = (
  matrix: Lines<Sum>,
  { side, found }: Problem,
  enclose: Encloser,
  context: Context,
): void => {
  const first = enclose(side)
  if (!first.every(isKnown)) return
  first.forEach((x, j) => (found[j] ??= standIn(spanOf([], x), context)))
  if (!found.includes(undefined)) return
  const center = first.map(centerOf)
  enclose(matrix.map((row, i) => sub(side[i], dot(row, center)))).forEach((offset, j) => {
    if (isKnown(offset)) found[j] ??= standIn(spanOf(center[j], offset), context)
  })
}

/** Refinement gains a word at a step, so past this many bits for each row, elimination is quicker. */
const REFINED_BITS_PER_ROW = 512

/** For each problem, numbers that round in this context as its solution does. It raises no flag. */
export const settle = (
  system: System,
  problems: ReadonlyArray<Problem>,
  context: Context,
): Result<Sum[][]> => {
  const { matrix } = system
  const n = matrix.length
  const bits = context.precision + GUARD_BITS
  const open = (): Problem[] => problems.filter(isOpen)
  const narrowAll = (enclose: Encloser): boolean => {
    for (const problem of open()) narrow(matrix, problem, enclose, context)
    return open().length === 0
  }
  const solutions = (): Result<Sum[][]> => right(problems.map(({ found }) => found as Sum[]))

  const refiner = bits <= REFINED_BITS_PER_ROW * n ? system.refiner() : undefined
  if (refiner !== undefined && narrowAll(refiner.at(bits))) return solutions()

  const refusal = singular('the matrix is singular')
  const exact = exactSolver(
    matrix,
    open().map(({ side }) => side),
    context.precision,
  )
  const firstBits = bits + BITS_PER_ROW * n
  return (
    climb({
      firstBits,
      isFair: exact.isFair,
      workAt: (w) => ballWork(system.products + n * n * (1 + open().length), w),
      enclosing: (w) => {
        const enclose = system.eliminated(w)
        if (enclose === undefined)
          return w === firstBits && isSingular(matrix) ? refusal : undefined
        return narrowAll(enclose) ? solutions() : undefined
      },
      exactly: (budget) => {
        const rest = open()
        const standIns = exact.solve(
          rest.map(({ side }) => side),
          budget,
        )
        if (standIns === undefined || standIns === 'singular') return standIns && refusal
        rest.forEach(({ found }, k) => standIns[k].forEach((x, j) => (found[j] = x)))
        return solutions()
      },
    }) ?? tooSpread('the solution')
  )
}
