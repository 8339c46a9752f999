import { bitLength } from '@exact-ts/integer'
import { squareRoot } from '@exact-ts/integer/internal'

// The numbers that the algorithms work in. They carry guard bits and are cut, not rounded, which is
// several times quicker than a `Float`; each result is rounded to its context at the end.

/**
 * `m * 2 ** e`, or else 0 with e = -Infinity. e is a multiple of 32, so m has up to 32 bits more than
 * the working precision. Most numbers of a matrix then share an exponent, and add without a shift.
 */
export interface Real {
  readonly m: bigint
  readonly e: number
}

export interface Pair {
  readonly re: Real
  readonly im: Real
}

type Vector<A> = ReadonlyArray<A>

/** Whether any bits were dropped on the way to a result. It is kept only for a tracked context. */
export interface Loss {
  hasOccurred: boolean
}

/** All that an algorithm knows of its scalars. */
export interface Scalars<A> {
  /** The working precision. */
  readonly bits: number
  readonly loss: Loss | undefined
  readonly reals: Scalars<Real>
  readonly zero: A
  readonly one: A
  readonly fromReal: (x: Real) => A
  readonly real: (x: A) => Real
  readonly parts: (x: A) => Vector<Real>
  readonly negate: (x: A) => A
  readonly conjugate: (x: A) => A
  /** x · 2^k. */
  readonly shift: (x: A, k: number) => A
  readonly isZero: (x: A) => boolean
  /** log2 |x|, to within 1. */
  readonly size: (x: A) => number
  /** a·x + b·y, cut once. */
  readonly combine: (a: A, x: A, b: A, y: A) => A
  /** a·x + y, cut once. */
  readonly mulAdd: (a: A, x: A, y: A) => A
  /** The sum of the products of the pairs from index `from` up to `to`, cut once. */
  readonly dot: (xs: Vector<A>, ys: Vector<A>, from: number, to: number) => A
  readonly div: (x: A, y: A) => A
  /** One of the square roots; for a real, that of its magnitude. */
  readonly sqrt: (x: A) => A
}

const ZERO: Real = { m: 0n, e: -Infinity }

const LIMB = 32

/** The exponent that the numbers from 2^-24 up to 2^8 have, negated. */
const pointFor = (bits: number): number => LIMB * Math.ceil((bits + 24) / LIMB)

/** m · 2^-count, floored. */
const drop = (m: bigint, count: bigint, loss: Loss | undefined): bigint => {
  const kept = m >> count
  if (loss?.hasOccurred === false) loss.hasOccurred = kept << count !== m
  return kept
}

export const cut = (m: bigint, e: number, bits: number, loss?: Loss): Real => {
  if (m === 0n) return ZERO
  const unit = LIMB * Math.ceil((e + bitLength(m) - 8) / LIMB) - pointFor(bits)
  return { m: drop(m, BigInt(unit - e), loss), e: unit }
}

const sizeOf = ({ m, e }: Real): number => e + bitLength(m)

export const realsAt = (bits: number, loss: Loss | undefined): Scalars<Real> => {
  const point = pointFor(bits)
  const pointShift = BigInt(point)
  const [least, most] = [1n << (pointShift - 24n), 1n << (pointShift + 8n)]
  const [negatedLeast, negatedMost] = [-least, -most]
  /** `cut`, quickly where m has the right length already. */
  const keep = (m: bigint, e: number): Real =>
    (m >= least ? m < most : m <= negatedLeast && m > negatedMost)
      ? { m, e }
      : cut(m, e, bits, loss)
  /** The product in units of 2^unit, which is no smaller than its own. */
  const productAt = (x: Real, y: Real, unit: number): bigint => {
    const count = unit - x.e - y.e
    if (count === 0) return x.m * y.m
    if (count < 3 * point) return drop(x.m * y.m, BigInt(count), loss)
    if (loss && x.m !== 0n && y.m !== 0n) loss.hasOccurred = true
    return 0n
  }
  /** A sum of products. One that has cancelled keeps all its bits. */
  const shorten = (total: bigint, unit: number): Real => {
    const m = total >> pointShift
    if (m < least && m > negatedLeast) return cut(total, unit, bits, loss)
    if (loss) loss.hasOccurred ||= m << pointShift !== total
    return keep(m, unit + point)
  }
  const reals: Scalars<Real> = {
    bits,
    loss,
    get reals() {
      return reals
    },
    zero: ZERO,
    one: cut(1n, 0, bits),
    fromReal: (x) => x,
    real: (x) => x,
    parts: (x) => [x],
    negate: ({ m, e }) => ({ m: -m, e }),
    conjugate: (x) => x,
    shift: ({ m, e }, k) => cut(m, e + k, bits, loss),
    isZero: ({ m }) => m === 0n,
    size: sizeOf,
    combine: (a, x, b, y) => {
      const unit = Math.max(a.e + x.e, b.e + y.e)
      return shorten(productAt(a, x, unit) + productAt(b, y, unit), unit)
    },
    mulAdd: (a, x, y) =>
      a.e + x.e + point === y.e && y.m !== 0n
        ? keep(drop(a.m * x.m, pointShift, loss) + y.m, y.e)
        : reals.combine(a, x, reals.one, y),
    dot: (xs, ys, from, to) => {
      let unit = -Infinity
      let total = 0n
      for (let k = from; k < to; k++) unit = Math.max(unit, xs[k].e + ys[k].e)
      for (let k = from; k < to; k++) total += productAt(xs[k], ys[k], unit)
      return shorten(total, unit)
    },
    div: (x, y) => {
      const scaled = x.m << (pointShift + 32n)
      if (loss) loss.hasOccurred ||= scaled % y.m !== 0n
      return cut(scaled / y.m, x.e - y.e - point - LIMB, bits, loss)
    },
    sqrt: ({ m, e }) => {
      if (m === 0n) return ZERO
      const scaled = (m < 0n ? -m : m) << pointShift
      const { root } = squareRoot(scaled, bitLength(scaled))
      if (loss) loss.hasOccurred ||= root * root !== scaled
      return cut(root, (e - point) / 2, bits, loss)
    },
  }
  return reals
}

