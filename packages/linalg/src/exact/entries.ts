import * as F from '@exact-ts/fraction'
import { cleared } from './cleared.js'

/** A dot product takes one gcd of its result, not one for each term. */
const dot = (xs: ReadonlyArray<F.Operand>, ys: ReadonlyArray<F.Operand>): F.Fraction => {
  const [[as, b], [cs, d]] = [cleared(xs), cleared(ys)]
  return F.unsafeMake(
    as.reduce((total, a, k) => total + a * cs[k], 0n),
    b * d,
  )
}

export const FRACTIONS = { zero: F.zero, one: F.one, negate: F.negate, dot }
