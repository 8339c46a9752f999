import { MAX_DIGITS } from '@exact-ts/core'
import { raise } from '@exact-ts/core/internal'
import * as Ball from '@exact-ts/ball'
import { giveUp } from '@exact-ts/ball'
import { timesPowerOfTen, reduced } from '@exact-ts/fraction/internal'
import { abs } from '@exact-ts/integer'
import { floorRoot, power, powerBits } from '@exact-ts/integer/internal'
import { fromQuotient } from '../../Decimal.js'
import { digitsIn, stripZeros } from '../../internal/digits.js'
import { isWhole, wholeOf } from '../arithmetic/quantum.js'
import type { Context } from '../Context.js'
import {
  type Decimal,
  type Finite,
  adjusted,
  finite,
  infinite,
  isFinite,
  isInfinite,
  isZero,
  one,
  signedCoefficient,
  withSign,
} from '../Decimal.js'
import { type Binary, INEXACT, UNDERFLOW, binary, exactly, invalid, padded } from '../flags.js'
import { byValue } from '../order.js'
import { fit, needFullPrecision } from '../round.js'
import { settleExp, toBall } from './settle.js'

/** Past this many digits either way, an exponent gives no exact power of anything but 1. */
const MAX_EXACT_EXPONENT_DIGITS = 17

/** |x|^y, without trailing zeros, if it is a decimal not much longer than the precision. */
const exactPower = (x: Finite, y: Finite, { precision }: Context): Finite | undefined => {
  const [coefficient, zeros] = stripZeros(x.coefficient, Infinity)
  const exponent = BigInt(x.exponent + zeros)
  if (coefficient === 1n && exponent === 0n) return one
  if (Math.abs(adjusted(y)) > MAX_EXACT_EXPONENT_DIGITS) return undefined
  const { numerator, denominator } = timesPowerOfTen(signedCoefficient(y), y.exponent)
  const root = floorRoot(coefficient, denominator)
  if (exponent % denominator !== 0n || power(root, denominator) !== coefficient) return undefined
  const base = fromQuotient(numerator < 0n ? reduced(1n, root) : reduced(root, 1n), 0)
  const digits =
    base === undefined ? Infinity : powerBits(base.coefficient, abs(numerator)) * Math.log10(2)
  if (base === undefined || digits > precision + 5) return undefined
  if (digits > MAX_DIGITS) giveUp()
  return finite(
    1,
    power(base.coefficient, abs(numerator)),
    Number((exponent / denominator) * numerator + BigInt(base.exponent) * abs(numerator)),
  )
}

const withZeros = (x: Finite, zeros: number): Finite =>
  zeros <= 0 ? x : finite(x.sign, padded(x.coefficient, zeros), x.exponent - zeros)

/** The specification calls a power with an exponent that is not whole inexact, even where it is not. */
const calledInexact = (x: Finite, context: Context): Decimal => {
  needFullPrecision(context)
  const result = fit(withZeros(x, context.precision + 1 - digitsIn(x.coefficient)), context)
  raise(
    context,
    adjusted(x) < context.emin ? INEXACT | UNDERFLOW : INEXACT,
    context.recorder?.lastRounding ?? 0,
  )
  return result
}

const isOdd = (y: Finite): boolean => y.exponent <= 0 && wholeOf(y) % 2n !== 0n

/**
 * x^y, rounded once in the context's mode. 0^0 is invalid. Work follows the result, not the precision.
 *
 * @example
 * G.toSciString(G.pow(G.fromInteger(2n), G.fromInteger(117n), G.context({ precision: 999_999_999 }))) // => '166153499473114484112975882535043072'
 */
export const pow: Binary = binary((x, y, context) => {
  if (isZero(y)) return isZero(x) ? invalid(context) : exactly(one, context)
  const isInteger = isFinite(y) && isWhole(y)
  if (x.sign < 0 && !isInteger && !isZero(x)) return invalid(context)
  const sign = x.sign < 0 && isInteger && isOdd(y) ? -1 : 1
  const versusOne = byValue(withSign(x, 1), one)
  if (isInfinite(x) || isInfinite(y) || isZero(x)) {
    return versusOne === 0
      ? calledInexact(one, context)
      : exactly(versusOne === y.sign ? infinite(sign) : finite(sign, 0n, 0), context)
  }
  const exact = exactPower(x, y, context)
  if (exact === undefined)
    return settleExp(sign, context, [x, y], (w) =>
      Ball.mul(toBall(y, w), Ball.logRelative(toBall(withSign(x, 1), w), w), w),
    )
  if (!isInteger) return calledInexact(exact, context)
  // A whole power keeps the zeros that multiplying would give it, as far as the precision goes.
  const [, spare] = stripZeros(x.coefficient, Infinity)
  const zeros = y.sign < 0 || spare === 0 ? 0 : spare * Number(`${y.coefficient}e${y.exponent}`)
  return fit(
    withSign(
      withZeros(exact, Math.min(zeros, context.precision + 1 - digitsIn(exact.coefficient))),
      sign,
    ),
    context,
  )
})
