import * as Ball from '@exact-ts/ball'
import { lazy, twoTo } from '@exact-ts/core/internal'
import { dyadic } from '@exact-ts/float/internal'
import type { Sum } from '../exactly/Sum.js'

type Real = Ball.Ball
type Vector<T> = ReadonlyArray<T>

/** Real or complex balls at a working precision. */
export interface Balls<T> {
  readonly zero: T
  /** From the exact parts of an entry. */
  readonly of: (parts: Vector<Sum>) => T
  readonly parts: (x: T) => Vector<Real>
  readonly isZero: (x: T) => boolean
  /** About log2 |x|, and -Infinity if x comes near zero. */
  readonly size: (x: T) => number
  readonly conjugate: (x: T) => T
  readonly add: (x: T, y: T) => T
  readonly sub: (x: T, y: T) => T
  /** The sum of the products of the pairs from index `from` up to `to`. */
  readonly dot: (xs: Vector<T>, ys: Vector<T>, from: number, to: number) => T
  /** For a y with a size. */
  readonly div: (x: T, y: T) => T
  /** The square root of a positive number. */
  readonly rootOf: (x: Real) => T
}

/** A sum keeps so many bits below the errors of its terms. */
const NOISE_BITS = 8

/** A smaller weight of an error is taken for this one. */
const LEAST_WEIGHT = -64

const weights = lazy(() =>
  Float64Array.from({ length: NOISE_BITS - LEAST_WEIGHT + 1 }, (_, k) => twoTo(k + LEAST_WEIGHT)),
)

/** Making a `bigint` of a count takes as long as the shift by it, so the common ones are kept. */
const shiftCounts = lazy(() => Array.from({ length: 1024 }, (_, k) => BigInt(k)))

const shiftLeft = (x: bigint, shift: number, counts: ReadonlyArray<bigint>): bigint =>
  shift <= 0 && -shift < counts.length ? x >> counts[-shift | 0] : x << BigInt(shift)

/** Each product is cut to one unit, and |(a + r)(b + s) - ab| ≤ |r||b| + |s||a| + |r||s|. */
const dotAt =
  (bits: number): Balls<Real>['dot'] =>
  (xs, ys, from, to) => {
    let [unit, finest] = [-Infinity, Infinity]
    for (let k = from; k < to; k++) {
      const x = xs[k]
      const y = ys[k]
      if (Ball.isExactZero(x) || Ball.isExactZero(y)) continue
      const exp = x.exp + y.exp
      finest = Math.min(finest, exp)
      unit = Math.max(unit, exp + x.bits + y.bits - bits)
      if (x.rad !== 0) unit = Math.max(unit, exp + y.bits - NOISE_BITS)
      if (y.rad !== 0) unit = Math.max(unit, exp + x.bits - NOISE_BITS)
    }
    if (finest === Infinity) return Ball.ZERO
    unit = Math.max(unit, finest)
    const [table, counts] = [weights(), shiftCounts()]
    const weight = (k: number): number => table[k < LEAST_WEIGHT ? 0 : k - LEAST_WEIGHT]
    let [mid, rad] = [0n, 0]
    for (let k = from; k < to; k++) {
      const x = xs[k]
      const y = ys[k]
      if (Ball.isExactZero(x) || Ball.isExactZero(y)) continue
      const shift = x.exp + y.exp - unit
      if (shift + x.bits + y.bits > 0) mid += shiftLeft(x.mid * y.mid, shift, counts)
      if (shift < 0) rad++
      if (x.rad !== 0) rad += x.rad * (weight(shift + y.bits) + y.rad * weight(shift))
      if (y.rad !== 0) rad += y.rad * weight(shift + x.bits)
    }
    return rad === 0 ? Ball.of(dyadic(mid, unit)) : Ball.ball(mid, rad + 1, unit, bits)
  }

export const realBalls = (bits: number): Balls<Real> => ({
  zero: Ball.ZERO,
  of: ([x]) =>
    x.reduce((total, term) => {
      const exact = Ball.of(term)
      return Ball.add(
        total,
        exact.bits > bits ? Ball.ball(exact.mid, 0, exact.exp, bits) : exact,
        bits,
      )
    }, Ball.ZERO),
  parts: (x) => [x],
  isZero: Ball.isExactZero,
  size: (x) => (Ball.isNarrow(x) ? x.exp + x.bits : -Infinity),
  conjugate: (x) => x,
  add: (x, y) => Ball.add(x, y, bits),
  sub: (x, y) => Ball.sub(x, y, bits),
  dot: dotAt(bits),
  div: (x, y) =>
    x.rad === 0 && y.rad === 0 && x.mid % y.mid === 0n
      ? Ball.of(dyadic(x.mid / y.mid, x.exp - y.exp))
      : Ball.div(x, y, bits),
  rootOf: (x) => {
    const root = Ball.sqrt(x, bits)
    if (x.rad !== 0) return root
    const [middle, square] = [dyadic(root.mid, root.exp), dyadic(x.mid, x.exp)]
    return 2 * middle.exponent === square.exponent &&
      middle.significand * middle.significand === square.significand
      ? Ball.of(middle)
      : root
  },
})

type Pair = readonly [re: Real, im: Real]

export const complexBalls = (bits: number): Balls<Pair> => {
  const R = realBalls(bits)
  const dot: Balls<Pair>['dot'] = (xs, ys, from, to) => {
    const [parts, forRe, forIm]: Real[][] = [[], [], []]
    for (let k = from; k < to; k++) {
      parts.push(xs[k][0], xs[k][1])
      forRe.push(ys[k][0], Ball.negate(ys[k][1]))
      forIm.push(ys[k][1], ys[k][0])
    }
    return [R.dot(parts, forRe, 0, parts.length), R.dot(parts, forIm, 0, parts.length)]
  }
  const normOf = (x: Pair): Real => R.dot(x, x, 0, 2)
  return {
    zero: [R.zero, R.zero],
    of: ([re, im]) => [R.of([re]), R.of([im])],
    parts: (x) => x,
    isZero: (x) => x.every(R.isZero),
    size: (x) => R.size(normOf(x)) / 2,
    conjugate: ([re, im]) => [re, Ball.negate(im)],
    add: (x, y) => [R.add(x[0], y[0]), R.add(x[1], y[1])],
    sub: (x, y) => [R.sub(x[0], y[0]), R.sub(x[1], y[1])],
    dot,
    div: (x, y) => {
      const [[re, im], norm] = [dot([x], [[y[0], Ball.negate(y[1])]], 0, 1), normOf(y)]
      return [R.div(re, norm), R.div(im, norm)]
    },
    rootOf: (x) => [R.rootOf(x), R.zero],
  }
}
