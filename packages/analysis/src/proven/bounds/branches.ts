import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import { derivative } from '../formula/derivative.js'
import { type Term, walk } from '../formula/Term.js'
import * as Range from '../Range.js'
import type { Study } from '../Study.js'
import { CONTINUOUS, DOUBTFUL } from './Bound.js'
import type { View } from './View.js'

/** The one value of floor(u) inside the cell. A u that is strictly monotone may reach the next at an end. */
const stepOf = (study: Study, view: View, u: Term): Term | undefined => {
  const value = view.tight(u)
  if (value.grade === DOUBTFUL || Range.top(Range.most(value)) >= study.w) return undefined
  const step = B.floor(value.low)
  const next = B.add(step, B.one, study.up)
  const isLevel =
    B.lt(value.high, next) ||
    (B.equals(value.high, next) &&
      value.grade === CONTINUOUS &&
      Range.strictSign(view.signed(derivative(study.terms, u))) !== 0)
  const whole = B.toBigInt(step, 'floor')
  return isLevel && whole._tag === 'Right'
    ? study.terms.rational(F.fromInteger(whole.right))
    : undefined
}

/** A formula for atan2(y, x) that holds all over the cell and does not cancel. */
const angleOf = (
  study: Study,
  view: View,
  [general, y, x]: ReadonlyArray<Term>,
): Term | undefined => {
  const { make, rational } = study.terms
  const [up, across] = [view.signed(y), view.signed(x)]
  if (up.grade === DOUBTFUL || across.grade === DOUBTFUL) return undefined
  const quarters = (count: number): Term =>
    make('mul', rational(F.unsafeMake(count, 2)), make('pi'))
  const slant = (above: Term, below: Term): Term => make('atan', make('div', above, below))
  // The negative axis belongs to the upper half plane.
  const side = Range.weakSign(up) > 0 ? 1 : Range.strictSign(up)
  const steep = (): Term => make('sub', quarters(side), slant(x, y))
  if (B.gt(Range.least(up), Range.most(across))) return steep()
  if (Range.weakSign(across) > 0) return general
  if (side !== 0 && Range.strictSign(across) < 0)
    return make('add', quarters(2 * side), slant(y, x))
  if (Range.strictSign(up) !== 0) return steep()
  return general.constant && general
}

const chosen = (
  study: Study,
  view: View,
  name: string,
  operands: ReadonlyArray<Term>,
): Term | undefined => {
  const { make } = study.terms
  const [u, v] = operands
  if (name === 'angle') return angleOf(study, view, operands)
  if (name === 'floor') return stepOf(study, view, u)
  if (name !== 'abs' && name !== 'min' && name !== 'max') return undefined
  const gap = view.signed(name === 'abs' ? u : make('sub', u, v))
  const side = gap.grade === DOUBTFUL ? 0 : Range.weakSign(gap)
  if (side === 0) return undefined
  if (name === 'abs') return side > 0 ? u : make('negate', u)
  return side > 0 === (name === 'max') ? u : v
}

/** The formula without those choices that go one way all over the cell. */
export const withoutBranches = (study: Study, view: View, formula: Term): Term =>
  formula.hasBranch
    ? walk<Term>(formula, new Map(), (term, operands) => {
        if (!term.hasBranch) return term
        study.spend(2)
        return chosen(study, view, term.name, operands) ?? study.terms.make(term.name, ...operands)
      })
    : formula
