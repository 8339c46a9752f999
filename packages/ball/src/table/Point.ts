import * as Ball from '../index.js'

type Ball = Ball.Ball

/**
 * An operand in a floating-point format, at any exponent: `sign · significand · radix^exponent`, where
 * the radix does not divide the significand. Zeros and infinities are the limits from the side of their sign.
 */
export interface Point {
  readonly sign: 1 | -1
  readonly significand: bigint
  readonly radix: 2 | 10
  readonly exponent: number
  /** The bits in the significand. */
  readonly bits: number
  /** A k with |x| < 2^k, within a digit of the least. It is infinite for a zero and an infinity. */
  readonly top: number
  /**
   * An exact ball for asking about domains and sizes. In radix 2 it is x. Otherwise it shares x's floor
   * and whether it is whole, or is another even integer of its sign past 2^64.
   */
  readonly like: Ball
  /** x, to `w` bits at least. */
  readonly at: (w: number) => Ball
}

export const isZero = (x: Point): boolean => x.top === -Infinity

export const isInfinite = (x: Point): boolean => x.top === Infinity

export const isWhole = (x: Point): boolean => x.exponent >= 0 && !isInfinite(x)

export const isOdd = (x: Point): boolean => isWhole(x) && Ball.isOdd(x.like)

/** Whether |x| is 1. */
export const isUnit = (x: Point): boolean => x.bits === 1 && x.exponent === 0 && !isInfinite(x)

export const isNegative = (x: Point): boolean => x.sign < 0 && !isZero(x)

export const signOf = (x: Point): number => x.sign

/** Near enough for choosing a method, and exact for a safe integer. */
export const sizeOf = (x: Point): number => Ball.toNumber(x.like)

export const signedSignificand = (x: Point): bigint => (x.sign < 0 ? -x.significand : x.significand)
