import * as Ball from '../index.js'
import type { Arithmetic, Complex, Formula } from './Arithmetic.js'
import { norm, unknown, withSignOf } from './elementary.js'

// With the parts of both the argument and the value swapped, sinh, tanh, asin and atanh are sin, tan,
// asinh and atan. The cosine of z is cosh iz.

export const sinh: Formula = (A, { re, im }) => {
  const [[cosh, sinh], [cos, sin]] = [A.coshSinh(re), A.cosSin(im)]
  return { re: A.mul(sinh, cos), im: A.mul(cosh, sin) }
}

export const cosh: Formula = (A, { re, im }) => {
  const [[cosh, sinh], [cos, sin]] = [A.coshSinh(re), A.cosSin(im)]
  return { re: A.mul(cosh, cos), im: A.mul(sinh, sin) }
}

/** From |x| = 2^this on, the real part of tanh is found as its distance from ±1. */
const FLAT_BITS = 3

/** (sinh x cosh x + i sin y cos y) / D, with D = sinh²x + cos²y. For x > 0, the real part is 1 - (e^-2x + cos 2y) / 2D. */
export const tanh: Formula = (A, { re, im }) => {
  const [[cosh, sinh], [cos, sin]] = [A.coshSinh(re), A.cosSin(im)]
  const divisor = norm(A, sinh, cos)
  const height = A.div(A.mul(sin, cos), divisor)
  const side = A.sign(re)
  if (side === undefined || A.log2Size(re) < FLAT_BITS)
    return { re: A.div(A.mul(sinh, cosh), divisor), im: height }
  const [one, grown] = [A.of(Ball.ONE), A.add(cosh, withSignOf(A, sinh, side))]
  const excess = A.add(A.div(one, A.mul(grown, grown)), A.mul(A.add(cos, sin), A.sub(cos, sin)))
  return { re: withSignOf(A, A.sub(one, A.shift(A.div(excess, divisor), -1)), side), im: height }
}

/**
 * After Hull, Fairgrieve and Tang. The ellipse through z with foci ±1 has the half axis
 * a = (|z + 1| + |z - 1|) / 2, and asin z = atan2(x, √(a² - x²)) ± i acosh a. `finish` gets the root,
 * the acosh and the sign of y.
 */
const onEllipse = <T>(
  A: Arithmetic<T>,
  { re, im }: Complex<T>,
  finish: (leg: T, height: T, side: number) => Complex<T>,
): Complex<T> => {
  const [one, across, side] = [A.of(Ball.ONE), A.sign(re), A.sign(im)]
  const x = withSignOf(A, re, across ?? 1)
  const beyond = A.sub(x, one)
  const outside = A.sign(beyond)
  if (across === undefined || side === undefined || outside === undefined) return unknown(A)
  const [gap, squared] = [withSignOf(A, beyond, outside), A.mul(im, im)]
  /** √(t² + y²) - t. */
  const slack = (t: T): T =>
    side === 0 ? im : A.div(squared, A.add(A.sqrt(A.add(A.mul(t, t), squared)), t))
  // a less the larger of x and 1, and a less the smaller.
  const near = A.shift(A.add(slack(A.add(x, one)), slack(gap)), -1)
  const far = A.add(near, gap)
  const [overOne, overX] = outside > 0 ? [far, near] : [near, far]
  /** √(a² - t²), from a - t. */
  const leg = (over: T, t: T): T => A.sqrt(A.mul(over, A.add(over, A.shift(t, 1))))
  return finish(leg(overX, x), A.log1p(A.add(overOne, leg(overOne, one))), side)
}

export const asin: Formula = (A, z) =>
  onEllipse(A, z, (leg, height, side) => ({
    re: A.atan2(z.re, leg),
    im: withSignOf(A, height, side),
  }))

export const acos: Formula = (A, z) =>
  onEllipse(A, z, (leg, height, side) => ({
    re: A.atan2(leg, z.re),
    im: A.negate(withSignOf(A, height, side)),
  }))

export const acosh: Formula = (A, z) =>
  onEllipse(A, z, (leg, height, side) => ({
    re: height,
    im: withSignOf(A, A.atan2(leg, z.re), side),
  }))

/** For x ≥ 0, log(1 + 4x / |1 - z|²) / 4 + i atan2(2y, 1 - |z|²) / 2. */
export const atanh: Formula = (A, { re, im }) => {
  const [one, side] = [A.of(Ball.ONE), A.sign(re) ?? 1]
  const x = withSignOf(A, re, side)
  const stretch = A.log1p(A.div(A.shift(x, 2), norm(A, A.sub(one, x), im)))
  const wide = A.withExtraBits(A.precision)
  return {
    re: withSignOf(A, A.shift(stretch, -2), side),
    im: A.shift(A.atan2(A.shift(im, 1), wide.sub(one, norm(wide, x, im))), -1),
  }
}
