import type { Dual4 } from '@exact-ts/core'
import { bitLength } from '@exact-ts/integer'
import { squareRoot } from '@exact-ts/integer/internal'
import { digitsIn, stripZeros } from '../../internal/digits.js'
import { type Context, checkContext } from '../Context.js'
import {
  type Decimal,
  type Finite,
  type Ordered,
  adjusted,
  checkDecimal,
  finite,
  infinite,
  isFinite,
  isInfinite,
  isNaN,
  isSignalling,
  isZero,
  signedCoefficient,
  withSign,
} from '../Decimal.js'
import {
  type Binary,
  type Unary,
  binary,
  exactly,
  guarded,
  invalid,
  orInvalid4,
  padded,
  propagate,
  unary,
} from '../flags.js'
import { fit, fitSticky, needFullPrecision } from '../round.js'

const addFinite = (first: Finite, second: Finite, context: Context): Decimal => {
  const [x, low] = first.exponent < second.exponent ? [second, first] : [first, second]
  // An operand that lies wholly below the digits that can count stands in for any other there.
  const floor = isZero(x)
    ? -Infinity
    : Math.min(x.exponent, adjusted(x) - context.precision - 1) - 1
  const y =
    low.exponent < floor && (isZero(low) || adjusted(low) < floor)
      ? finite(low.sign, isZero(low) ? 0n : 1n, floor)
      : low
  const total = padded(signedCoefficient(x), x.exponent - y.exponent) + signedCoefficient(y)
  if (total !== 0n)
    return fit(finite(total < 0n ? -1 : 1, total < 0n ? -total : total, y.exponent), context)
  return fit(
    finite(x.sign === y.sign ? x.sign : context.rounding === 'floor' ? -1 : 1, 0n, y.exponent),
    context,
  )
}

const addOrdered = (x: Ordered, y: Ordered, context: Context): Decimal => {
  if (isFinite(x) && isFinite(y)) return addFinite(x, y, context)
  return isInfinite(x) && isInfinite(y) && x.sign !== y.sign
    ? invalid(context)
    : exactly(isInfinite(x) ? x : y, context)
}

/**
 * x + y, rounded once. An exact sum keeps the lesser exponent. Infinities of opposite signs are
 * invalid.
 *
 * @example
 * G.toSciString(G.add(G.fromString('1.30', G.decimal64), G.fromString('1.20', G.decimal64), G.decimal64)) // => '2.50'
 */
export const add: Binary = binary(addOrdered)

/**
 * x - y, rounded once. An exact difference keeps the lesser exponent. ∞ - ∞ is invalid.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.sub(n('1.30'), n('1.3'), G.decimal32)) // => '0.00'
 */
export const sub: Binary = binary((x, y, context) => addOrdered(x, withSign(y, -y.sign), context))

const fromZero = (x: Ordered, context: Context): Decimal =>
  addOrdered(finite(1, 0n, isFinite(x) ? x.exponent : 0), x, context)

/**
 * 0 + x: x rounded, and -0 becomes 0 except under `floor`.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.plus(n('-0.00'), G.decimal32)) // => '0.00'
 */
export const plus: Unary = unary(fromZero)

/**
 * 0 - x, rounded. `copyNegate` only changes the sign.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.minus(n('1.30'), G.decimal32)) // => '-1.30'
 * G.toSciString(G.minus(n('0'), G.decimal32)) // => '0'
 */
export const minus: Unary = unary((x, context) => fromZero(withSign(x, -x.sign), context))

/**
 * The magnitude, rounded. `copyAbs` only changes the sign.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.abs(n('-101.50'), G.decimal32)) // => '101.50'
 */
export const abs: Unary = unary((x, context) => fromZero(withSign(x, 1), context))

/** The exact product; none for zero times infinity. */
const times = (x: Ordered, y: Ordered): Ordered | undefined => {
  if (isFinite(x) && isFinite(y))
    return finite(x.sign * y.sign, x.coefficient * y.coefficient, x.exponent + y.exponent)
  return isZero(x) || isZero(y) ? undefined : infinite(x.sign * y.sign)
}

