import * as F from '@exact-ts/fraction'
import * as Ball from '../../index.js'
import { at, both, positive, whole } from '../../table/domains.js'
import type { Binary, Unary } from '../../table/Entry.js'
import { airy, besselJ, besselY } from '../bessel.js'

type Ball = Ball.Ball

const MAX_ORDER = 2 ** 31

/** An odd order turns the sign for a negative x, and again if it is negative itself. */
const ofOrder = (f: typeof besselJ, x: Ball, order: number, w: number): Ball => {
  if (Math.abs(order) > MAX_ORDER) Ball.giveUp()
  if (Ball.isExactZero(x)) return order === 0 ? Ball.ONE : Ball.ZERO
  const isTurned = order % 2 !== 0 && order < 0 !== x.mid < 0n
  return Ball.withSignOf(f(Math.abs(order), Ball.abs(x), w), isTurned ? -1 : 1)
}

/** Of x, and then the order. */
export const jn: Binary = {
  arity: 2,
  domain: (_, order) => whole(order),
  exact: (x, order) =>
    F.isZero(x) && F.isInteger(order) ? (F.isZero(order) ? F.one : F.zero) : undefined,
  formula: (x, order, w) => ofOrder(besselJ, x, Ball.toNumber(order), w),
}

export const yn: Binary = {
  arity: 2,
  domain: (x, order) => both(positive(x), whole(order)),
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

export const ai: Unary = { arity: 1, formula: airy }
