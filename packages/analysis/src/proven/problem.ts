import { fallible, right, twoTo, wrongKind } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { checkContext } from '@exact-ts/float/internal'
import * as R from '@exact-ts/real'
import { checkEffort, lift, trace } from '@exact-ts/real/internal'
import { pointOf } from './bounds/Point.js'
import type { Cell } from './bounds/View.js'
import { newTerms } from './formula/Term.js'
import { translate } from './formula/translate.js'
import * as Range from './Range.js'
import { type Proven, Refusal, doubt, orRefuse, refuse } from './refusal.js'
import { type Budget, type Study, enclose, newStudy } from './Study.js'

type Range = Range.Range

/** A function that builds a formula from its argument. It is called once, on a variable. */
export type Formula = (x: R.Real) => R.Operand

/** An end of an interval, which is taken exactly. */
export type End = B.Float | R.Operand

/** A closed interval, and the precision of the answer. */
export interface Problem {
  readonly low: End
  readonly high: End
  /** The ends of an enclosure are floats of this context, rounded outward. */
  readonly context: B.Context
  /** A multiple of the work after which the answer is `Undecided`. 1 by default, which is a second or two in `binary64`. */
  readonly effort?: number
}

/** A problem at one working precision. The ends of `whole` are in order, and may be equal. */
export interface Attempt {
  readonly study: Study
  readonly whole: Cell
  readonly context: B.Context
  /** The sign of `high - low`. */
  readonly direction: number
  /** Leaves an answer to be given if a higher precision brings no better one. */
  readonly settleFor: (answer: unknown) => void
}

/** The first working precision is this far above the context's. */
const GUARD_BITS = 64

/** The work of an effort of 1, for each 64 bits of the context up to `MAX_BUDGETS` times that. */
const BUDGET = 1_500_000
const MAX_BUDGETS = 8

/** The precision is doubled while no more than one part in so many of the work is spent: without an answer, and with one. */
const RETRY_SHARE = 4
const POLISH_SHARE = 16

/** The precision grows at most so many times at an effort of 1, as the cost of a constant is not known. */
const MAX_GROWTH = 32

const toReal = (end: End): R.Real => (B.isFloat(end) ? R.fromFloat(end) : lift(end))

const attempts = <A>(f: Formula, problem: Problem, method: (attempt: Attempt) => A): A => {
  const { context, effort = 1 } = problem
  const given = [toReal(problem.low), toReal(problem.high)]
  const traced =
    trace(f) ??
    refuse(
      'Unsupported',
      'the function asked a question about its variable, which stands for every x at once; write a choice with abs, min or max',
    )
  const terms = newTerms()
  const formula = translate(terms, traced)
  const size = terms.count()
  const place = Range.hull(enclose(given[0], GUARD_BITS), enclose(given[1], GUARD_BITS))
  const direction = orRefuse(R.compare(given[1], given[0]))
  const ends = direction < 0 ? given.reverse() : given
  // The bits that the two ends share are of no use in telling the points between them apart.
  const length = Range.top(enclose(R.sub(ends[1], ends[0]), 8).high)
  const shared = direction === 0 ? 0 : Math.max(0, Range.top(Range.most(place)) - length)
  const total = BUDGET * effort * Math.min(MAX_BUDGETS, Math.max(1, context.precision / 64))
  const budget: Budget = { total, spent: 0, place }

  let fallback: A | undefined
  const settleFor = (answer: unknown): void => void (fallback = answer as A)
  let latest: Refusal | undefined
  for (let doublings = 0; ; doublings++) {
    const w = (context.precision + GUARD_BITS + shared) * twoTo(doublings)
    try {
      const study = newStudy(terms, size, w, budget)
      study.spend(2 * study.functionCost)
      const [from, to] = ends.map((end) => pointOf(enclose(end, w), end))
      return method({ study, whole: { from, to, formula }, context, direction, settleFor })
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown
      const isSpent = budget.spent > total
      if (!thrown.isForPrecision && !isSpent) throw thrown
      if (!isSpent) latest = thrown
      const share = fallback === undefined ? RETRY_SHARE : POLISH_SHARE
      if (budget.spent * share < total && twoTo(doublings) < MAX_GROWTH * Math.max(1, effort))
        continue
      if (fallback !== undefined) return fallback
      throw latest ?? thrown
    }
  }
}

/** Runs a method at ever higher precisions, until it raises no doubt or the work runs out. */
export const solve = <A>(
  f: Formula,
  problem: Problem,
  method: (attempt: Attempt) => A,
): Proven<A> => {
  if (typeof f !== 'function') wrongKind('a function', f, '(x) => R.sin(x) or its like')
  checkContext(problem.context)
  checkEffort(problem.effort ?? 1)
  try {
    return fallible(() => right(attempts(f, problem, method)))()
  } catch (thrown) {
    if (thrown instanceof Refusal) return { _tag: 'Left', left: thrown.error }
    throw thrown
  }
}

/** Rounds outward to the context. A context without subnormals flushes to zero in every mode, which is not outward. */
export const toEnclosure = (x: Range, context: B.Context): R.Enclosure => {
  const end = (value: B.Float, rounding: 'floor' | 'ceil'): B.Finite => {
    const rounded = B.round(value, { ...context, rounding })
    if (rounded._tag !== 'Finite')
      return refuse('Overflow', 'the answer is beyond the range of the context')
    if (!B.isZero(rounded)) return rounded
    const side = rounding === 'ceil' ? 1 : -1
    return Range.signOfEnd(value) === side ? { ...B.minNormal(context), sign: side } : B.zero
  }
  return { low: end(x.low, 'floor'), high: end(x.high, 'ceil') }
}

/** Whether a range is under half a unit in the last place wide. */
export const isSharp = (x: Range, { precision, emin }: B.Context): boolean =>
  Range.isNarrow(x, precision + 1) || Range.top(Range.width(x, Range.outward(8))) < emin - precision

/**
 * Gives an answer whose value is sharp. No precision makes that of a value that is 0, so one that
 * cannot be told from 0 is settled for once it is twice the precision below `scale`.
 */
export const conclude = <A>(
  { study, context, settleFor }: Attempt,
  value: Range,
  scale: B.Float,
  name: string,
  answer: () => A,
): A => {
  if (isSharp(value, context)) return answer()
  const size = B.isZero(scale) ? 0 : Range.top(scale)
  if (
    Range.strictSign(value) === 0 &&
    Range.top(Range.width(value, study)) < size - 2 * context.precision - 1
  )
    settleFor(answer())
  return doubt(`too many digits cancel in the ${name}; the effort option allows more work`)
}
