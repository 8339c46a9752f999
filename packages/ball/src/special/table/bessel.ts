import { MAX_EXPONENT } from '@exact-ts/core'
import * as F from '@exact-ts/fraction'
import * as Ball from '../../index.js'
import { at, both, positive, whole } from '../../table/domains.js'
import type { Binary, Unary } from '../../table/Entry.js'
import { airy, besselJ, besselY } from '../bessel.js'
import { type Known, extreme, isHair, quotient } from '../../table/Known.js'
import { type Point, isInfinite, isNegative, isOdd, isZero, sizeOf } from '../../table/Point.js'

type Ball = Ball.Ball

/** The series needs the order's factorial, which past this is out of reach. */
const MAX_ORDER = 2 ** 31

/** An odd order turns the sign for a negative x, and again if it is negative itself. */
const ofOrder = (f: typeof besselJ, x: Ball, order: number, w: number): Ball => {
  if (Math.abs(order) > MAX_ORDER) Ball.giveUp()
  if (Ball.isExactZero(x)) return order === 0 ? Ball.ONE : Ball.ZERO
  const isTurned = order % 2 !== 0 && order < 0 !== x.mid < 0n
  return Ball.withSignOf(f(Math.abs(order), Ball.abs(x), w), isTurned ? -1 : 1)
}

const signNearZero = (x: Point, order: Point): number => (isOdd(order) ? x.sign * order.sign : 1)

/** Whether x^|order| is below the widest range. */
const isVanishing = (x: Point, order: Point): boolean =>
  Math.abs(sizeOf(order)) * x.top < -1.1 * MAX_EXPONENT

/** The first term, (x/2)^n / n!, where the rest is a hair. Past order 2 it is no tie in radix 2. */
const firstTerm = (x: Point, order: Point, precision: number): Known | undefined => {
  const n = Math.abs(sizeOf(order))
  if (n > 2 || !isHair(2 * x.top, precision + 2 * x.bits)) return undefined
  const numerator = BigInt(signNearZero(x, order)) * x.significand ** BigInt(n)
  return quotient(numerator, [1n, 2n, 8n][n], n * x.exponent, -1)
}

/** Of x, and then the order. */
export const jn: Binary = {
  arity: 2,
  domain: (_, order) => whole(order),
  exact: (x, order) =>
    F.isZero(x) && F.isInteger(order) ? (F.isZero(order) ? F.one : F.zero) : undefined,
  edge: (x, order) =>
    isInfinite(x) || (isZero(x) && !isZero(order))
      ? extreme('Zero', isZero(x) ? signNearZero(x, order) : 1)
      : undefined,
  shortcut: (x, order, precision) => {
    if (isZero(x)) return undefined
    return isVanishing(x, order)
      ? extreme('Underflow', signNearZero(x, order))
      : firstTerm(x, order, precision)
  },
  formula: (x, order, w) => ofOrder(besselJ, x, Ball.toNumber(order), w),
}

/** It falls without bound at 0, but for an odd negative order. */
const signOfPole = (order: Point): number => (isOdd(order) ? -order.sign : -1)

export const yn: Binary = {
  arity: 2,
  domain: (x, order) => both(positive(x), whole(order)),
  edge: (x, order) => {
    if (isZero(x)) return extreme('Pole', signOfPole(order))
    return isInfinite(x) && !isNegative(x) ? extreme('Zero', 1) : undefined
  },
  shortcut: (x, order) =>
    isVanishing(x, order) ? extreme('Overflow', signOfPole(order)) : undefined,
  formula: (x, order, w) => ofOrder(besselY, x, Ball.toNumber(order), w),
}

export const j0: Unary = {
  arity: 1,
  exact: at(0n, 1n),
  formula: (x, w) => ofOrder(besselJ, x, 0, w),
}

export const j1: Unary = {
  arity: 1,
  exact: at(0n, 0n),
  formula: (x, w) => ofOrder(besselJ, x, 1, w),
}

export const y0: Unary = { arity: 1, domain: positive, formula: (x, w) => besselY(0, x, w) }

export const y1: Unary = { arity: 1, domain: positive, formula: (x, w) => besselY(1, x, w) }

export const ai: Unary = {
  arity: 1,
  limits: [0, 0],
  approach: { rate: (x) => (x > 0 ? (2 / 3) * x ** 1.5 : 0) },
  formula: airy,
}
