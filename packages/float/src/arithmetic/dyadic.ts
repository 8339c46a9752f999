import { bitLength } from '@exact-ts/integer'
import {
  type Finite,
  type Sign,
  dyadic,
  finite,
  negated,
  signedSignificand,
  signedZero,
} from '../Float.js'

/** The exact sum. It is as long as the exponents are far apart. Two zeros add as in `halfEven`. */
export const plus = (x: Finite, y: Finite): Finite => {
  if (x.precision === 0 || y.precision === 0)
    return y.precision !== 0 ? y : x.precision !== 0 ? x : signedZero(x.sign + y.sign)
  const [high, low] = x.exponent < y.exponent ? [y, x] : [x, y]
  return dyadic(
    (signedSignificand(high) << BigInt(high.exponent - low.exponent)) + signedSignificand(low),
    low.exponent,
  )
}

export const minus = (x: Finite, y: Finite): Finite => plus(x, negated(y))

/** The exact product, whose exponent may be out of range. */
export const times = (x: Finite, y: Finite): Finite => {
  const significand = x.significand * y.significand
  const sign = (x.sign * y.sign) as Sign
  return significand === 0n
    ? signedZero(sign)
    : finite(sign, significand, x.exponent + y.exponent, bitLength(significand))
}
