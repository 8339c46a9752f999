import * as Table from '@exact-ts/ball/table'
import type { Dual3 } from '@exact-ts/core'
import { checkChoice } from '@exact-ts/core/internal'
import { divideExactly } from '../arithmetic/remainders.js'
import { isInfinite, isNaN, isZero } from '../classify.js'
import { type Context, checkContext } from '../Context.js'
import { type Ordered, type Unary, invalid, orNaN3, propagate, unary } from '../flags.js'
import { type Float, checkFloat, dyadic, signedZero } from '../Float.js'
import { roundEntry } from '../rounded.js'

/** A right angle is 90 degrees, or 100 grads. */
export type AngleUnit = 'degrees' | 'grads'

/**
 * A function of a float, with angles in a unit other than the radian.
 *
 * @param x
 * @param unit
 * @param context
 */
export type InUnit = Dual3<Float, AngleUnit, Context, Float>

type OfHalfTurn = (x: Ordered, halfTurn: number, context: Context) => Float

const inUnit = (body: OfHalfTurn): InUnit =>
  orNaN3((x, unit, context) => {
    checkFloat(x)
    checkContext(context)
    checkChoice('the unit', unit, ['degrees', 'grads'])
    return isNaN(x) ? propagate([x], context) : body(x, unit === 'degrees' ? 180 : 200, context)
  })

const roundedIn = (entry: (halfTurn: number) => Table.Unary): InUnit =>
  inUnit((x, halfTurn, context) => roundEntry(entry(halfTurn), x, context))

/**
 * An angle in the unit, as radians.
 *
 * @example
 * B.toRadians(B.fromNumber(180), 'degrees', B.binary64) // => B.fromNumber(Math.PI)
 */
export const toRadians: InUnit = roundedIn(Table.toRadians)

/** An angle in radians, in the unit. */
export const fromRadians: InUnit = roundedIn(Table.fromRadians)

/** Takes the nearest number of right angles off exactly. `signOfZero` is IEEE 754's, where nothing is left. */
const periodic =
  (
    entry: (rightAngles: number, halfTurn: number) => Table.Unary,
    ahead: number,
    signOfZero: (sign: number, rightAngles: number) => number,
  ): OfHalfTurn =>
  (x, halfTurn, context) => {
    if (isInfinite(x)) return invalid(context)
    const [rest, turns] = divideExactly(x, dyadic(BigInt(halfTurn), -1), true)
    return roundEntry(
      entry((turns + ahead) & 3, halfTurn),
      isZero(rest) ? signedZero(signOfZero(x.sign, turns & 3)) : rest,
      context,
    )
  }

const sine = periodic(Table.sinAfter, 0, (sign) => sign)

const cosine = periodic(Table.sinAfter, 1, () => 1)

const tangent = periodic(Table.tanAfter, 0, (sign, turns) => (turns === 0 ? sign : -sign))

/**
 * The sine of an angle in the unit, rounded once.
 *
 * @example
 * B.sinIn(B.fromNumber(30), 'degrees', B.binary64) // => B.fromNumber(0.5)
 */
export const sinIn: InUnit = inUnit(sine)

/**
 * The cosine of an angle in the unit, rounded once. It is exactly 0 at an odd number of right
 * angles.
 */
export const cosIn: InUnit = inUnit(cosine)

/**
 * The tangent of an angle in the unit, rounded once. At an odd number of right angles it is
 * infinite, with `divisionByZero`.
 */
export const tanIn: InUnit = inUnit(tangent)

/**
 * sin(πx), rounded once. At an integer it is a zero with the sign of x.
 *
 * @example
 * B.sinPi(B.fromNumber(-3), B.binary64) // => B.negativeZero
 */
export const sinPi: Unary = unary((x, context) => sine(x, 1, context))

/**
 * cos(πx), rounded once. Its zeros are positive.
 *
 * @example
 * B.cosPi(B.fromNumber(1.5), B.binary64) // => B.zero
 */
export const cosPi: Unary = unary((x, context) => cosine(x, 1, context))

/**
 * tan(πx), rounded once. Its zeros and infinities are those of `sinPi` over `cosPi`.
 *
 * @example
 * B.tanPi(B.fromNumber(1.5), B.binary64) // => B.negativeInfinity
 */
export const tanPi: Unary = unary((x, context) => tangent(x, 1, context))

/** The arcsine, in the unit. */
export const asinIn: InUnit = roundedIn(Table.asinIn)

/** The arccosine, in the unit: from 0 to two right angles. It is NaN for |x| > 1. */
export const acosIn: InUnit = roundedIn(Table.acosIn)

/** The arctangent, in the unit. At the infinities it is exactly a right angle, with their sign. */
export const atanIn: InUnit = roundedIn(Table.atanIn)
