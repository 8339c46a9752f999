import * as B from '@exact-ts/float'
import * as R from '@exact-ts/real'
import type { Term, Terms } from './formula/Term.js'
import * as Range from './Range.js'
import { orRefuse, refuse } from './refusal.js'

type Range = Range.Range

/**
 * Work is estimated from sizes and not timed, so that a problem has the same answer on every
 * machine. A unit is near a microsecond on a fast one.
 */
export interface Budget {
  readonly total: number
  spent: number
  /** Where the work is, for the message if it runs out. */
  place: Range
}

/** One attempt at a problem, at one working precision. */
export interface Study extends Range.Outward {
  readonly terms: Terms
  /** How many terms the function has as it was given. */
  readonly size: number
  readonly w: number
  readonly budget: Budget
  /** Pays for so many products of two numbers at the working precision. */
  readonly spend: (products: number) => void
  /** What an elementary function costs, in products. */
  readonly functionCost: number
  readonly constant: (term: Term) => Range
  /** How many more cells have been looked at than the results so far account for. */
  cells: number
}

/** A root, a valley or a part of an integral takes no more cells than this, unless the bounds are poor. */
const CELLS_PER_RESULT = 24

export const noteProgress = (study: Study): void => {
  study.cells = Math.max(0, study.cells - CELLS_PER_RESULT)
}

/** Enough digits to find a place again. */
const SHOWN_DIGITS = 10

const show = (x: B.Float): string =>
  B.isZero(x)
    ? '0'
    : B.toPrecision(x, SHOWN_DIGITS, 'halfEven').replace(/(?:\.0*|(\.\d*?)0*)(?=e|$)/, '$1')

/** A place, for a message. */
export const where = (x: Range): string => {
  const [low, high] = [show(x.low), show(x.high)]
  if (low !== high) return `between x = ${low} and ${high}`
  return `${B.equals(x.low, x.high) ? 'at' : 'near'} x = ${low}`
}

/** What asking `real` for a value costs beside its functions, in products. */
export const QUESTION_COST = 60

/** With this effort, `real` soon takes a constant whose digits all cancel to be near zero. */
const BRIEF_EFFORT = 0.02

export const enclose = (x: R.Real, bits: number): Range => {
  const brief = R.encloseWith(x, { bits, effort: BRIEF_EFFORT })
  return orRefuse(
    brief._tag === 'Left' && brief.left._tag === 'Undecided' ? R.enclose(x, bits) : brief,
  )
}

export const newStudy = (terms: Terms, size: number, w: number, budget: Budget): Study => {
  const { down, up } = Range.outward(w)
  const productCost = 1 + (w / 700) ** 1.5
  const functionCost = 8 + Math.ceil(Math.sqrt(w) / 2)
  const constants = new Map<Term, Range>()
  const spend = (products: number): void => {
    budget.spent += Math.ceil(products * productCost)
    if (budget.spent > budget.total)
      refuse(
        'Undecided',
        `the work ran out ${where(budget.place)}; the effort option allows more work`,
      )
  }
  const valueOf = ({ constant, fraction }: Term): Range => {
    spend(fraction ? 4 : QUESTION_COST + functionCost)
    return fraction
      ? { low: B.fromFraction(fraction, down), high: B.fromFraction(fraction, up) }
      : enclose(constant as R.Real, w)
  }
  const constant = (term: Term): Range => {
    const value = constants.get(term) ?? valueOf(term)
    constants.set(term, value)
    return value
  }
  return { terms, size, w, down, up, budget, spend, functionCost, constant, cells: 0 }
}
