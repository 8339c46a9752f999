import * as Ball from '@exact-ts/ball'
import type { Dual3 } from '@exact-ts/core'
import { checkChoice } from '@exact-ts/core/internal'
import { div } from '../arithmetic/basic.js'
import { times } from '../arithmetic/dyadic.js'
import { divideExactly } from '../arithmetic/remainders.js'
import { settle } from '../settle.js'
import { isInfinite, isNaN, isUnit, isZero } from '../classify.js'
import { type Context, checkContext } from '../Context.js'
import { type Ordered, exactly, invalid, orNaN3, pole, propagate } from '../flags.js'
import {
  type Finite,
  type Float,
  checkFloat,
  dyadic,
  fromInteger,
  signedOne,
  signedZero,
  topOf,
  withSign,
} from '../Float.js'
import { byMagnitude } from '../order.js'
import { hairBits, nudged, roundFinite } from '../round.js'
import { isTiny } from './shortcuts.js'
import { isPastOne } from './trigonometric.js'

/** A right angle is 90 degrees, or 100 grads. */
export type AngleUnit = 'degrees' | 'grads'

/** A function of a float, with angles in a unit other than the radian. */
export type InUnit = Dual3<Float, AngleUnit, Context, Float>

const inUnit = (body: (x: Ordered, rightAngle: Finite, context: Context) => Float): InUnit =>
  orNaN3((x, unit, context) => {
    checkFloat(x)
    checkContext(context)
    checkChoice('the unit', unit, ['degrees', 'grads'])
    return isNaN(x)
      ? propagate([x], context)
      : body(x, fromInteger(unit === 'degrees' ? 90n : 100n), context)
  })

const radiansPer = (rightAngle: Finite, w: number): Ball.Ball =>
  Ball.div(Ball.shift(Ball.pi(w), -1), Ball.of(rightAngle), w)

const converting = (scale: typeof Ball.mul): InUnit =>
  inUnit((x, rightAngle, context) =>
    isInfinite(x) || isZero(x)
      ? exactly(x, context)
      : settle(context, [x], (w) => scale(Ball.of(x), radiansPer(rightAngle, w), w)),
  )

/**
 * An angle in the unit, as radians.
 *
 * @example
 * B.toRadians(B.fromNumber(180), 'degrees', B.binary64) // => B.fromNumber(Math.PI)
 */
export const toRadians: InUnit = converting(Ball.mul)

/** An angle in radians, in the unit. */
export const fromRadians: InUnit = converting(Ball.div)

/** Whether an angle is one `parts`-th of a right angle. */
const isPart = (angle: Finite, parts: bigint, rightAngle: Finite): boolean =>
  byMagnitude(times(angle, fromInteger(parts)), rightAngle) === 0

/** The angle is reduced exactly. By Niven's theorem a sine is rational only where it is 0, ±1/2 or ±1. */
const sineAhead = (quarters: number): InUnit =>
  inUnit((x, rightAngle, context) => {
    if (isInfinite(x)) return invalid(context)
    const [rest, turns] = divideExactly(x, rightAngle, true)
    const quadrant = (turns + quarters) & 3
    const sign = quadrant < 2 ? 1 : -1
    if (quadrant % 2 === 0) {
      if (isZero(rest)) return exactly(signedZero(quarters === 0 ? x.sign : 1), context)
      if (isPart(rest, 3n, rightAngle))
        return roundFinite(dyadic(BigInt(sign * rest.sign), -1), context)
    } else {
      if (isZero(rest)) return roundFinite(signedOne(sign), context)
      if (isTiny(rest, 2, context)) return nudged(signedOne(sign), -1, context)
    }
    return settle(context, [x], (w) =>
      Ball.withSignOf(
        Ball.cosSin(Ball.mul(Ball.of(rest), radiansPer(rightAngle, w), w), w)[1 - (quadrant % 2)],
        sign,
      ),
    )
  })

/**
 * The sine of an angle in the unit, rounded once.
 *
 * @example
 * B.sinIn(B.fromNumber(30), 'degrees', B.binary64) // => B.fromNumber(0.5)
 */
export const sinIn: InUnit = sineAhead(0)

export const cosIn: InUnit = sineAhead(1)

export const tanIn: InUnit = inUnit((x, rightAngle, context) => {
  if (isInfinite(x)) return invalid(context)
  const [rest, turns] = divideExactly(x, rightAngle, true)
  const isTurned = turns % 2 !== 0
  if (isZero(rest))
    return isTurned
      ? pole((turns & 3) === 1 ? 1 : -1, context)
      : exactly(signedZero((turns & 3) === 0 ? x.sign : -x.sign), context)
  if (isPart(rest, 2n, rightAngle))
    return roundFinite(signedOne(isTurned ? -rest.sign : rest.sign), context)
  return settle(context, [x], (w) => {
    const [cos, sin] = Ball.cosSin(Ball.mul(Ball.of(rest), radiansPer(rightAngle, w), w), w)
    return isTurned ? Ball.negate(Ball.div(cos, sin, w)) : Ball.div(sin, cos, w)
  })
})

const sixths = (count: number, rightAngle: Finite, context: Context): Float =>
  div(times(fromInteger(BigInt(count)), rightAngle), fromInteger(6n), context)

/** The arcsine in sixths of a right angle, where that is whole. */
const rationalArcsine = (x: Finite): number | undefined =>
  isZero(x) ? 0 : x.precision > 1 || x.exponent < -1 ? undefined : x.sign * (isUnit(x) ? 6 : 2)

const settleAngle = (
  x: Finite,
  inverse: typeof Ball.atan,
  rightAngle: Finite,
  context: Context,
): Float =>
  settle(context, [x], (w) => Ball.div(inverse(Ball.of(x), w), radiansPer(rightAngle, w), w))

/** The arcsine, in the unit. */
export const asinIn: InUnit = inUnit((x, rightAngle, context) => {
  if (isInfinite(x) || isPastOne(x)) return invalid(context)
  const exact = rationalArcsine(x)
  if (exact === undefined) return settleAngle(x, Ball.asin, rightAngle, context)
  return exact === 0 ? exactly(x, context) : sixths(exact, rightAngle, context)
})

export const acosIn: InUnit = inUnit((x, rightAngle, context) => {
  if (isInfinite(x) || isPastOne(x)) return invalid(context)
  const exact = rationalArcsine(x)
  if (exact !== undefined) return sixths(6 - exact, rightAngle, context)
  return -topOf(x) > hairBits(context, rightAngle)
    ? nudged(rightAngle, x.sign < 0 ? 1 : -1, context)
    : settleAngle(x, Ball.acos, rightAngle, context)
})

export const atanIn: InUnit = inUnit((x, rightAngle, context) => {
  if (isZero(x)) return exactly(x, context)
  if (isInfinite(x) || isUnit(x)) return sixths(x.sign * (isUnit(x) ? 3 : 6), rightAngle, context)
  return topOf(x) > hairBits(context, rightAngle) + 2
    ? nudged(withSign(rightAngle, x.sign), -1, context)
    : settleAngle(x, Ball.atan, rightAngle, context)
})
