import { type Finite, one, sqrt } from '@exact-ts/float'
import { dyadic, working } from '@exact-ts/float/internal'
import { type Sum, add, inUnits, mul, roundSum, scaled, sizeOf, sub, sumOf } from './Sum.js'

// Short numbers that round, in every mode and with the same flags, as some long or irrational ones do.

/**
 * A number that rounds as x / y does, to this precision or less. The quotient is within a unit of a
 * whole number that is longer than the precision, and an exact product tells on which side.
 */
export const quotientStandIn = (x: Sum, y: Sum, precision: number): Sum => {
  if (x.length === 0) return x
  const unit = sizeOf(x) - sizeOf(y) - precision - 4
  const cut = sizeOf(y) - precision - 16
  const [dividend, divisor] = [inUnits(x, cut + unit - 4), inUnits(y, cut)]
  const nearest = sumOf(dyadic((dividend / divisor + 8n) >> 4n, unit))
  const [rest] = sub(x, mul(nearest, y))
  return rest === undefined
    ? nearest
    : add(nearest, [dyadic(BigInt(rest.sign * y[0].sign), unit - 1)])
}

/** A number that rounds as the square root of x does, to this precision or less. */
export const rootStandIn = (x: Sum, precision: number): Sum => {
  if (x.length === 0) return x
  const half = Math.floor(sizeOf(x) / 2)
  const even = scaled(x, -2 * half)
  // The square of a number of some bits has twice as many, so cutting to those moves no root past it.
  const bits = precision + 2
  const low = sumOf(
    sqrt(roundSum(even, working(2 * bits, 'floor')), working(bits, 'floor')) as Finite,
  )
  const isExact = sub(even, mul(low, low)).length === 0
  return scaled(isExact ? low : add(low, scaled([one], -bits - 2)), half)
}
