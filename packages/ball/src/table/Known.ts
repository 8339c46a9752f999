import * as Ball from '../index.js'
import { type Point, signedSignificand } from './Point.js'

// The results that no ball could round: those that are exact, a hair from it, or out of every range.

type Ball = Ball.Ball

export type Lean = -1 | 0 | 1

/**
 * `numerator / denominator · radix^exponent` in the operands' radix, and not 0. It is moved a hair away
 * from zero if `lean` is 1, and toward it if -1.
 */
export interface Quotient {
  readonly _tag: 'Quotient'
  readonly numerator: bigint
  readonly denominator: bigint
  readonly exponent: number
  readonly lean: Lean
}

/** `Infinite` is a limit at an infinite operand, and `Pole` one at a finite operand. */
export interface Extreme {
  readonly _tag: 'Zero' | 'Infinite' | 'Pole' | 'Overflow' | 'Underflow'
  readonly sign: 1 | -1
}

export type Known = Quotient | Extreme

/** A result at a working precision. It may give up. */
export type Formula = (w: number) => Ball | Known

/** What can be said of a result before any work on its digits. */
export type Foresight = 'OutOfDomain' | Known | Formula

export const extreme = (_tag: Extreme['_tag'], sign: number): Extreme => ({
  _tag,
  sign: sign < 0 ? -1 : 1,
})

export const quotient = (
  numerator: bigint,
  denominator: bigint,
  exponent: number,
  lean: number,
): Known =>
  numerator === 0n
    ? extreme('Zero', 1)
    : { _tag: 'Quotient', numerator, denominator, exponent, lean: lean as Lean }

export const integer = (n: number, lean: number): Known => quotient(BigInt(n), 1n, 0, lean)

export const leaning = (x: Point, lean: number): Known =>
  quotient(signedSignificand(x), 1n, x.exponent, lean)

/**
 * Whether a relative change of 2^size, times a modest constant, is a hair: too little to carry a
 * quotient of numbers that have `bits` bits with the precision across a boundary of rounding.
 */
export const isHair = (size: number, bits: number): boolean => -size > bits + 12

/** Past this, e^x is outside the widest range. */
export const MAX_LOG = 2.9e15

/** The approach of e^x to its limits. */
export const EXPONENTIAL = { rate: (x: number): number => Math.abs(x) }

/** Whether a logarithm is known to within a few parts in a hundred, which `MAX_LOG` allows for. */
export const isFirm = (log: Ball): boolean => Ball.isNarrow(log) && log.rad * 128 < 2 ** log.bits

/** `sign · e^log`, for a logarithm that may be vast or tiny. */
export const exponential = (sign: number, log: Ball, w: number): Ball | Known => {
  const side = log.mid < 0n ? -1 : 1
  if (Ball.isNarrow(log) && Ball.top(log) < -w) return integer(sign, side)
  if (Ball.top(log) > 51 && isFirm(log) && Math.abs(Ball.toNumber(log)) > MAX_LOG)
    return extreme(side > 0 ? 'Overflow' : 'Underflow', sign)
  return Ball.top(log) > 53 ? Ball.UNKNOWN : Ball.withSignOf(Ball.exp(log, w), sign)
}

/**
 * The logarithmic form of a result. The bits of the logarithm before its point come out of the
 * result's precision: `size` is a guess at how many they are, and a low one costs a second try.
 */
export const viaLogarithm =
  (sign: number, size: number, logarithm: (w: number) => Ball): Formula =>
  (w) => {
    const extra = Math.max(0, Math.min(size, 53))
    const log = logarithm(w + extra)
    const top = Ball.top(log)
    return exponential(sign, top > extra + 10 && top <= 53 ? logarithm(w + top) : log, w)
  }
