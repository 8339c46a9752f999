import { type Dual, MAX_EXPONENT, dual } from '@exact-ts/core'
import * as B from '@exact-ts/float'
import * as R from '@exact-ts/real'
import { type Cell, spanOf } from './bounds/View.js'
import { isOdd } from './formula/symmetry.js'
import {
  type Attempt,
  type Formula,
  type Problem,
  conclude,
  solve,
  toEnclosure,
} from './problem.js'
import { gaussRule } from './quadrature/gauss.js'
import { newQueue } from './Queue.js'
import * as Range from './Range.js'
import { type Proven, refuse } from './refusal.js'
import { splitter } from './split.js'
import { noteProgress, where } from './Study.js'
import { look, surveyBounded } from './survey.js'

type Range = Range.Range

/** Of the working precision, these bits are left to rounding errors, and the rest is asked of each cell. */
const ROUNDING_BITS = 44

/** A cell, a bound on the function there, and that times the width. */
type Entry = readonly [cell: Cell, height: Range, area: Range]

/** An odd function between opposite ends. */
const cancelsExactly = ({ from, to, formula }: Cell): boolean => {
  if (!isOdd(formula) || !Range.overlaps(to.x, Range.negate(from.x))) return false
  const offset = R.sign(R.add(from.exact(), to.exact()))
  return offset._tag === 'Right' && offset.right === 0
}

/**
 * Takes the cells from the least certain. Each is done with if its plain bound is narrow beside the
 * largest part so far, or if a Gauss rule serves; any other is cut.
 */
const integrate = (attempt: Attempt): R.Enclosure => {
  const { study, whole, context, direction } = attempt
  const bits = study.w - ROUNDING_BITS
  const split = splitter(study, whole)
  const rule = gaussRule(study, bits)
  const queue = newQueue<Entry>()
  let total = Range.only(B.zero)
  let scale: B.Float = B.zero

  const enqueue = (given: Cell, inherited: Range): void => {
    const [cell, view] = look(study, given)
    const height = Range.meet(inherited, view.bound(cell.formula))
    const area = Range.mul(height, Range.sub(cell.to.x, cell.from.x, study), study)
    scale = B.max(scale, Range.least(area))
    if (Range.top(scale) > MAX_EXPONENT)
      refuse('TooLarge', `the integral is too large to handle ${where(spanOf(cell))}`)
    queue.push(B.negate(Range.width(area, study)), [cell, height, area])
  }

  const cells = surveyBounded(study, whole, split)
  if (direction === 0 || cancelsExactly(whole)) return toEnclosure(total, context)
  for (const cell of cells) enqueue(cell, Range.WHOLE)
  for (let next = queue.pop(); next; next = queue.pop()) {
    const [cell, height, area] = next
    const isPlain = Range.top(Range.width(area, study)) <= Range.top(scale) - bits
    const part = isPlain ? area : rule(cell, height, scale)
    const halves = part ? undefined : split(cell)
    for (const half of halves ?? []) enqueue(half, height)
    if (halves) continue
    noteProgress(study)
    const value = Range.meet(area, part ?? area)
    total = Range.add(total, value, study)
    scale = B.max(scale, Range.least(value))
  }
  const value = direction < 0 ? Range.negate(total) : total
  return conclude(attempt, value, scale, 'integral', () => toEnclosure(value, context))
}

/**
 * An enclosure of the integral from `low` to `high` of a bounded function, which may have kinks,
 * spikes and jumps. It is an error where the function has a pole or no value.
 *
 * @example
 * const area = integral(R.sin, { low: 0n, high: R.pi, context: B.binary64 })
 * pipe(area, E.map(({ low, high }) => [low, high].map(B.toNumber))) // => E.right([2 - 2 ** -52, 2 + 2 ** -51])
 */
export const integral: Dual<Formula, Problem, Proven<R.Enclosure>> = dual((f, problem) =>
  solve(f, problem, integrate),
)
