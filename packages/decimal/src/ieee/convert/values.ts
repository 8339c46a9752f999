import { type Dual, MAX_DIGITS, dual } from '@exact-ts/core'
import { type Result, fallible, guard, outOfDomain, right, tooLarge } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import {
  checkContext as checkBinaryContext,
  checkFloat,
  orNaN2,
  shortestDigits,
  significantDigits,
  timesPower,
  topOf,
  withSign as withFloatSign,
} from '@exact-ts/float/internal'
import { abs } from '@exact-ts/integer'
import { power } from '@exact-ts/integer/internal'
import { type Decimal as Everyday, type Operand, lift, make } from '../../Decimal.js'
import { digitsIn } from '../../internal/digits.js'
import { type Context, WIDEST, checkContext } from '../Context.js'
import {
  type Decimal,
  type Finite,
  checkDecimal,
  finite,
  isFinite,
  isNaN,
  signedCoefficient,
} from '../Decimal.js'
import { exactly, guarded, orInvalid2, tooLarge as pastLimits } from '../flags.js'
import { equals } from '../order.js'
import { fit, needFullPrecision } from '../round.js'

/**
 * An everyday decimal, exactly.
 *
 * @example
 * G.toSciString(G.fromDecimal(D.unsafeMake(1990, -2))) // => '19.90'
 */
export const fromDecimal = (x: Operand): Finite =>
  finite(lift(x).coefficient < 0n ? -1 : 1, abs(lift(x).coefficient), lift(x).exponent)

/**
 * The everyday decimal. `OutOfDomain` for an infinity or a NaN; `TooLarge` past `MAX_DECIMAL_EXPONENT`.
 *
 * @example
 * G.toDecimal(G.fromString('19.90', G.decimal32)) // => D.make(1990, -2)
 */
export const toDecimal = fallible((x: Decimal): Result<Everyday> =>
  isFinite(x)
    ? make(signedCoefficient(x), x.exponent)
    : outOfDomain(`${isNaN(x) ? 'NaN' : 'an infinity'} has no exact value`),
)

/** A bound on the digits of a float's exact decimal. */
const exactLength = (x: B.Finite): number =>
  x.exponent < 0 ? 0.7 * -x.exponent + 0.31 * x.precision : 0.31 * topOf(x)

const exactOf = ({ sign, significand, exponent }: B.Finite): Finite =>
  exponent < 0
    ? finite(sign, significand * power(5n, BigInt(-exponent)), exponent)
    : finite(sign, significand << BigInt(exponent), 0)

/**
 * A float's exact value. `TooLarge` past `MAX_DIGITS`.
 *
 * @example
 * pipe(G.fromFloatExact(B.fromNumber(0.375)), E.map(G.toSciString)) // => E.right('0.375')
 */
export const fromFloatExact = fallible((x: B.Float): Result<Decimal> => {
  if (!B.isFinite(x)) return right(x)
  return exactLength(x) > MAX_DIGITS
    ? tooLarge(`the exact decimal would have more than ${MAX_DIGITS} digits`)
    : right(exactOf(x))
})

/**
 * A float, rounded once.
 *
 * @example
 * G.toSciString(G.fromFloat(B.fromNumber(0.1), G.context({ precision: 20 }))) // => '0.10000000000000000555'
 */
export const fromFloat: Dual<B.Float, Context, Decimal> = orInvalid2((x, context) => {
  checkFloat(x)
  checkContext(context)
  return guarded(context, () => {
    if (!B.isFinite(x)) return exactly(x, context)
    if (exactLength(x) <= Math.min(MAX_DIGITS, context.precision + x.precision + 100))
      return fit(exactOf(x), context)
    needFullPrecision(context)
    // Rounding by `zeroFiveUp`, with digits to spare, keeps all that a second rounding needs.
    const [digits, first] = significantDigits(x, context.precision + 2, 'zeroFiveUp')
    return fit(finite(x.sign, abs(digits), first - context.precision - 1), context)
  })
})

/**
 * The shortest decimal that reads back as a float under its binary context.
 *
 * @example
 * G.toSciString(G.fromFloatShortest(B.fromNumber(0.1), B.binary64)) // => '0.1'
 */
export const fromFloatShortest: Dual<B.Float, B.Context, Decimal> = dual(
  guard(
    (x, context) => {
      checkFloat(x)
      checkBinaryContext(context)
      if (!B.isFinite(x)) return x
      if (B.isZero(x)) return finite(x.sign, 0n, 0)
      const [digits, first] = shortestDigits(x, context)
      return finite(x.sign, abs(digits), first + 1 - digitsIn(abs(digits)))
    },
    ([, context]) => B.div(B.zero, B.zero, context) as B.NotANumber,
  ),
)

/**
 * The float, rounded once to a binary context.
 *
 * @example
 * B.toNumber(G.toFloat(G.fromString('0.1', G.decimal32), B.binary32)) // => Math.fround(0.1)
 */
export const toFloat: Dual<Decimal, B.Context, B.Float> = orNaN2((x, context) => {
  checkDecimal(x)
  checkBinaryContext(context)
  return isFinite(x)
    ? timesPower(
        withFloatSign(B.fromInteger(x.coefficient), x.sign),
        B.one,
        10,
        x.exponent,
        context,
      )
    : x
})

/**
 * The same value as a float: `Inexact` if it is not one, and `TooLarge` past `MAX_DIGITS`.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * pipe(G.toFloatExact(n('0.375')), E.map(B.toNumber)) // => E.right(0.375)
 * pipe(G.toFloatExact(n('0.1')), E.mapLeft((error) => error._tag)) // => E.left('Inexact')
 */
export const toFloatExact = fallible((x: Decimal): Result<B.Float> => {
  const digits =
    isFinite(x) && x.coefficient !== 0n ? digitsIn(x.coefficient) + Math.max(0, x.exponent) : 1
  if (digits > MAX_DIGITS)
    return tooLarge(`the exact float would have more than ${MAX_DIGITS} digits`)
  return B.trap(B.context({ precision: B.digitsToBits(digits) }), ['inexact'], (exact) =>
    toFloat(x, exact),
  )
})

/**
 * The float with the fewest bits that reads back as x, to nearest, at the context's precision or x's own.
 *
 * @example
 * B.toNumber(G.toFloatShortest(G.fromString('0.1', G.decimal32), G.context({ precision: 1 }))) // => 0.125
 */
export const toFloatShortest: Dual<Decimal, Context, B.Float> = dual(
  guard(
    (x, context) => {
      checkDecimal(x)
      checkContext(context)
      if (!isFinite(x)) return x
      const precision = Math.max(Math.min(context.precision, MAX_DIGITS), digitsIn(x.coefficient))
      const reader: Context = {
        precision,
        rounding: 'halfEven',
        emin: -2 * WIDEST,
        emax: 2 * WIDEST,
        clamp: false,
      }
      const readingBack = (bits: number): B.Float | undefined =>
        (['halfEven', 'expand'] as const)
          .map((rounding) => toFloat(x, B.context({ precision: bits, rounding })))
          .find((y) => equals(fromFloat(y, reader), x))
      let [tooFew, enough] = [1, B.digitsToBits(precision)]
      while (enough - tooFew > 1) {
        const bits = (tooFew + enough) >> 1
        if (readingBack(bits)) enough = bits
        else tooFew = bits
      }
      return readingBack(enough) as B.Float
    },
    ([, context]) => pastLimits(context) as B.Float,
  ),
)
