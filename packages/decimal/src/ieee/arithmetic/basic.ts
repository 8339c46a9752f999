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
 * @example
 * G.toSciString(G.add(G.fromString('1.30', G.decimal64), G.fromString('1.20', G.decimal64), G.decimal64)) // => '2.50'
 */
export const add: Binary = binary(addOrdered)

export const sub: Binary = binary((x, y, context) => addOrdered(x, withSign(y, -y.sign), context))

const fromZero = (x: Ordered, context: Context): Decimal =>
  addOrdered(finite(1, 0n, isFinite(x) ? x.exponent : 0), x, context)

/** 0 + x: x rounded, and -0 becomes 0. */
export const plus: Unary = unary(fromZero)

/** 0 - x, rounded. `copyNegate` only changes the sign. */
export const minus: Unary = unary((x, context) => fromZero(withSign(x, -x.sign), context))

/** The magnitude, rounded. `copyAbs` only changes the sign. */
export const abs: Unary = unary((x, context) => fromZero(withSign(x, 1), context))

/** The exact product; none for zero times infinity. */
const times = (x: Ordered, y: Ordered): Ordered | undefined => {
  if (isFinite(x) && isFinite(y))
    return finite(x.sign * y.sign, x.coefficient * y.coefficient, x.exponent + y.exponent)
  return isZero(x) || isZero(y) ? undefined : infinite(x.sign * y.sign)
}

export const mul: Binary = binary((x, y, context) => {
  const product = times(x, y)
  return product === undefined
    ? invalid(context)
    : isFinite(product)
      ? fit(product, context)
      : exactly(product, context)
})

/** x · y + z, rounded once. */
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

/** The square root. The specification has it round to nearest, whatever the context's mode. */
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

/** x rounded, with no zeros at the end of its coefficient. */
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

/** x without the zeros that mean nothing: those at the end of its places, or before a positive exponent. */
export const trim = (x: Decimal): Decimal => {
  if (!isFinite(x) || isZero(x)) return isFinite(x) ? finite(x.sign, 0n, 0) : x
  const [rest, zeros] = stripZeros(x.coefficient, x.exponent <= 0 ? -x.exponent : Infinity)
  return finite(x.sign, rest, x.exponent + zeros)
}
