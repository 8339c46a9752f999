import * as Ball from '@exact-ts/ball'
import * as Table from '@exact-ts/ball/table'
import { MAX_DIGITS } from '@exact-ts/core'
import { abs, bitLength } from '@exact-ts/integer'
import { stripZeros, tenTo } from '../../internal/digits.js'
import type { Context } from '../Context.js'
import {
  type Decimal,
  type Finite,
  type Ordered,
  finite,
  fromInteger,
  infinite,
  isInfinite,
} from '../Decimal.js'
import { type Unary, exactly, invalid, pole, tooLarge, unary } from '../flags.js'
import { fitLeaning, fitSticky, needFullPrecision, overflowed, underflowed } from '../round.js'

// The functions of `ball`'s table, correctly rounded.

const BITS_PER_DIGIT = Math.log2(10)

const timesTenTo = (x: Ball.Ball, k: number, w: number): Ball.Ball => {
  const fives =
    Math.abs(k) < w / 2
      ? Ball.integer(tenTo(Math.abs(k)) >> BigInt(Math.abs(k)))
      : Ball.powInteger(Ball.integer(5), BigInt(Math.abs(k)), w)
  return k === 0 ? x : Ball.shift((k < 0 ? Ball.div : Ball.mul)(x, fives, w), k)
}

/** With this many zeros, an integer is past 2^64. */
const VAST_ZEROS = 20

/** An exact ball for c · 10^exponent: the integer itself, or its floor and a half. */
const likenessOf = (c: bigint, exponent: number, top: number): Ball.Ball => {
  if (exponent >= 0) return Ball.integer(c * tenTo(Math.min(exponent, VAST_ZEROS)))
  const whole = top < 0 ? 0n : c / tenTo(-exponent)
  return Ball.shift(Ball.integer(2n * whole + (c < 0n ? -1n : 1n)), -1)
}

/** The bits of a logarithm before its point, which an exponential needs beyond its own. */
const LOGARITHM_BITS = 56

/** Its balls have as many more bits as its digits hold, so that its distance from 1 is known as well. */
export const pointOf = (x: Ordered): Table.Point => {
  const { sign } = x
  if (isInfinite(x)) return { ...pointOf(finite(sign, 1n, 0)), top: Infinity }
  const [significand, zeros] =
    x.coefficient === 0n ? [0n, -x.exponent] : stripZeros(x.coefficient, Infinity)
  const [c, exponent] = [sign < 0 ? -significand : significand, x.exponent + zeros]
  const bits = bitLength(significand)
  const top = bits === 0 ? -Infinity : bits + Math.ceil(exponent * BITS_PER_DIGIT)
  const like = likenessOf(c, exponent, top)
  const at = (w: number): Ball.Ball =>
    timesTenTo(Ball.integer(c), exponent, w + bits + LOGARITHM_BITS)
  return { sign, significand, radix: 10, exponent, bits, top, like, at }
}

/** The precision in bits, with the digits that `roundBall` looks at. No result has more than `MAX_DIGITS`. */
const precisionBits = ({ precision }: Context): number =>
  Math.ceil((Math.min(precision, MAX_DIGITS) + 3) * BITS_PER_DIGIT)

/** Rounds a ball that holds no number of about `precision + 3` digits. */
const roundBall = (x: Ball.Ball, context: Context, w: number): Decimal | undefined => {
  if (!Ball.isNarrow(x)) return undefined
  const places = context.precision + 2 - Math.floor(Ball.log2Size(x) / BITS_PER_DIGIT)
  const { mid, rad, exp } = timesTenTo(Ball.abs(x), places, w)
  const reach = BigInt(Math.ceil(rad))
  const whole = (mid + reach) << BigInt(exp)
  return exp < 0 && whole === (mid - reach - 1n) << BigInt(exp)
    ? fitSticky(finite(x.mid < 0n ? -1 : 1, whole, -places), context)
    : undefined
}

/** Where the specification has its own rules for results that are exact. */
export interface Style {
  /** Gives an exact result its exponent and its conditions. */
  readonly exact: (x: Finite, context: Context) => Decimal
  readonly pole: (sign: number, context: Context) => Decimal
}

const PLAIN: Style = { exact: exactly, pole }

/** The infinity of a logarithm or a negative power at zero, which raises nothing. */
export const quietPole = (sign: number, context: Context): Decimal =>
  exactly(infinite(sign), context)

const roundKnown = (x: Table.Known, context: Context, style: Style): Decimal => {
  switch (x._tag) {
    case 'Quotient': {
      // The table's exact results in radix 10 have no denominator.
      const numerator = finite(x.numerator < 0n ? -1 : 1, abs(x.numerator), x.exponent)
      return x.lean === 0
        ? style.exact(numerator, context)
        : fitLeaning(numerator, fromInteger(x.denominator), x.lean, context)
    }
    case 'Zero':
      return style.exact(finite(x.sign, 0n, 0), context)
    case 'Infinite':
      return exactly(infinite(x.sign), context)
    case 'Pole':
      return style.pole(x.sign, context)
    case 'Overflow':
      return overflowed(x.sign, context)
    case 'Underflow':
      return underflowed(x.sign, context)
  }
}

/** For inputs of so many bits. */
export const settle = (
  result: Table.Foresight,
  inputBits: number,
  context: Context,
  style = PLAIN,
): Decimal => {
  if (result === 'OutOfDomain') return invalid(context)
  if (typeof result !== 'function') return roundKnown(result, context, style)
  needFullPrecision(context)
  return (
    Ball.refine(precisionBits(context), inputBits, (w) => {
      const x = result(w)
      return '_tag' in x ? roundKnown(x, context, style) : roundBall(x, context, w)
    }) ?? tooLarge(context)
  )
}

export const roundEntry = (
  entry: Table.Unary,
  x: Table.Point,
  context: Context,
  style?: Style,
): Decimal => settle(Table.foresee(entry, x, precisionBits(context)), x.bits, context, style)

export const roundBinaryEntry = (
  entry: Table.Binary,
  x: Ordered,
  y: Ordered,
  context: Context,
  style?: Style,
): Decimal => {
  const [a, b] = [pointOf(x), pointOf(y)]
  const result = Table.foreseeBinary(entry, a, b, precisionBits(context))
  return settle(result, a.bits + b.bits, context, style)
}

export const rounded = (entry: Table.Unary): Unary =>
  unary((x, context) => roundEntry(entry, pointOf(x), context))
