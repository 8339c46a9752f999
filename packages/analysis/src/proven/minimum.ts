import { type Dual, MAX_EXPONENT, dual } from '@exact-ts/core'
import * as B from '@exact-ts/float'
import { working } from '@exact-ts/float/internal'
import type { Enclosure } from '@exact-ts/real'
import { CONTINUOUS, leastGrade } from './bounds/Bound.js'
import { floatPoint, valueAt } from './bounds/Point.js'
import { type Cell, type View, viewOf } from './bounds/View.js'
import { derivative } from './formula/derivative.js'
import { narrowRoot } from './newton.js'
import {
  type Attempt,
  type Formula,
  type Problem,
  conclude,
  isSharp,
  solve,
  toEnclosure,
} from './problem.js'
import { newQueue } from './Queue.js'
import * as Range from './Range.js'
import { type Proven, doubt, refuse } from './refusal.js'
import { splitter } from './split.js'
import { type Study, noteProgress, where } from './Study.js'
import { look, surveyContinuous } from './survey.js'

type Range = Range.Range

/** The least value of a function, and where it is. */
export interface Minimum {
  readonly minimum: Enclosure
  /**
   * A point of the interval where the function is within a unit in the last place of `minimum`. It is
   * a float of the context where that is near enough, and has more bits at a cusp or a narrow spike.
   */
  readonly at: B.Finite
}

/** A place, and a bound on the function all over it. */
interface Candidate {
  readonly x: Range
  readonly value: Range
}

/** Where the slope rises through zero once, Newton's method finds the least value of a cell. */
const valley = (study: Study, cell: Cell, view: View): Candidate | undefined => {
  const slope = derivative(study.terms, cell.formula)
  const [first, last] = view.ends.map(({ atEnd }) => atEnd(slope))
  if (leastGrade([view.bound(slope), first, last]) !== CONTINUOUS) return undefined
  if (Range.strictSign(first) >= 0 || Range.strictSign(last) <= 0) return undefined
  const bend = view.signed(derivative(study.terms, slope))
  if (Range.strictSign(bend) <= 0) return undefined
  const x = narrowRoot(study, { ...cell, formula: slope }, bend, study.w)
  if (B.lte(x.low, cell.from.x.high) || B.gte(x.high, cell.to.x.low)) return undefined
  const floor = { ...cell, from: floatPoint(x.low), to: floatPoint(x.high) }
  return { x, value: viewOf(study, floor).tight(cell.formula) }
}

/** The shortest float by the best place that is as good as it: within `slack` of the minimum. */
const attained = (
  { study, whole, context }: Attempt,
  { x }: Candidate,
  most: B.Float,
): B.Finite => {
  const isInside = (at: B.Float): boolean =>
    B.gte(at, whole.from.x.high) && B.lte(at, whole.to.x.low)
  const isPoint = !B.lt(whole.from.x.high, whole.to.x.low)
  const exact = B.equals(x.low, x.high) ? x.low : undefined
  const formats = [context]
  for (let bits = context.precision; bits < 2 * study.w; bits *= 2)
    formats.push(working(bits, 'halfEven'))
  for (const format of formats) {
    const near = (['halfEven', 'ceil', 'floor'] as const).flatMap((rounding) =>
      [x.low, x.high].map((end) => B.round(end, { ...format, rounding })),
    )
    const at = near.find((candidate) => isPoint || isInside(candidate))
    if (at?._tag !== 'Finite') continue
    if (exact && B.equals(at, exact)) return B.isZero(at) ? B.zero : at
    const value = valueAt(study, floatPoint(at), whole.formula)
    if (value.grade === CONTINUOUS && B.lte(value.high, most)) return at
  }
  return doubt(`no float was found that attains the minimum ${where(x)}`)
}

/** A bound that is within this many bits of the rounding errors at a cell's ends gains nothing from a cut. */
const NOISE_BITS = 3

/** The search goes on for so many bits more, which puts the place of a kink within its last bit. */
const PLACE_BITS = 12

/** Branch and bound: the cell with the lowest bound is cut, until that is as good as a value that was met. */
const globalMinimum = (attempt: Attempt): Minimum => {
  const { study, whole, context } = attempt
  const split = splitter(study, whole)
  const finer = { ...context, precision: context.precision + PLACE_BITS }
  const queue = newQueue<readonly [Cell, View, low: B.Float]>()
  let best: Candidate = { x: whole.from.x, value: Range.WHOLE }
  /** The least bound of the cells that are done with. */
  let low: B.Float = B.infinity
  let scale: B.Float = B.zero

  const offer = (candidate: Candidate): void => {
    if (B.lt(candidate.value.high, best.value.high)) best = candidate
    scale = B.max(scale, Range.least(candidate.value))
  }
  const enqueue = (given: Cell, inherited: B.Float): void => {
    const [cell, view] = look(study, given)
    if (B.gt(view.bound(cell.formula).low, best.value.high)) return
    view.ends.forEach(({ atEnd }, i) => {
      const value = atEnd(cell.formula)
      if (value.grade === CONTINUOUS) offer({ x: [cell.from, cell.to][i].x, value })
    })
    const bound = B.max(inherited, view.tight(cell.formula).low)
    queue.push(bound, [cell, view, bound])
  }

  for (const cell of surveyContinuous(study, whole, split)) enqueue(cell, B.negativeInfinity)
  for (let next = queue.pop(); next; next = queue.pop()) {
    const [cell, view, bound] = next
    if (B.gte(bound, best.value.high) || isSharp({ low: bound, high: best.value.high }, finer)) {
      low = B.min(low, bound)
      break
    }
    if (Range.top(best.value.high) > MAX_EXPONENT && Range.signOfEnd(best.value.high) < 0)
      refuse('TooLarge', `a value is too large to handle ${where(best.x)}`)
    const found = valley(study, cell, view)
    if (found) {
      offer(found)
      noteProgress(study)
    }
    const isNoise = view.ends.some(({ atEnd }) => {
      const value = atEnd(cell.formula)
      const gap = Range.top(B.sub(value.high, bound, study.up))
      return (
        value.grade === CONTINUOUS &&
        Range.isBounded(value) &&
        gap <= Range.top(Range.width(value, study)) + NOISE_BITS
      )
    })
    const halves = found || isNoise ? undefined : split(cell)
    if (!halves) low = B.min(low, B.max(bound, found?.value.low ?? bound))
    for (const half of halves ?? []) enqueue(half, bound)
  }

  const value = { low: B.min(low, best.value.high), high: best.value.high }
  return conclude(attempt, value, scale, 'minimum', () => {
    const minimum = toEnclosure(value, context)
    // Zero has no last place, so that of the function's larger values stands in.
    const size = Range.strictSign(value) === 0 ? B.min(B.one, scale) : Range.least(value)
    const slack = B.max(B.ldexp(size, -context.precision, study.down), Range.width(value, study))
    return { minimum, at: attained(attempt, best, B.add(minimum.high, slack, study.down)) }
  })
}

/**
 * An enclosure of the global minimum on a closed interval, and a point that attains it to the
 * precision. It is an error where the function has a pole or no value.
 *
 * @example
 * const found = minimum((x) => R.mul(x, R.exp(x)), { low: -5n, high: 5n, context: B.binary64 })
 * pipe(found, E.map(({ at }) => B.toNumber(at))) // => E.right(-1)
 */
export const minimum: Dual<Formula, Problem, Proven<Minimum>> = dual((f, problem) =>
  solve(f, problem, globalMinimum),
)
