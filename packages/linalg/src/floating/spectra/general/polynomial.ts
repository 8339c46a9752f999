import { bezout } from '@exact-ts/integer/internal'
import { bitLength } from '@exact-ts/integer'
import type { Effort } from '../effort.js'

export interface Gaussian {
  readonly re: bigint
  readonly im: bigint
}

/** The coefficients, from the leading one down. */
export type Polynomial = ReadonlyArray<Gaussian>

/** Monic, with simple roots. Either all its roots have their mirror images in an axis among them, or none lies on it. */
export interface Factor {
  readonly polynomial: Polynomial
  readonly multiplicity: number
  readonly mirrorsInReal: boolean
  readonly mirrorsInImaginary: boolean
}

const isZero = ({ re, im }: Gaussian): boolean => re === 0n && im === 0n

const times = (x: Gaussian, y: Gaussian): Gaussian => ({
  re: x.re * y.re - x.im * y.im,
  im: x.re * y.im + x.im * y.re,
})

const lengthOf = (f: Polynomial): number =>
  f.reduce((bits, { re, im }) => Math.max(bits, bitLength(re), bitLength(im)), 1)

/** The quotient and the remainder by a monic polynomial. `reduce` is applied to each coefficient of both. */
const divide = (
  f: Polynomial,
  by: Polynomial,
  reduce = (x: Gaussian): Gaussian => x,
): readonly [Polynomial, Polynomial] => {
  const rest = [...f]
  const steps = Math.max(0, f.length - by.length + 1)
  for (let k = 0; k < f.length; k++) {
    rest[k] = reduce(rest[k])
    for (let j = 1; k < steps && j < by.length; j++) {
      const { re, im } = times(rest[k], by[j])
      rest[k + j] = { re: rest[k + j].re - re, im: rest[k + j].im - im }
    }
  }
  const lead = rest.findIndex((x, k) => k >= steps && !isZero(x))
  return [rest.slice(0, steps), lead < 0 ? [] : rest.slice(lead)]
}

/** Euclid's algorithm with the least residues of an odd modulus; nothing if a leading coefficient has no inverse. */
const gcdModulo = (f: Polynomial, g: Polynomial, modulus: bigint): Polynomial | undefined => {
  const half = modulus >> 1n
  const least = (n: bigint): bigint => {
    const r = n % modulus
    return r > half ? r - modulus : r < -half ? r + modulus : r
  }
  const reduce = ({ re, im }: Gaussian): Gaussian => ({ re: least(re), im: least(im) })
  let [a, b]: Polynomial[] = [f.map(reduce), g.map(reduce)]
  while (b.length > 0) {
    const { re, im } = b[0]
    const { gcd, x } = bezout((re * re + im * im) % modulus, modulus)
    if (gcd !== 1n) return undefined
    const inverse = reduce({ re: re * x, im: -im * x })
    const monic = b.map((c) => reduce(times(c, inverse)))
    ;[a, b] = [monic, divide(a, monic, reduce)[1]]
  }
  return a
}

/** A prime. Any odd base would do, but one with small factors often fails. */
const FIRST_BASE = 2n ** 61n - 1n

/** Residues that are this many bits shorter than the modulus are worth trying as the coefficients themselves. */
const TELLING_BITS = 16

/**
 * The greatest common divisor of a monic f and any g, or nothing if it is too much work. Modulo a
 * number its degree can only rise, so one found there that divides both is the true one.
 */
const gcdOf = (f: Polynomial, g: Polynomial, effort: Effort): Polynomial | undefined => {
  for (let [base, power] = [FIRST_BASE, 1]; effort(8 * f.length * g.length, 61 * power);) {
    const found = gcdModulo(f, g, base ** BigInt(power))
    if (found === undefined) base += 2n
    else if (
      found.length === 1 ||
      (lengthOf(found) < 61 * power - TELLING_BITS &&
        [f, g].every((h) => divide(h, found)[1].length === 0))
    )
      return found
    else power *= 2
  }
  return undefined
}

const derivative = (f: Polynomial): Polynomial =>
  f.slice(0, -1).map((c, k) => times(c, { re: BigInt(f.length - 1 - k), im: 0n }))

/** The polynomial of the mirror images of the roots. */
const mirrored = (f: Polynomial, inImaginary: boolean): Polynomial =>
  f.map(({ re, im }, k) => (inImaginary && k % 2 === 1 ? { re: -re, im } : { re, im: -im }))

/**
 * Splits a monic polynomial by the multiplicity of its roots (Musser), and then by their symmetry.
 * Gives nothing if that is too much work.
 */
export const factorsOf = (f: Polynomial, effort: Effort): Factor[] | undefined => {
  let isWithinLimit = true
  /** What h shares with another, and the rest of h. */
  const split = (h: Polynomial, other: Polynomial): readonly [Polynomial, Polynomial] => {
    const shared = h.length === 1 ? h : gcdOf(h, other, effort)
    isWithinLimit &&= shared !== undefined
    return shared ? [shared, divide(h, shared)[0]] : [h.slice(0, 1), h]
  }
  const bySymmetry = (h: Polynomial, inImaginary: boolean): ReadonlyArray<Polynomial> => {
    const image = mirrored(h, inImaginary)
    return image.every(({ re, im }, k) => re === h[k].re && im === h[k].im) ? [h] : split(h, image)
  }
  const factors: Factor[] = []
  let [repeated, distinct] = split(f, derivative(f))
  for (let multiplicity = 1; distinct.length > 1; multiplicity++) {
    const [higher, exactly] = split(distinct, repeated)
    ;[repeated, distinct] = [divide(repeated, higher)[0], higher]
    bySymmetry(exactly, false).forEach((part, i) =>
      bySymmetry(part, true).forEach((polynomial, j) => {
        if (polynomial.length > 1)
          factors.push({
            polynomial,
            multiplicity,
            mirrorsInReal: i === 0,
            mirrorsInImaginary: j === 0,
          })
      }),
    )
  }
  return isWithinLimit ? factors : undefined
}
