import { type Dual3, dual3 } from '@exact-ts/core'
import { guard, twoTo } from '@exact-ts/core/internal'
import { plainPower } from '@exact-ts/integer/internal'
import { isFinite, isInfinite, isZero } from '../classify.js'
import type { Context } from '../Context.js'
import { type Binary, binary, exactly, invalid, tooLarge } from '../flags.js'
import { type Finite, type Float, dyadic, signedZero, topOf, withSign } from '../Float.js'
import { roundFinite } from '../round.js'
import { addOrdered } from './basic.js'

/** The low bits of the quotient that are given: with its sign, they fit 32. */
const QUOTIENT_BITS = 31

/**
 * The exact remainder, by the truncated or the nearest quotient, and that quotient's low bits. A far
 * exponent is reduced by a modular power, so the quotient is never formed.
 */
export const divideExactly = (
  x: Finite,
  y: Finite,
  toNearest: boolean,
): readonly [Finite, number] => {
  if (isZero(x) || topOf(x) < topOf(y) - 1) return [x, 0]
  const exponent = Math.min(x.exponent, y.exponent)
  const divisor = y.significand << BigInt(y.exponent - exponent)
  const modulus = divisor << BigInt(QUOTIENT_BITS)
  const dividend =
    (x.significand * plainPower(2n, BigInt(x.exponent - exponent), modulus)) % modulus
  let [quotient, rest] = [Number(dividend / divisor), dividend % divisor]
  if (toNearest && (2n * rest > divisor || (2n * rest === divisor && quotient % 2 === 1)))
    [quotient, rest] = [quotient + 1, rest - divisor]
  return [
    rest === 0n ? signedZero(x.sign) : dyadic(x.sign < 0 ? -rest : rest, exponent),
    (quotient % twoTo(QUOTIENT_BITS)) * x.sign * y.sign + 0,
  ]
}

const leftOver = (toNearest: boolean): Binary =>
  binary((x, y, context) => {
    if (isInfinite(x) || isZero(y)) return invalid(context)
    return roundFinite(isInfinite(y) ? x : divideExactly(x, y, toNearest)[0], context)
  })

/**
 * The truncated remainder, as `%` gives for `number`s.
 *
 * @example
 * B.rem(B.fromNumber(-5), B.fromNumber(3), B.binary64) // => B.fromNumber(-2)
 */
export const rem: Binary = leftOver(false)

/** IEEE 754's remainder: what is left by the nearest quotient, the even one in a tie. */
export const remainder: Binary = leftOver(true)

/**
 * The floored remainder, which has the sign of the divisor, even when it is zero.
 *
 * @example
 * B.mod(B.fromNumber(-5), B.fromNumber(3), B.binary64) // => B.one
 */
export const mod: Binary = binary((x, y, context) => {
  if (isInfinite(x) || isZero(y)) return invalid(context)
  const rest = isInfinite(y) ? x : divideExactly(x, y, false)[0]
  if (isZero(rest)) return exactly(withSign(rest, y.sign), context)
  return rest.sign === y.sign ? roundFinite(rest, context) : addOrdered(rest, y, context)
})

/** `remainder`, with the sign and the low 31 bits of its quotient. */
export const remquo: Dual3<
  Float,
  Float,
  Context,
  { readonly remainder: Float; readonly quotient: number }
> = dual3(
  guard(
    (x, y, context) => ({
      remainder: remainder(x, y, context),
      quotient: isFinite(x) && isFinite(y) && !isZero(y) ? divideExactly(x, y, true)[1] : 0,
    }),
    ([, , context]) => ({ remainder: tooLarge(context), quotient: 0 }),
  ),
)
