import * as Ball from '@exact-ts/ball'
import { MAX_EXPONENT, type RoundingMode } from '@exact-ts/core'
import { power, twosIn } from '@exact-ts/integer/internal'
import { times } from '../arithmetic/dyadic.js'
import { toWhole } from '../arithmetic/parts.js'
import { settle } from '../settle.js'
import { isZero } from '../classify.js'
import { type Context, working } from '../Context.js'
import { exactly } from '../flags.js'
import {
  type Finite,
  type Float,
  fromInteger,
  one,
  shifted,
  signedSignificand,
  topOf,
} from '../Float.js'
import { overflowed, roundQuotient, underflowed } from '../round.js'

/** x / y · radix^k, rounded once, for a regular y. A vast k costs only its logarithm. */
export const timesPower = (
  x: Finite,
  y: Finite,
  radix: number,
  k: number,
  context: Context,
): Float => {
  if (isZero(x)) return exactly(x, context)
  const size = topOf(x) - topOf(y) + k * Math.log2(radix)
  if (Math.abs(size) > 1.1 * MAX_EXPONENT)
    return size > 0 ? overflowed(x.sign, context) : underflowed(x.sign, context)
  const twos = twosIn(BigInt(radix))
  const [odd, count, scaled] = [BigInt(radix >> twos), BigInt(Math.abs(k)), shifted(x, twos * k)]
  // A longer power cannot cancel against the operands, nor leave a result that is short.
  if (odd === 1n || Math.abs(k) <= context.precision + x.precision + y.precision + 64) {
    const factor = fromInteger(power(odd, count))
    return k < 0
      ? roundQuotient(scaled, times(y, factor), 0, context)
      : roundQuotient(times(scaled, factor), y, 0, context)
  }
  return settle(context, [x, y], (w) =>
    (k < 0 ? Ball.div : Ball.mul)(
      Ball.div(Ball.of(scaled), Ball.of(y), w),
      Ball.powInteger(Ball.integer(odd), count, w),
      w,
    ),
  )
}

/** For a whole x that is known to be of modest size. */
export const wholeToBigInt = (x: Finite): bigint => signedSignificand(x) << BigInt(x.exponent)

/**
 * x · radix^k, rounded to an integer, which must be of modest size. Rounding to odd with two bits to
 * spare keeps all that a second rounding needs to know.
 */
export const scaledInteger = (x: Finite, radix: number, k: number, mode: RoundingMode): bigint => {
  const bits = Math.max(0, Math.ceil(topOf(x) + k * Math.log2(radix))) + 8
  return isZero(x)
    ? 0n
    : wholeToBigInt(
        toWhole(timesPower(x, one, radix, k, working(bits, 'zeroFiveUp')) as Finite, mode),
      )
}

/** The k with radix^k ≤ |x| < radix^(k+1), for a regular x. */
export const magnitudeOf = (x: Finite, radix: number): number => {
  let exponent = Math.floor(Ball.log2Size(Ball.of(x)) / Math.log2(radix))
  const leading = (): number => Math.abs(Number(scaledInteger(x, radix, -exponent, 'trunc')))
  for (let digit = leading(); digit === 0 || digit >= radix; digit = leading())
    exponent += digit === 0 ? -1 : 1
  return exponent
}

/** `count` significant decimal digits of a regular x, with its sign, and the power of ten that the first is worth. */
export const significantDigits = (
  x: Finite,
  count: number,
  mode: RoundingMode,
): readonly [digits: bigint, exponent: number] => {
  const exponent = magnitudeOf(x, 10)
  const digits = scaledInteger(x, 10, count - 1 - exponent, mode)
  // Rounding up may carry into one more digit, as 9.99 does into 10.0.
  const carried = twosIn(digits) === count && digits * BigInt(x.sign) === power(10n, BigInt(count))
  return carried ? [digits / 10n, exponent + 1] : [digits, exponent]
}
