import * as F from '@exact-ts/fraction'
import { bitLength } from '@exact-ts/integer'
import * as Ball from '../../index.js'
import { notNegative, positive } from '../../table/domains.js'
import type { Binary } from '../../table/Entry.js'
import { foresee, fractionOf } from '../../table/foresee.js'
import {
  type Foresight,
  type Known,
  MAX_LOG,
  extreme,
  isFirm,
  isHair,
  quotient,
} from '../../table/Known.js'
import { type Point, isInfinite, isNegative, isWhole, isZero, sizeOf } from '../../table/Point.js'
import * as Gamma from '../gamma.js'
import { upperGamma } from '../integrals.js'
import { VAST_BITS, exactGamma, gamma, gammaDomain } from './gamma.js'

const atEdge = (a: Point, x: Point, precision: number): Foresight | undefined => {
  if (isNegative(x)) return 'OutOfDomain'
  if (isInfinite(x)) return isInfinite(a) && a.sign > 0 ? 'OutOfDomain' : extreme('Zero', 1)
  if (isInfinite(a)) return extreme(a.sign > 0 || x.top <= 0 ? 'Infinite' : 'Zero', 1)
  if (!isZero(x)) return undefined
  return a.sign < 0 || isZero(a) ? extreme('Pole', 1) : foresee(gamma, a, precision)
}

/**
 * Where a vast argument puts it outside the widest range. For x > a, with x ≥ 1 or a ≤ -1, it lies
 * from x^a e^-x / (x + |a| + 1) up to x^a e^-x.
 */
const outOfRange = (a: Point, x: Point): Known | undefined => {
  if (sizeOf(x) > 5e15 && sizeOf(a) * x.top < 1e15) return extreme('Underflow', 1)
  if (Ball.compare(x.like, a.like) !== 1)
    return sizeOf(a) > 1e14 ? extreme('Overflow', 1) : undefined
  if (sizeOf(x) < 1e14 && sizeOf(a) > -2) return undefined
  const log = Ball.sub(Ball.mul(a.like, Ball.logRelative(x.like, 128), 128), x.like, 128)
  if (!isFirm(log)) return undefined
  if (Ball.toNumber(log) < -MAX_LOG) return extreme('Underflow', 1)
  return Ball.toNumber(log) > MAX_LOG + Math.max(0, a.top, x.top)
    ? extreme('Overflow', 1)
    : undefined
}

/**
 * For a negative a, it is below x^a / -a by a part less than 2 x^(min(-a, 1) / 2). That quotient can
 * be a float only where x and x^a are powers of two.
 */
const nearPole = (a: Point, x: Point, precision: number): Known | undefined => {
  if (!isNegative(a) || x.bits !== 1) return undefined
  if (!isHair((Math.min(-sizeOf(a), 1) * x.top) / 2, precision + a.bits)) return undefined
  const twos = Ball.mulInteger(a.like, x.exponent, Infinity)
  return Ball.isInteger(twos) && Ball.top(twos) <= 52
    ? quotient(1n, a.significand, Ball.toNumber(twos) - a.exponent, -1)
    : undefined
}

/** The part of the integral below x is less than x^a / a. */
const nearComplete = (a: Point, x: Point, precision: number): Known | undefined => {
  if (!isWhole(a) || a.top > VAST_BITS) return undefined
  const complete = exactGamma(fractionOf(a.like), precision)?.numerator
  if (complete === undefined) return undefined
  const bits = bitLength(complete)
  return isHair(sizeOf(a) * x.top - bits, precision + bits)
    ? quotient(complete, 1n, 0, -1)
    : undefined
}

/** The upper incomplete gamma function Γ(a, x). */
export const gammaInc: Binary = {
  arity: 2,
  domain: (a, x) => (Ball.isExactZero(x) ? positive(a) : notNegative(x)),
  exact: (a, x) => (F.isZero(x) ? exactGamma(a) : undefined),
  edge: atEdge,
  shortcut: (a, x, precision) =>
    outOfRange(a, x) ?? nearPole(a, x, precision) ?? nearComplete(a, x, precision),
  formula: (a, x, w) =>
    Ball.isExactZero(x)
      ? Gamma.gamma(a, w)
      : upperGamma(a, x, gammaDomain(a) === 'pole' ? -Ball.toNumber(a) : undefined, w),
}
