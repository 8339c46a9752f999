import { type Fraction, unsafeMake } from '@exact-ts/fraction'
import { fromCoprime } from '@exact-ts/fraction/internal'
import * as Ball from '../index.js'
import { acos, asin, atan, cosPi, sinPi, tanPi } from './circular.js'
import { at, notZero } from './domains.js'
import type { Unary } from './Entry.js'
import { integer, isHair } from './Known.js'

// The circular functions in a unit of which half a turn has a whole number: 180 degrees, 200 grads,
// or 1. By Niven's theorem their sines are rational only at 0, ±1/2 and ±1, and their tangents at 0 and ±1.

type Ball = Ball.Ball

const radiansPer = (halfTurn: number, w: number): Ball => Ball.divInteger(Ball.pi(w), halfTurn, w)

const scaling = (scale: typeof Ball.mul, halfTurn: number): Unary => ({
  arity: 1,
  exact: at(0n, 0n),
  limits: [-Infinity, Infinity],
  formula: (x, w) => scale(x, radiansPer(halfTurn, w), w),
})

export const toRadians = (halfTurn: number): Unary => scaling(Ball.mul, halfTurn)

export const fromRadians = (halfTurn: number): Unary => scaling(Ball.div, halfTurn)

/** 1 or -1 where x is plus or minus one `parts`-th of half a turn, and otherwise 0. */
const partSign = (
  { numerator, denominator }: Fraction,
  parts: bigint,
  halfTurn: number,
): number => {
  const whole = BigInt(halfTurn) * denominator
  return numerator * parts === whole ? 1 : numerator * parts === -whole ? -1 : 0
}

const inHalfTurns = ({ formula }: Unary, x: Ball, halfTurn: number, w: number): Ball =>
  formula(halfTurn === 1 ? x : Ball.divInteger(x, halfTurn, w), w)

/** The sine of some right angles and a rest, as a function of the rest, which is half a right angle at most. */
export const sinAfter = (rightAngles: number, halfTurn: number): Unary => {
  const sign = (rightAngles & 2) === 0 ? 1 : -1
  if (rightAngles % 2 !== 0)
    return {
      arity: 1,
      exact: at(0n, BigInt(sign)),
      nearZero: { power: 0, order: 2, lean: -1, factor: sign },
      formula: (x, w) => Ball.withSignOf(inHalfTurns(cosPi, x, halfTurn, w), sign),
    }
  return {
    arity: 1,
    exact: (x) => {
      const side = partSign(x, 6n, halfTurn)
      return side === 0 ? at(0n, 0n)(x) : fromCoprime(BigInt(sign * side), 2n)
    },
    formula: (x, w) => Ball.withSignOf(inHalfTurns(sinPi, x, halfTurn, w), sign),
  }
}

/** Likewise the tangent. A pole has the sign of the sine there. */
export const tanAfter = (rightAngles: number, halfTurn: number): Unary => {
  const isTurned = rightAngles % 2 !== 0
  return {
    arity: 1,
    domain: isTurned ? notZero : undefined,
    pole: () => ((rightAngles & 2) === 0 ? 1 : -1),
    exact: (x) => {
      const side = partSign(x, 4n, halfTurn)
      return side === 0 ? at(0n, 0n)(x) : fromCoprime(BigInt(isTurned ? -side : side), 1n)
    },
    formula: (x, w) => {
      const tangent = inHalfTurns(tanPi, x, halfTurn, w)
      return isTurned ? Ball.div(Ball.integer(-1), tangent, w) : tangent
    },
  }
}

/** `sixths` gives the angle in sixths of a right angle, where that is whole. */
const inverse = (
  { domain, formula }: Unary,
  halfTurn: number,
  sixths: (x: Fraction) => bigint | undefined,
): Unary => ({
  arity: 1,
  domain,
  exact: (x) => {
    const count = sixths(x)
    return count === undefined ? undefined : unsafeMake(count * BigInt(halfTurn), 12n)
  },
  formula: (x, w) => Ball.div(formula(x, w), radiansPer(halfTurn, w), w),
})

const arcsine = ({ numerator, denominator }: Fraction): bigint | undefined =>
  denominator > 2n ? undefined : numerator * (denominator === 1n ? 6n : 2n)

export const asinIn = (halfTurn: number): Unary => inverse(asin, halfTurn, arcsine)

export const acosIn = (halfTurn: number): Unary => ({
  ...inverse(acos, halfTurn, (x) => {
    const count = arcsine(x)
    return count === undefined ? undefined : 6n - count
  }),
  nearZero: { power: 0, order: 1, lean: -1, factor: halfTurn / 2 },
})

export const atanIn = (halfTurn: number): Unary => ({
  ...inverse(atan, halfTurn, ({ numerator, denominator }) =>
    denominator === 1n && numerator * numerator <= 1n ? 3n * numerator : undefined,
  ),
  limits: [-halfTurn / 2, halfTurn / 2],
  shortcut: (x, precision) =>
    isHair(-x.top, precision + 8) ? integer((x.sign * halfTurn) / 2, -1) : undefined,
})
