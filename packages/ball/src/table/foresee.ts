import type { Fraction } from '@exact-ts/fraction'
import { fromCoprime } from '@exact-ts/fraction/internal'
import * as Ball from '../index.js'
import type { Binary, NearZero, Unary } from './Entry.js'
import { type Foresight, type Known, MAX_LOG, extreme, integer, isHair, quotient } from './Known.js'
import { type Point, isInfinite, isZero, signedSignificand, sizeOf } from './Point.js'

// What every floating-point format asks of an entry before it rounds. `precision` is in bits.

/** For an exact ball that is an integer or has an odd midpoint. */
export const fractionOf = (x: Ball.Ball): Fraction =>
  x.exp < 0 ? fromCoprime(x.mid, 1n << BigInt(-x.exp)) : fromCoprime(Ball.midAt(x, 0), 1n)

/** The `exact` cases that a format can meet lie at integers, halves and quarters below 2^64. */
const isPlain = (x: Point): boolean => x.exponent >= (x.radix === 2 ? -2 : 0) && x.top <= 64

/** A function that is 0 at 0 keeps its side. */
const exactAt = (x: Point, value: Fraction | undefined): Known | undefined =>
  value &&
  (value.numerator === 0n && isZero(x)
    ? extreme('Zero', x.sign)
    : quotient(value.numerator, value.denominator, 0, 0))

/** The value at infinity, or with `isReached` false, very near it. */
const atLimit = (limit: number, isReached: boolean, lean: number): Foresight => {
  if (limit === 0) return extreme(isReached ? 'Zero' : 'Underflow', 1 / limit)
  if (Number.isFinite(limit)) return integer(limit, lean)
  return Number.isNaN(limit) ? 'OutOfDomain' : extreme(isReached ? 'Infinite' : 'Overflow', limit)
}

const firstTerm = (x: Point, { power, order, lean, factor = 1 }: NearZero): Known => {
  const m = signedSignificand(x)
  const [top, bottom] = [power > 0 ? m : 1n, power < 0 ? m : 1n]
  const side = order === 1 ? lean * x.sign : lean
  return factor === 1
    ? quotient(top, bottom, power * x.exponent, side)
    : quotient(BigInt(2 * factor) * top, 2n * bottom, power * x.exponent, side)
}

export const foresee = (entry: Unary, x: Point, precision: number): Foresight => {
  const { limits, approach, nearZero } = entry
  const limit = limits?.[x.sign < 0 ? 0 : 1] ?? NaN
  if (isInfinite(x)) return atLimit(limit, true, 0)
  const verdict = entry.domain?.(x.like)
  const side = verdict === 'pole' && entry.pole?.(x)
  if (side) return extreme('Pole', side)
  if (verdict === 'pole' || verdict === 'outside') return 'OutOfDomain'
  const exact = isPlain(x) && exactAt(x, entry.exact?.(fractionOf(x.like), precision))
  if (exact) return exact
  if (nearZero && isHair(nearZero.order * x.top, precision + x.bits)) return firstTerm(x, nearZero)
  if (approach && x.top > 1) {
    const rate = approach.rate(sizeOf(x))
    if (limit && Number.isFinite(limit) ? isHair(-rate * Math.LOG2E, precision) : rate > MAX_LOG)
      return atLimit(limit, false, approach.lean ?? -1)
  }
  return entry.shortcut?.(x, precision) ?? ((w) => entry.formula(x.at(w), w))
}

export const foreseeBinary = (entry: Binary, x: Point, y: Point, precision: number): Foresight => {
  const atEdge = !Number.isFinite(x.top + y.top) && entry.edge?.(x, y, precision)
  if (atEdge) return atEdge
  const verdict = entry.domain?.(x.like, y.like)
  if (verdict === 'pole' || verdict === 'outside' || isInfinite(x) || isInfinite(y))
    return 'OutOfDomain'
  return (
    entry.shortcut?.(x, y, precision) ??
    (isPlain(x) && isPlain(y)
      ? exactAt(x, entry.exact?.(fractionOf(x.like), fractionOf(y.like)))
      : undefined) ??
    ((w) => entry.formula(x.at(w), y.at(w), w))
  )
}
