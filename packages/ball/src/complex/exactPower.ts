import { bitLength } from '@exact-ts/integer'
import { floorRoot, twosIn } from '@exact-ts/integer/internal'
import * as Ball from '../index.js'
import type { ComplexBall } from './Arithmetic.js'

type Ball = Ball.Ball

// The balls here are exact, and their midpoints odd or zero, as those of floats are.

const point = (n: bigint, exp: number): Ball => {
  if (n === 0n) return Ball.ZERO
  const twos = twosIn(n)
  return Ball.ball(n >> BigInt(twos), 0, exp + twos, Infinity)
}

const wholeRoot = (n: bigint): bigint | undefined => {
  const root = floorRoot(n, 2n)
  return root * root === n ? root : undefined
}

/** The principal square root, if its parts are floats. They are √((|z| ± x) / 2). */
const exactSqrt = ({ re, im }: ComplexBall): ComplexBall | undefined => {
  const parts = [re, im].filter((x) => x.bits !== 0)
  // A leg of a Pythagorean triple is at least the root of the other.
  if (parts.length === 2 && Math.abs(re.exp - im.exp) > 2 * (re.bits + im.bits) + 2)
    return undefined
  const half = Math.floor(Math.min(...parts.map((x) => x.exp)) / 2) - 1
  const [x, y] = [Ball.midAt(re, 2 * half), Ball.midAt(im, 2 * half)]
  const size = wholeRoot(x * x + y * y)
  if (size === undefined) return undefined
  const [u, v] = [wholeRoot((size + x) / 2n), wholeRoot((size - x) / 2n)]
  return u === undefined || v === undefined
    ? undefined
    : { re: point(u, half), im: point(y < 0n ? -v : v, half) }
}

/** Past this many bits in the exponent, a power is a unit or far outside the widest range. */
const MAX_SQUARINGS = 64

/**
 * z^c as root^n, for a whole n and a root whose parts are floats. Where there is no such form, no
 * part of z^c is rational, unless it is zero: radicals over Q(i) are independent (Kneser).
 */
export const asWholePower = (
  z: ComplexBall,
  c: Ball,
): readonly [root: ComplexBall, n: bigint, bits: number] | undefined => {
  if (c.bits + Math.max(0, c.exp) > MAX_SQUARINGS || c.exp < -MAX_SQUARINGS) return undefined
  let root: ComplexBall | undefined = z
  for (let places = -c.exp; root !== undefined && places > 0; places--) root = exactSqrt(root)
  const n = Ball.midAt(c, Math.min(0, c.exp))
  return root && [root, n, bitLength(n)]
}
