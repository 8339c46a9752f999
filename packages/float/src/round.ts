import type { RoundingMode } from '@exact-ts/core'
import { raise, roundsAway } from '@exact-ts/core/internal'
import { bitLength } from '@exact-ts/integer'
import { twosIn } from '@exact-ts/integer/internal'
import { type Context, maxValue, minValue } from './Context.js'
import { INEXACT, OVERFLOW, UNDERFLOW, type Unary, exactly, unary } from './flags.js'
import {
  type Finite,
  type Float,
  type Sign,
  finite,
  signedInfinity,
  signedZero,
  topOf,
  withSign,
} from './Float.js'

/** A rounded value, and whether its magnitude is below, at or above the true one. */
type Rounded = readonly [Finite, -1 | 0 | 1]

/** So many bits fit a small integer on any engine, where reading them makes no new `bigint`. */
const LOW_BITS = 30

/** How many zeros end the kept bits once `carry` is added. `low` is the end of `guarded`, and nearly always tells. */
const zerosOnceRounded = (guarded: bigint, low: number, carry: number): number => {
  const end = ((low >> 1) + carry) % (1 << (LOW_BITS - 1))
  const lowestOne = end & -end
  return end === 0 ? twosIn((guarded >> 1n) + BigInt(carry)) : 31 - Math.clz32(lowestOne)
}

/**
 * Drops the low `drop` bits of a positive m of `bits` bits. `sticky` says that the true value is a
 * little above m, and then `drop` must be 1 or more.
 */
export const dropBits = (
  sign: Sign,
  m: bigint,
  exponent: number,
  bits: number,
  sticky: boolean,
  drop: number,
  mode: RoundingMode,
): Rounded => {
  const twos = twosIn(m)
  const isExact = !sticky && twos >= drop
  if (isExact)
    return [finite(sign, twos === 0 ? m : m >> BigInt(twos), exponent + twos, bits - twos), 0]

  // The kept bits, and after them the guard: the first dropped bit, worth half a unit.
  const guarded = drop > bits ? 0n : m >> BigInt(drop - 1)
  const low = Number(BigInt.asUintN(LOW_BITS, guarded))
  // A guard of 1 is a tie only if nothing follows it.
  const versusHalf = (low & 1) === 0 ? -1 : sticky || twos < drop - 1 ? 1 : 0
  const lastKept = (low & 2) === 0 ? 0n : 1n
  const away = roundsAway(mode, sign < 0, lastKept, versusHalf)

  // No bit is kept.
  if (drop >= bits) return away ? [finite(sign, 1n, exponent + drop, 1), 1] : [signedZero(sign), -1]

  // A significand is odd. The guard and the zeros to come go in one shift, before the 1 is added.
  const zeros = zerosOnceRounded(guarded, low, Number(away))
  const upper = guarded >> BigInt(zeros + 1)
  const precision = Math.max(1, bits - drop - zeros)
  return [
    finite(sign, away ? upper + 1n : upper, exponent + drop + zeros, precision),
    away ? 1 : -1,
  ]
}

export const overflowed = (sign: Sign, context: Context): Float => {
  const away = roundsAway(context.rounding, sign < 0, 1n, 1)
  raise(context, OVERFLOW | INEXACT, away === sign > 0 ? 1 : -1)
  return away ? signedInfinity(sign) : withSign(maxValue(context), sign)
}

/** The result for a value that is far below the least that the context holds. */
export const underflowed = (sign: Sign, context: Context): Float =>
  roundTo(sign, 1n, minValue(context).exponent - 3, 1, false, context)

/**
 * The one rounding of `sign · m · 2^exponent`, for a positive m of `bits` bits. If `sticky`, the true
 * value is above m by less than 1, and m must be longer than the precision.
 */
export const roundTo = (
  sign: Sign,
  m: bigint,
  exponent: number,
  bits: number,
  sticky: boolean,
  context: Context,
): Float => {
  const { precision, rounding, emin, emax } = context
  let rounded = dropBits(sign, m, exponent, bits, sticky, bits - precision, rounding)
  const top = topOf(rounded[0])
  if (top - 1 > emax) return overflowed(sign, context)
  const isTiny = top <= emin
  if (isTiny) {
    const unit = minValue(context).exponent
    rounded =
      exponent + bits < unit - 1
        ? dropBits(sign, 1n, unit - 2, 1, false, 2, rounding)
        : dropBits(sign, m, exponent, bits, sticky, unit - exponent, rounding)
  }
  const direction = rounded[1]
  if (context.recorder !== undefined)
    raise(
      context,
      direction === 0 ? 0 : isTiny ? UNDERFLOW | INEXACT : INEXACT,
      (direction * sign + 0) as -1 | 0 | 1,
    )
  return rounded[0]
}

export const roundFinite = (x: Finite, context: Context): Float =>
  x.precision === 0
    ? exactly(x, context)
    : roundTo(x.sign, x.significand, x.exponent, x.precision, false, context)

/**
 * The quotient of two regular values, moved a hair away from zero if `lean` is 1 and toward it if
 * -1. A hair is any relative change below 2^-`hairBits(...)`.
 */
export const roundQuotient = (x: Finite, y: Finite, lean: -1 | 0 | 1, context: Context): Float => {
  const shift = Math.max(0, context.precision + 3 + y.precision - x.precision)
  const dividend = x.significand << BigInt(shift)
  let quotient = dividend / y.significand
  // An exact quotient of odd numbers ends in `shift` zeros; few others need the product to be told.
  const isExact =
    BigInt.asUintN(Math.min(shift, LOW_BITS), quotient) === 0n &&
    quotient * y.significand === dividend
  if (isExact && lean < 0) quotient--
  return roundTo(
    (x.sign * y.sign) as Sign,
    quotient,
    x.exponent - y.exponent - shift,
    bitLength(quotient),
    !isExact || lean !== 0,
    context,
  )
}

export const hairBits = ({ precision }: Context, ...operands: ReadonlyArray<Finite>): number =>
  operands.reduce((bits, x) => bits + x.precision, precision + 8)

/** A regular value, moved a hair away from zero or toward it. */
export const nudged = (x: Finite, lean: -1 | 1, context: Context): Float => {
  const shift = Math.max(1, context.precision + 3 - x.precision)
  const m = x.significand << BigInt(shift)
  const bits = x.precision + shift - (lean < 0 && x.precision === 1 ? 1 : 0)
  return roundTo(x.sign, lean < 0 ? m - 1n : m, x.exponent - shift, bits, true, context)
}

/**
 * The value, rounded to a context.
 *
 * @example
 * B.round(B.fromNumber(0.1), B.binary32) // => B.fromNumber(Math.fround(0.1))
 */
export const round: Unary = unary((x, context) =>
  x._tag === 'Finite' ? roundFinite(x, context) : exactly(x, context),
)
