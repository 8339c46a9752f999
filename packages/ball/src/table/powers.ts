import { MAX_EXPONENT } from '@exact-ts/core'
import { equals } from '@exact-ts/fraction'
import * as Ball from '../index.js'
import { beyond, both, notNegative, notZero, positive, whole } from './domains.js'
import type { Binary, Unary, Verdict } from './Entry.js'

type Ball = Ball.Ball

/** Up to this many bits in a whole exponent, repeated squaring serves. */
const MAX_SQUARINGS = 53

const byLogarithm = (x: Ball, y: Ball, w: number): Ball => {
  const size = Ball.exp(Ball.mul(y, Ball.logRelative(Ball.abs(x), w + 56), w + 56), w)
  return x.mid < 0n && Ball.isInteger(y) && Ball.isOdd(y) ? Ball.negate(size) : size
}

/** For an x that is positive, or an integer y. */
const power = (x: Ball, y: Ball, w: number): Ball => {
  const isWhole = Ball.isInteger(y)
  if (isWhole && Ball.top(y) <= MAX_SQUARINGS) {
    const n = Ball.midAt(Ball.abs(y), 0)
    if (Ball.isNarrow(x) && Math.abs(Ball.log2Size(x) * Number(n)) > MAX_EXPONENT)
      return x.rad === 0 ? Ball.giveUp() : byLogarithm(x, y, w)
    if (!Ball.isNarrow(x) && Math.abs(Ball.top(x) * Number(n)) > MAX_EXPONENT)
      return Ball.isExactZero(x) ? x : Ball.UNKNOWN
    const raised = Ball.powInteger(x, n, w)
    return y.mid < 0n ? Ball.div(Ball.ONE, raised, w) : raised
  }
  return Ball.isExactZero(x) ? x : byLogarithm(x, y, w)
}

const powerDomain = (x: Ball, y: Ball): Verdict => {
  const [side, isWhole] = [Ball.sign(x), whole(y)]
  if (side === 1 || (isWhole === 'inside' && y.mid >= 0n)) return 'inside'
  if (side === 0) return Ball.sign(y) === -1 ? 'pole' : beyond(Ball.sign(y), 'inside')
  return side === undefined ? 'unsure' : isWhole
}

/** 0^0 is 1. A negative number has only whole powers. */
export const pow: Binary = { arity: 2, domain: powerDomain, formula: power }

export const exp2: Unary = { arity: 1, formula: (x, w) => power(Ball.integer(2), x, w) }

export const exp10: Unary = { arity: 1, formula: (x, w) => power(Ball.integer(10), x, w) }

export const sqrt: Unary = { arity: 1, domain: notNegative, formula: Ball.sqrt }

export const reciprocalSqrt: Unary = {
  arity: 1,
  domain: positive,
  formula: (x, w) => Ball.div(Ball.ONE, Ball.sqrt(x, w), w),
}

const nthRoot = (x: Ball, n: Ball, w: number): Ball => {
  if (n.mid < 0n && !Ball.sign(x)) return Ball.UNKNOWN
  if (Ball.isExactZero(x)) return x
  if (!Ball.isNarrow(x)) return Ball.byEnds((end, bits) => nthRoot(end, n, bits), x, w)
  const size = Ball.exp(Ball.div(Ball.logRelative(Ball.abs(x), w + 56), n, w + 56), w)
  return x.mid < 0n ? Ball.negate(size) : size
}

const rootDomain = (x: Ball, n: Ball): Verdict => {
  const degree = Ball.isExactZero(n) ? 'outside' : whole(n)
  if (degree !== 'inside') return degree
  return both(Ball.isOdd(n) ? 'inside' : notNegative(x), n.mid < 0n ? notZero(x) : 'inside')
}

/** The root of a whole degree. A negative number has only odd ones. */
export const root: Binary = { arity: 2, domain: rootDomain, formula: nthRoot }

export const cbrt: Unary = { arity: 1, formula: (x, w) => nthRoot(x, Ball.integer(3), w) }

export const hypot: Binary = {
  arity: 2,
  formula: (x, y, w) => {
    const squared = Ball.add(Ball.square(x, w), Ball.square(y, w), w)
    return Ball.isNarrow(squared)
      ? Ball.sqrt(squared, w)
      : Ball.widen(Ball.ZERO, Ball.top(squared) / 2, w)
  },
}

/** The mean always lies between the two. */
const arithmeticGeometricMean = (x: Ball, y: Ball, w: number): Ball => {
  if (Ball.isExactZero(x) || Ball.isExactZero(y)) return Ball.ZERO
  for (let [a, b] = [x, y]; ;) {
    ;[a, b] = [Ball.shift(Ball.add(a, b, w), -1), Ball.sqrt(Ball.mul(a, b, w), w)]
    const gap = Ball.sub(a, b, w)
    if (!Ball.isNarrow(gap)) return Ball.widen(a, Ball.top(gap), w)
  }
}

export const agm: Binary = {
  arity: 2,
  domain: (x, y) => both(notNegative(x), notNegative(y)),
  exact: (x, y) => (x.numerator >= 0n && equals(x, y) ? x : undefined),
  formula: arithmeticGeometricMean,
}
