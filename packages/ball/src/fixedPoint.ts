import { type Ball, ball, noiseFloor, top } from './Ball.js'
import { FIXED_ERROR } from './fixed/series.js'

// From balls to the fixed-point functions, and back.

/** The fixed-point functions need a few bits to work with. */
const MIN_BITS = 48

/** The fractional bits that are worth working with for an argument. */
export const bitsFor = (x: Ball, w: number): number =>
  Math.max(MIN_BITS, Math.min(w, 12 - noiseFloor(x)))

/** How many bits a small x has between the point and its first one. */
export const zerosOf = (x: Ball): number => Math.max(0, -top(x))

/**
 * The value of a fixed-point function, which the radius of its argument moves by up to `spread` ulps.
 * Beside the function's own error, reducing the argument may cost up to 8 ulps.
 */
export const fromFixed = (value: bigint, spread: number, exp: number): Ball =>
  ball(value, spread + (FIXED_ERROR + 8), exp, Infinity)
