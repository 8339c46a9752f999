import { MAX_EXPONENT } from '@exact-ts/core'
import { equals } from '@exact-ts/fraction'
import * as Ball from '../index.js'
import { beyond, both, notNegative, notZero, positive, whole } from './domains.js'
import type { Binary, Unary, Verdict } from './Entry.js'
import { type Foresight, extreme, integer, leaning, viaLogarithm } from './Known.js'
import {
  type Point,
  isInfinite,
  isNegative,
  isOdd,
  isUnit,
  isWhole,
  isZero,
  sizeOf,
} from './Point.js'
import { rationalPower, rationalRoot } from './rational.js'

type Ball = Ball.Ball

/** Up to this many bits in a whole exponent, repeated squaring serves. */
const MAX_SQUARINGS = 53

const logOfPower = (x: Ball, y: Ball, w: number): Ball =>
  Ball.mul(y, Ball.logRelative(Ball.abs(x), w), w)

const logOfRoot = (x: Ball, n: Ball, w: number): Ball =>
  Ball.div(Ball.logRelative(Ball.abs(x), w), n, w)

const byLogarithm = (x: Ball, y: Ball, w: number): Ball => {
  const size = Ball.exp(logOfPower(x, y, w + 56), w)
  return x.mid < 0n && Ball.isInteger(y) && Ball.isOdd(y) ? Ball.negate(size) : size
}

const wholePower = (x: Ball, n: Ball, w: number): Ball => {
  const raised = Ball.powInteger(x, Ball.midAt(Ball.abs(n), 0), w)
  return n.mid < 0n ? Ball.div(Ball.ONE, raised, w) : raised
}

/** For an x that is positive, or an integer y. */
const power = (x: Ball, y: Ball, w: number): Ball => {
  const isInteger = Ball.isInteger(y)
  if (isInteger && Ball.top(y) <= MAX_SQUARINGS) {
    const n = Ball.midAt(Ball.abs(y), 0)
    if (Ball.isNarrow(x) && Math.abs(Ball.log2Size(x) * Number(n)) > MAX_EXPONENT)
      return x.rad === 0 ? Ball.giveUp() : byLogarithm(x, y, w)
    if (!Ball.isNarrow(x) && Math.abs(Ball.top(x) * Number(n)) > MAX_EXPONENT)
      return Ball.isExactZero(x) ? x : Ball.UNKNOWN
    return wholePower(x, y, w)
  }
  return Ball.isExactZero(x) ? x : byLogarithm(x, y, w)
}

const powerDomain = (x: Ball, y: Ball): Verdict => {
  const side = Ball.sign(x)
  if (side === 1 || (y.mid >= 0n && whole(y) === 'inside')) return 'inside'
  if (side === 0) return Ball.sign(y) === -1 ? 'pole' : beyond(Ball.sign(y), 'inside')
  return side === undefined ? 'unsure' : whole(y)
}

const signOfPower = (x: Point, y: Point): number => (x.sign < 0 && isOdd(y) ? -1 : 1)

/** About the bits of log |x| before its point. */
const logSize = (x: Point): number => Math.ceil(Math.log2(Math.abs(x.top) + 1))

const powerAtEdge = (x: Point, y: Point): Foresight => {
  if (isZero(y) || isUnit(x)) return integer(1, 0)
  const isLarge = isInfinite(x) || Ball.compareToOne(Ball.abs(x.like)) === 1
  const growth = isZero(x) && !isInfinite(y) ? 'Pole' : 'Infinite'
  return extreme(isLarge === y.sign > 0 ? growth : 'Zero', signOfPower(x, y))
}

/** Whole exponents of up to this many bits are left to repeated squaring, where that stays in range. */
const MAX_QUICK_SQUARINGS = 16

const powerShortcut = (x: Point, y: Point, precision: number): Foresight => {
  const sign = signOfPower(x, y)
  if (isUnit(x)) return integer(sign, 0)
  return (
    rationalPower(sign, x, y, precision) ??
    (isWhole(y) && y.top <= MAX_QUICK_SQUARINGS && Math.abs(x.top) < 2 ** 32
      ? (w) => wholePower(x.at(w), y.like, w)
      : viaLogarithm(sign, Math.ceil(y.top) + logSize(x) - 8, (w) =>
          logOfPower(x.at(w), y.at(w), w),
        ))
  )
}

/** 0^0 is 1. A negative number has only whole powers. */
export const pow: Binary = {
  arity: 2,
  domain: powerDomain,
  edge: powerAtEdge,
  shortcut: powerShortcut,
  formula: power,
}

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
  const size = Ball.exp(logOfRoot(x, n, w + 56), w)
  return x.mid < 0n ? Ball.negate(size) : size
}

const rootDomain = (x: Ball, n: Ball): Verdict => {
  const degree = Ball.isExactZero(n) ? 'outside' : whole(n)
  if (degree !== 'inside') return degree
  return both(Ball.isOdd(n) ? 'inside' : notNegative(x), n.mid < 0n ? notZero(x) : 'inside')
}

/** The root of a whole degree. A negative number has only odd ones. */
export const root: Binary = {
  arity: 2,
  domain: rootDomain, // The formats ask for positive degrees only.
  edge: (x, n) =>
    isNegative(x) && !isOdd(n)
      ? 'OutOfDomain'
      : extreme(isZero(x) ? 'Zero' : 'Infinite', signOfPower(x, n)),
  shortcut: (x, n) =>
    rationalRoot(x, sizeOf(n)) ??
    viaLogarithm(x.sign, logSize(x) - n.top, (w) => logOfRoot(x.at(w), n.like, w)),
  formula: nthRoot,
}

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
  edge: (x, y) =>
    isNegative(x) || isNegative(y) || ([x, y].some(isZero) && [x, y].some(isInfinite))
      ? 'OutOfDomain'
      : extreme(isZero(x) || isZero(y) ? 'Zero' : 'Infinite', 1),
  shortcut: (x, y) =>
    x.significand === y.significand && x.exponent === y.exponent ? leaning(x, 0) : undefined,
  formula: arithmeticGeometricMean,
}
