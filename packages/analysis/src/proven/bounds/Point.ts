import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as R from '@exact-ts/real'
import { smoothFunction } from '../formula/functions.js'
import { type Term, partsOf, substituted, walk } from '../formula/Term.js'
import * as Range from '../Range.js'
import { QUESTION_COST, type Study } from '../Study.js'
import { type Bound, CONTINUOUS, graded } from './Bound.js'
import { operate } from './operate.js'

type Range = Range.Range

/** An exact number, such as 1/3 or π, and what has been worked out there. */
export interface Point {
  readonly x: Range
  readonly exact: () => R.Real
  readonly values: Map<Term, Bound>
}

export const pointOf = (x: Range, exact: R.Real): Point => ({
  x,
  exact: () => exact,
  values: new Map(),
})

export const floatPoint = (x: B.Float): Point => ({
  x: Range.only(x),
  exact: () => R.fromFloat(x),
  values: new Map(),
})

/** Only exact work is of use here, and a little of it. */
const EFFORT = 0.01

/** A value that may be an integer, made exactly that if `real` finds it so: sin x is 0 at π. */
const snapped = (study: Study, point: Point, term: Term, value: Bound): Bound => {
  const integer = B.floor(value.high)
  if (value.grade !== CONTINUOUS || B.equals(value.low, value.high) || B.lt(integer, value.low))
    return value
  study.spend(QUESTION_COST + study.functionCost * partsOf(term).length)
  const real = substituted(term, point.exact())
  const exact = real && R.toFractionWith(real, { effort: EFFORT })
  return exact?._tag === 'Right' && F.isInteger(exact.right)
    ? graded(Range.only(B.fromInteger(exact.right.numerator)), CONTINUOUS)
    : value
}

const turnsOnIntegers = ({ name }: Term): boolean =>
  name === 'floor' || smoothFunction(name)?.from !== undefined

/** The value of a term at a point. It is not `CONTINUOUS` where the formula breaks down, even if it has a limit. */
export const valueAt = (study: Study, point: Point, root: Term): Bound =>
  walk(root, point.values, (term, given) => {
    if (given.length === 0)
      return graded(term.constant ? study.constant(term) : point.x, CONTINUOUS)
    let operands = given
    if (turnsOnIntegers(term)) {
      operands = [snapped(study, point, term.operands[0], given[0])]
      point.values.set(term.operands[0], operands[0])
    }
    const value = operate(study, term, operands)
    // A zero can only arise in a sum or a function: a product has one from its factors.
    const mayVanish = Range.strictSign(value) === 0 && !['mul', 'div', 'pow'].includes(term.name)
    return mayVanish ? snapped(study, point, term, value) : value
  })