/**
 * x · y, rounded once. An exact product has the sum of the exponents. 0 · ∞ is invalid.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.mul(n('1.20'), n('3'), G.decimal32)) // => '3.60'
 * G.toSciString(G.mul(n('654321'), n('654321'), G.decimal32)) // => '4.281360E+11'
 */
export const mul: Binary = binary((x, y, context) => {
  const product = times(x, y)
  return product === undefined
    ? invalid(context)
    : isFinite(product)
      ? fit(product, context)
      : exactly(product, context)
})

/**
 * x · y + z, rounded once.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.fma(n('1000001'), n('1000001'), n('-1e12'), G.decimal32)) // => '2000001'
 */
export const fma: Dual4<Decimal, Decimal, Decimal, Context, Decimal> = orInvalid4(
  (x, y, z, context) => {
    checkDecimal(x)
    checkDecimal(y)
    checkDecimal(z)
    checkContext(context)
    if (isNaN(x) || isNaN(y)) return propagate([x, y, z], context)
    const product = times(x, y)
    if (product === undefined && !isSignalling(z)) return invalid(context)
    return product === undefined || isNaN(z)
      ? propagate([z], context)
      : guarded(context, () => addOrdered(product, z, context))
  },
)

/**
 * The square root. The specification has it round to nearest, whatever the context's mode. That of
 * a negative number is invalid, and that of -0 is -0.
 *
 * @param x
 * @param context
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.sqrt(n('2'), G.decimal32)) // => '1.414214'
 * G.toSciString(G.sqrt(n('0.0100'), G.decimal32)) // => '0.10'
 */
export const sqrt: Unary = unary((x, given) => {
  if (x.sign < 0 && !isZero(x)) return invalid(given)
  if (isInfinite(x)) return exactly(x, given)
  const context: Context = { ...given, rounding: 'halfEven' }
  const ideal = Math.floor(x.exponent / 2)
  const rootWith = (places: number): readonly [Finite, boolean] => {
    const scaled = padded(x.coefficient, x.exponent - 2 * ideal + 2 * places)
    const { root, remainder } = squareRoot(scaled, bitLength(scaled))
    return [finite(x.sign, root, ideal - places), remainder === 0n]
  }
  const [short, isExact] = rootWith(0)
  if (isExact) return fit(short, context)
  needFullPrecision(context)
  return fitSticky(
    rootWith(Math.max(0, context.precision + 1 - digitsIn(short.coefficient)))[0],
    context,
  )
})

/**
 * x rounded, with no zeros at the end of its coefficient but those that `clamp` requires.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.reduce(n('1.200'), G.decimal32)) // => '1.2'
 * G.toSciString(G.reduce(n('120'), G.decimal32)) // => '1.2E+2'
 */
export const reduce: Unary = unary((x, context) => {
  const rounded = isFinite(x) ? fit(x, context) : exactly(x, context)
  if (!isFinite(rounded)) return rounded
  if (isZero(rounded)) return finite(x.sign, 0n, 0)
  const [rest, zeros] = stripZeros(
    rounded.coefficient,
    context.emax + (context.clamp ? 1 - context.precision : 0) - rounded.exponent,
  )
  return finite(x.sign, rest, rounded.exponent + zeros)
})

/**
 * x without the zeros that mean nothing: those at the end of its places, or before a positive exponent.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.trim(n('120.00'))) // => '120'
 */
export const trim = (x: Decimal): Decimal => {
  if (!isFinite(x) || isZero(x)) return isFinite(x) ? finite(x.sign, 0n, 0) : x
  const [rest, zeros] = stripZeros(x.coefficient, x.exponent <= 0 ? -x.exponent : Infinity)
  return finite(x.sign, rest, x.exponent + zeros)
}
