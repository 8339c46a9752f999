import * as Ball from '../index.js'

type Ball = Ball.Ball

/** A complex number by its parts. */
export interface Complex<T> {
  readonly re: T
  readonly im: T
}

/** A rectangle that a complex number is known to lie in. */
export type ComplexBall = Complex<Ball>

/**
 * Enclosures of real numbers at one working precision. Each operation encloses its values over its
 * operands, and so does a formula made of them. A product with an exact zero is an exact zero.
 */
export interface Arithmetic<T> {
  readonly precision: number
  readonly withExtraBits: (bits: number) => Arithmetic<T>
  readonly of: (x: Ball) => T
  /** Nothing where the numbers in x differ in sign. */
  readonly sign: (x: T) => -1 | 0 | 1 | undefined
  /** log2 of the magnitude, near enough for choosing a method. */
  readonly log2Size: (x: T) => number
  readonly negate: (x: T) => T
  /** x · 2^k. */
  readonly shift: (x: T, k: number) => T
  readonly add: (x: T, y: T) => T
  readonly sub: (x: T, y: T) => T
  readonly mul: (x: T, y: T) => T
  readonly div: (x: T, y: T) => T
  readonly sqrt: (x: T) => T
  readonly exp: (x: T) => T
  readonly log: (x: T) => T
  readonly log1p: (x: T) => T
  readonly cosSin: (x: T) => readonly [cos: T, sin: T]
  readonly coshSinh: (x: T) => readonly [cosh: T, sinh: T]
  readonly atan2: (y: T, x: T) => T
}

/** Encloses a function, in any arithmetic. On a cut, an exact zero counts as positive. */
export type Formula = <T>(A: Arithmetic<T>, z: Complex<T>) => Complex<T>

/** Sums of a few exponents below this are safe integers. */
const MAX_EXPONENT = 2 ** 50

/** Below 2 to this power, e^x has such an exponent. */
const MAX_EXP_BITS = 48

const inRange = (x: Ball): Ball => (Math.abs(x.exp) < MAX_EXPONENT ? x : Ball.UNKNOWN)

/** `Ball.log2Size`, but of the bound where the midpoint says little. */
export const log2SizeOf = (x: Ball): number => (Ball.isNarrow(x) ? Ball.log2Size(x) : Ball.top(x))

/** Plain balls of `w` bits: the quick arithmetic. What is near the ends of the range is unknown. */
export const balls = (w: number): Arithmetic<Ball> => ({
  precision: w,
  withExtraBits: (bits) => balls(w + bits),
  of: inRange,
  sign: Ball.sign,
  log2Size: log2SizeOf,
  negate: Ball.negate,
  shift: Ball.shift,
  add: (x, y) => Ball.add(x, y, w),
  sub: (x, y) => Ball.sub(x, y, w),
  mul: (x, y) => inRange(Ball.mul(x, y, w)),
  div: (x, y) => inRange(Ball.div(x, y, w)),
  sqrt: (x) => Ball.sqrt(x, w),
  exp: (x) =>
    Ball.isExactZero(x) ? Ball.ONE : Ball.top(x) > MAX_EXP_BITS ? Ball.UNKNOWN : Ball.exp(x, w),
  log: (x) => Ball.logRelative(x, w),
  log1p: (x) => Ball.log1p(x, w),
  cosSin: (x) => Ball.cosSin(x, w),
  coshSinh: (x) =>
    Ball.top(x) > MAX_EXP_BITS ? [Ball.UNKNOWN, Ball.UNKNOWN] : Ball.coshSinh(x, w),
  atan2: (y, x) => Ball.atan2(y, x, w),
})