/** Records that x is treated as zero. */
export const neglect = <A>(S: Scalars<A>, x: A): void => {
  if (S.loss && !S.isZero(x)) S.loss.hasOccurred = true
}

/** Runs a test whose numbers do not enter the result, so that the bits it drops do not count. */
export const aside = <A, R>({ loss }: Scalars<A>, test: () => R): R => {
  if (loss === undefined) return test()
  const before = loss.hasOccurred
  const outcome = test()
  loss.hasOccurred = before
  return outcome
}

export const add = <A>(S: Scalars<A>, x: A, y: A): A => S.mulAdd(S.one, x, y)
export const sub = <A>(S: Scalars<A>, x: A, y: A): A => add(S, x, S.negate(y))
export const mul = <A>(S: Scalars<A>, x: A, y: A): A => S.combine(x, y, S.zero, S.zero)

/** The Euclidean length of a vector from an index on. */
export const lengthOf = <A>(S: Scalars<A>, xs: Vector<A>, from: number): Real =>
  S.reals.sqrt(S.real(S.dot(xs.map(S.conjugate), xs, from, xs.length)))

/** x / |x|, and 1 for zero. */
export const phaseOf = <A>(S: Scalars<A>, x: A): A =>
  S.isZero(x) ? S.one : S.div(x, S.fromReal(lengthOf(S, [x], 0)))

export const largestSize = <A>(S: Scalars<A>, xs: Vector<A>): number =>
  xs.reduce((size, x) => Math.max(size, S.size(x)), -Infinity)

export const unitVectors = <A>(S: Scalars<A>, count: number, length: number): A[][] =>
  Array.from({ length: count }, (_, j) =>
    Array.from({ length }, (_, i) => (i === j ? S.one : S.zero)),
  )

export const transposed = <A>(lines: Vector<Vector<A>>, length: number): A[][] =>
  Array.from({ length }, (_, i) => lines.map((line) => line[i]))

export const pairsAt = (bits: number, loss: Loss | undefined): Scalars<Pair> => {
  const R = realsAt(bits, loss)
  const conjugate = ({ re, im }: Pair): Pair => ({ re, im: R.negate(im) })
  const dot: Scalars<Pair>['dot'] = (xs, ys, from, to) => {
    const [parts, forRe, forIm]: Real[][] = [[], [], []]
    for (let k = from; k < to; k++) {
      parts.push(xs[k].re, xs[k].im)
      forRe.push(ys[k].re, R.negate(ys[k].im))
      forIm.push(ys[k].im, ys[k].re)
    }
    return { re: R.dot(parts, forRe, 0, parts.length), im: R.dot(parts, forIm, 0, parts.length) }
  }
  const one = { re: R.one, im: ZERO }
  const normOf = ({ re, im }: Pair): Real => R.combine(re, re, im, im)
  return {
    bits,
    loss,
    reals: R,
    zero: { re: ZERO, im: ZERO },
    one,
    fromReal: (re) => ({ re, im: ZERO }),
    real: ({ re }) => re,
    parts: ({ re, im }) => [re, im],
    negate: ({ re, im }) => ({ re: R.negate(re), im: R.negate(im) }),
    conjugate,
    shift: ({ re, im }, k) => ({ re: R.shift(re, k), im: R.shift(im, k) }),
    isZero: ({ re, im }) => re.m === 0n && im.m === 0n,
    size: ({ re, im }) => Math.max(sizeOf(re), sizeOf(im)),
    combine: (a, x, b, y) => dot([a, b], [x, y], 0, 2),
    mulAdd: (a, x, y) => dot([a, y], [x, one], 0, 2),
    dot,
    div: (x, y) => {
      const [{ re, im }, norm] = [dot([x], [conjugate(y)], 0, 1), normOf(y)]
      return { re: R.div(re, norm), im: R.div(im, norm) }
    },
    sqrt: (z) => {
      const larger = R.sqrt(
        R.shift(add(R, R.sqrt(normOf(z)), z.re.m < 0n ? R.negate(z.re) : z.re), -1),
      )
      const smaller = larger.m === 0n ? ZERO : R.div(R.shift(z.im, -1), larger)
      return z.re.m < 0n ? { re: smaller, im: larger } : { re: larger, im: smaller }
    },
  }
}
