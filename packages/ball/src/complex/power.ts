import * as Ball from '../index.js'
import type { Arithmetic, Complex, ComplexBall } from './Arithmetic.js'
import { exp, log, logModulus, mul, reciprocal, sqrt, square } from './elementary.js'
import { asWholePower } from './exactPower.js'
import { SATURATION_BITS } from './expansion/Scaled.js'

type Ball = Ball.Ball

/** The angle of a power may have this many bits before its point. */
const MAX_ANGLE_BITS = 2 ** 20

/** A part this many bits below 1, or below the other part, may leave a power a hair from a float. */
const SMALL_BITS = 16

export const lift = <T>(A: Arithmetic<T>, { re, im }: ComplexBall): Complex<T> => ({
  re: A.of(re),
  im: A.of(im),
})

/** z · i^quarters. */
const turned = <T>(negate: (x: T) => T, z: Complex<T>, quarters: number): Complex<T> =>
  (quarters & 3) === 0 ? z : turned(negate, { re: negate(z.im), im: z.re }, quarters - 1)

/** z^n. The squares of a number on a diagonal lie on the axes, so taking the low bits first keeps zeros exact. */
const wholePower = <T>(A: Arithmetic<T>, z: Complex<T>, n: bigint): Complex<T> => {
  if (n < 0n) return reciprocal(A, wholePower(A, z, -n))
  if (n <= 1n) return n === 1n ? z : { re: A.of(Ball.ONE), im: A.of(Ball.ZERO) }
  const even = wholePower(A, square(A, z), n >> 1n)
  return n % 2n === 0n ? even : mul(A, even, z)
}

/** e^L. The bits of L before its point come out of the precision, so L is then found again with more. */
const expOf = <T>(A: Arithmetic<T>, logarithm: (A: Arithmetic<T>) => Complex<T>): Complex<T> => {
  const first = logarithm(A)
  const sizeOf = (x: T): number => (A.sign(x) === undefined ? 0 : Math.ceil(A.log2Size(x)))
  const extra = Math.max(sizeOf(first.im), Math.min(sizeOf(first.re), SATURATION_BITS))
  if (extra > MAX_ANGLE_BITS) return Ball.giveUp()
  return exp(A, extra > 10 ? logarithm(A.withExtraBits(extra)) : first)
}

/** The quarter turns, from -2 to 2, to the half axis that is nearest to z. */
const nearestAxis = ({ re, im }: ComplexBall): number => {
  const side = im.mid < 0n ? -1 : 1
  return Ball.top(im) > Ball.top(re) ? side : re.mid < 0n ? 2 * side : 0
}

/** An exact number of quarter turns, as the nearest whole one modulo 4 and a rest. */
const splitTurns = (turns: Ball): readonly [whole: number, rest: Ball] => {
  if (turns.exp >= 2) return [0, Ball.ZERO]
  const whole = (Ball.midAt(turns, -1) + 1n) >> 1n
  return [Number(whole & 3n), Ball.sub(turns, Ball.integer(whole), turns.bits + 4)]
}

/** e^(w log z). The part of the angle that is a rational multiple of π is reduced exactly. */
const byLogarithm = <T>(A: Arithmetic<T>, z: ComplexBall, w: ComplexBall): Complex<T> => {
  const axis = nearestAxis(z)
  const level = turned(Ball.negate, z, -axis)
  const isDiagonal = level.re.exp === level.im.exp && level.re.mid === Ball.abs(level.im).mid
  // The angle of z is so many eighths of a turn, and a tilt.
  const eighths = Ball.integer(2 * axis + (isDiagonal ? (level.im.mid < 0n ? -1 : 1) : 0))
  const [whole, rest] = splitTurns(Ball.shift(Ball.mul(w.re, eighths, w.re.bits + 8), -1))
  const power = expOf(A, (B) => {
    const { re: c, im: d } = lift(B, w)
    const [size, quarter] = [logModulus(B, lift(B, z)), B.of(Ball.shift(Ball.pi(B.precision), -1))]
    const tilt = isDiagonal ? B.of(Ball.ZERO) : B.atan2(B.of(level.im), B.of(level.re))
    const angle = B.add(B.mul(B.shift(B.of(eighths), -1), quarter), tilt)
    return {
      re: B.sub(B.mul(c, size), B.mul(d, angle)),
      im: B.add(B.add(B.mul(B.of(rest), quarter), B.mul(c, tilt)), B.mul(d, size)),
    }
  })
  return turned(A.negate, power, whole)
}

/** The larger part of z alone, if the other is small beside it. */
const onAxis = ({ re, im }: ComplexBall): ComplexBall | undefined => {
  const gap = Ball.top(re) - Ball.top(im)
  if (Math.abs(gap) <= SMALL_BITS || Math.abs(gap) === Infinity) return undefined
  return gap > 0 ? { re, im: Ball.ZERO } : { re: Ball.ZERO, im }
}

/** z^(c + di) = u^c · e^(c log(z / u) + di log z), for a u at or near z. Nothing, unless u^c is a whole power. */
const byWholePower = <T>(
  A: Arithmetic<T>,
  z: ComplexBall,
  w: ComplexBall,
  u: ComplexBall | undefined,
): Complex<T> | undefined => {
  // Just below the negative axis, the power is the conjugate of that above.
  const isBelowCut = u !== z && u?.im.bits === 0 && z.im.mid < 0n
  const form = u && asWholePower(u, w.re)
  if (u === undefined || form === undefined) return undefined
  const [root, n, bits] = form
  const wide = A.withExtraBits(2 * bits)
  const above = wholePower(wide, lift(wide, root), n)
  const power = isBelowCut ? { re: above.re, im: A.negate(above.im) } : above
  if (u === z && w.im.bits === 0) return power
  const factor = expOf(A, (B) => {
    const [zero, base, { re: c, im: d }] = [B.of(Ball.ZERO), lift(B, z), lift(B, w)]
    const twist = mul(B, { re: zero, im: d }, log(B, base))
    if (u === z) return twist
    const level = lift(B, turned(Ball.negate, z, -nearestAxis(z)))
    const drift = log(B, { re: B.of(Ball.ONE), im: B.div(level.im, level.re) })
    return { re: B.add(twist.re, B.mul(c, drift.re)), im: B.add(twist.im, B.mul(c, drift.im)) }
  })
  return mul(A, power, factor)
}

/**
 * The principal power, of a z that is not zero. Both are floats: exact balls whose midpoints are odd
 * or zero. A part that is zero comes out as an exact zero.
 */
export const pow = <T>(A: Arithmetic<T>, z: ComplexBall, w: ComplexBall): Complex<T> => {
  if (w.im.bits === 0 && w.re.mid === 1n && w.re.exp === -1) return sqrt(A, lift(A, z))
  const isNearlyReal = Ball.top(w.im) < -SMALL_BITS
  return (
    (isNearlyReal ? (byWholePower(A, z, w, z) ?? byWholePower(A, z, w, onAxis(z))) : undefined) ??
    byLogarithm(A, z, w)
  )
}
