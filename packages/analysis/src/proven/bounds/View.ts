import * as B from '@exact-ts/float'
import { derivative } from '../formula/derivative.js'
import { type Term, walk } from '../formula/Term.js'
import * as Range from '../Range.js'
import type { Study } from '../Study.js'
import { type Bound, CONTINUOUS, graded, leastGrade } from './Bound.js'
import { type Approach, MAX_NESTING, boundOfGerm, germOf, limitsAt } from './germs.js'
import { operate } from './operate.js'
import { type Point, valueAt } from './Point.js'

type Range = Range.Range

/** A part of the interval, and the formula that the function has there. */
export interface Cell {
  readonly from: Point
  readonly to: Point
  readonly formula: Term
}

export const spanOf = ({ from, to }: Cell): Range => ({ low: from.x.low, high: to.x.high })

/** The bounds of terms on one cell, each found once. */
export interface View {
  readonly ends: readonly [Approach, Approach]
  readonly bound: (term: Term) => Bound
  /** `bound`, narrowed by the derivatives until it shows a sign, or is near the truth. */
  readonly signed: (term: Term) => Bound
  /** `bound`, narrowed by the derivatives. */
  readonly tight: (term: Term) => Bound
}

/** What setting up a cell costs, in products. */
const CELL_COST = 25

/**
 * How many derivatives may narrow a bound. Two serve most functions. Many cells are a sign of heavy
 * cancellation, as in a polynomial that is multiplied out, and each further one then gains an order.
 */
const depthFor = ({ cells }: Study): number => 2 * (32 - Math.clz32(1 + (cells >> 4)))

/** Those further derivatives are not formed once there are this many terms. */
const maxTerms = ({ size }: Study): number => 500 + 50 * size

export const viewOf = (study: Study, cell: Cell): View => {
  const span = spanOf(cell)
  study.budget.place = span
  study.spend(CELL_COST)
  study.cells++
  const reach = Range.width(span, study)
  const bounds = new Map<Term, Bound>()
  const narrowed = new Set<Term>()
  const points = [cell.from, cell.to]
  let nesting = 0

  /** The mean value theorem, from each end. Where the slope has a sign, that gives the true range. */
  const narrow = (term: Term, depth: number, stopsAtSign: boolean): Bound => {
    const plain = bound(term)
    if (depth === 0 || plain.grade !== CONTINUOUS || term.constant || narrowed.has(term))
      return plain
    if (stopsAtSign && Range.strictSign(plain) !== 0) return plain
    const [first, last] = ends.map(({ atEnd }) => atEnd(term))
    if (leastGrade([first, last]) !== CONTINUOUS) return plain
    const isNearTruth =
      Range.strictSign(first) * Range.strictSign(last) < 0 &&
      Range.top(Range.width(plain, study)) <=
        Range.top(Range.width(Range.hull(first, last), study)) + 1
    if (stopsAtSign && isNearTruth) return plain
    const { terms } = study
    const isFar = depth <= depthFor(study) - 2
    if (isFar && !terms.derivatives.has(term) && terms.count() > maxTerms(study)) return plain
    narrowed.add(term)
    const slope = narrow(derivative(terms, term), depth - 1, true)
    const rise = Range.mul({ low: B.zero, high: reach }, slope, study)
    const reached = Range.meet(Range.add(first, rise, study), Range.sub(last, rise, study))
    const better = graded(Range.meet(plain, reached), CONTINUOUS)
    bounds.set(term, better)
    return better
  }

  const signed = (term: Term): Bound => narrow(term, depthFor(study), true)

  /** For a term that is not plainly continuous: its operands may be too wide, or it may have a limit at an end. */
  const mend = (term: Term, plain: Bound, operands: ReadonlyArray<Bound>): Bound => {
    let best = plain
    if (plain.grade < leastGrade(operands)) {
      const isAboutZero = ['div', 'pow', 'sign', 'log'].includes(term.name)
      const critical = term.name === 'div' ? 1 : 0
      const narrower = operands.map((operand, i) =>
        i === critical ? narrow(term.operands[i], depthFor(study), isAboutZero) : operand,
      )
      best = operate(study, term, narrower)
    }
    ends.forEach((end, i) => {
      if (best.grade === CONTINUOUS || valueAt(study, points[i], term).grade === CONTINUOUS) return
      const found = boundOfGerm(study, end, germOf(study, end, term))
      best = graded(Range.meet(best, found), Math.max(best.grade, found.grade))
    })
    return best
  }

  const bound = (root: Term): Bound =>
    walk(root, bounds, (term, operands) => {
      if (operands.length === 0)
        return graded(term.constant ? study.constant(term) : span, CONTINUOUS)
      const plain = operate(study, term, operands)
      if (plain.grade === CONTINUOUS || nesting >= MAX_NESTING) return plain
      bounds.set(term, plain)
      nesting++
      const mended = mend(term, plain, operands)
      nesting--
      return mended
    })

  const approach = (point: Point, direction: 1 | -1): Approach => ({
    direction,
    reach,
    bound,
    atEnd: limitsAt(study, direction, (term) => valueAt(study, point, term)),
    germs: new Map(),
  })
  const ends = [approach(cell.from, 1), approach(cell.to, -1)] as const
  return { ends, bound, signed, tight: (term) => narrow(term, depthFor(study), false) }
}
