import * as F from '@exact-ts/fraction'
import { refuse } from '../Answer.js'
import type { Basis } from './Basis.js'
import { type Form, type Term, baseOf, isClosed } from './Form.js'

const isRadical = ({ factors }: Term): boolean =>
  factors.every(({ atom }) => baseOf(atom) !== undefined)

/** A fraction, whose powers may have been too long to write out. */
const isRational = (part: Term): boolean =>
  isRadical(part) && part.factors.every(({ power }) => F.isInteger(power))

/**
 * Roots of coprime integers that are no powers are independent over the fractions (Besicovitch),
 * and no power of π, of e or of the logarithm of an integer is algebraic (Lindemann).
 */
const isIrrational = (basis: Basis, form: Form): boolean => {
  const others = form.filter((part) => !isRadical(part))
  if (others.length > 0) {
    const atoms = others[0].factors.filter(({ atom }) => baseOf(atom) === undefined)
    return others.length === 1 && isClosed(others[0]) && atoms.length === 1
  }
  const roots = form.filter((part) => !isRational(part))
  const isReduced = ({ factors }: Term): boolean =>
    factors.every(({ power }) => F.isPositive(power) && F.lt(power, 1n))
  return basis.isComplete && !basis.wasSplit && roots.length > 0 && roots.every(isReduced)
}

/** Says why `what` is not at hand as a fraction. `ifIrrational` is the error where it is known to be none. */
export const refuseAsFraction = (
  basis: Basis,
  form: Form,
  what: string,
  ifIrrational: 'Inexact' | 'OutOfDomain',
): never => {
  if (isIrrational(basis, form)) return refuse(ifIrrational, `${what} is irrational`)
  return form.every(isRational)
    ? refuse('TooLarge', `${what} is a fraction too long to write out`)
    : refuse('Undecided', `${what} is not known to be a fraction`)
}
