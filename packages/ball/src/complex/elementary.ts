import * as Ball from '../index.js'
import type { Arithmetic, Complex, Formula } from './Arithmetic.js'

// No formula here cancels, but where its own value is near zero. Where a part is a hair from a
// fraction, so is each step on the way to it, which is what lets an expansion tell the side.

export const unknown = <T>(A: Arithmetic<T>): Complex<T> => ({
  re: A.of(Ball.UNKNOWN),
  im: A.of(Ball.UNKNOWN),
})

export const withSignOf = <T>(A: Arithmetic<T>, x: T, sign: number): T =>
  sign < 0 ? A.negate(x) : x

/** x² + y². */
export const norm = <T>(A: Arithmetic<T>, x: T, y: T): T => A.add(A.mul(x, x), A.mul(y, y))

export const mul = <T>(A: Arithmetic<T>, z: Complex<T>, w: Complex<T>): Complex<T> => ({
  re: A.sub(A.mul(z.re, w.re), A.mul(z.im, w.im)),
  im: A.add(A.mul(z.re, w.im), A.mul(z.im, w.re)),
})

/** On a diagonal, the real part is an exact zero. */
export const square: Formula = (A, { re, im }) => ({
  re: A.mul(A.add(re, im), A.sub(re, im)),
  im: A.shift(A.mul(re, im), 1),
})

export const reciprocal: Formula = (A, { re, im }) => {
  const size = norm(A, re, im)
  return { re: A.div(re, size), im: A.negate(A.div(im, size)) }
}

/** z / |z|. */
export const sign: Formula = (A, { re, im }) => {
  const size = A.sqrt(norm(A, re, im))
  return { re: A.div(re, size), im: A.div(im, size) }
}

/** The larger part is √((|z| + |x|) / 2), and twice the product of the parts is y. */
export const sqrt: Formula = (A, { re, im }) => {
  const [across, side] = [A.sign(re), A.sign(im)]
  if (across === undefined || (across < 0 && side === undefined)) return unknown(A)
  const larger = A.sqrt(A.shift(A.add(A.sqrt(norm(A, re, im)), withSignOf(A, re, across)), -1))
  const smaller = A.shift(A.div(im, larger), -1)
  return across < 0
    ? { re: withSignOf(A, smaller, side ?? 1), im: withSignOf(A, larger, side ?? 1) }
    : { re: larger, im: smaller }
}

export const fromPolar = <T>(A: Arithmetic<T>, size: T, angle: T): Complex<T> => {
  const [cos, sin] = A.cosSin(angle)
  return { re: A.mul(size, cos), im: A.mul(size, sin) }
}

export const exp: Formula = (A, { re, im }) => fromPolar(A, A.exp(re), im)

/** The squares keep twice the bits, as near the unit circle half of them cancel. */
const wideNorm = <T>(A: Arithmetic<T>, { re, im }: Complex<T>): T =>
  norm(A.withExtraBits(A.precision), re, im)

/** log |z|. */
export const logModulus = <T>(A: Arithmetic<T>, z: Complex<T>): T =>
  A.shift(A.log(wideNorm(A, z)), -1)

export const log: Formula = (A, z) => ({ re: logModulus(A, z), im: A.atan2(z.im, z.re) })

/** If |z|² is near 10^k, then k/2 is split off, so that the rest is zero or small. */
export const log10: Formula = (A, z) => {
  const size = wideNorm(A, z)
  const estimate = A.log2Size(size) / Math.log2(10)
  const nearest = Math.round(estimate)
  const k =
    nearest > 0 && nearest < A.precision && Math.abs(estimate - nearest) < 1e-6 ? nearest : 0
  const ln10 = A.log(A.of(Ball.integer(10)))
  const rest = k === 0 ? size : A.div(size, A.of(Ball.integer(10n ** BigInt(k))))
  return {
    re: A.shift(A.add(A.of(Ball.integer(k)), A.div(A.log(rest), ln10)), -1),
    im: A.div(A.atan2(z.im, z.re), ln10),
  }
}
