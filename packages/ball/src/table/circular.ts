import * as Ball from '../index.js'
import { at, notWhole, notZero, withinOne } from './domains.js'
import type { Binary, Unary } from './Entry.js'
import { type Foresight, extreme, isHair, quotient } from './Known.js'
import { type Point, isInfinite, isZero, signOf, signedSignificand } from './Point.js'

type Ball = Ball.Ball

const tangent = ([cos, sin]: readonly [Ball, Ball], w: number): Ball => Ball.div(sin, cos, w)

// No ball is an odd multiple of π/2 exactly, so about those poles a quotient is merely unknown.

export const sin: Unary = {
  arity: 1,
  exact: at(0n, 0n),
  nearZero: { power: 1, order: 2, lean: -1 },
  formula: Ball.sin,
}

export const cos: Unary = {
  arity: 1,
  exact: at(0n, 1n),
  nearZero: { power: 0, order: 2, lean: -1 },
  formula: Ball.cos,
}

export const tan: Unary = {
  arity: 1,
  exact: at(0n, 0n),
  nearZero: { power: 1, order: 2, lean: 1 },
  formula: (x, w) => tangent(Ball.cosSin(x, w), w),
}

export const sec: Unary = {
  arity: 1,
  exact: at(0n, 1n),
  nearZero: { power: 0, order: 2, lean: 1 },
  formula: (x, w) => Ball.div(Ball.ONE, Ball.cos(x, w), w),
}

export const csc: Unary = {
  arity: 1,
  domain: notZero,
  pole: signOf,
  nearZero: { power: -1, order: 2, lean: 1 },
  formula: (x, w) => Ball.div(Ball.ONE, Ball.sin(x, w), w),
}

export const cot: Unary = {
  arity: 1,
  domain: notZero,
  pole: signOf,
  nearZero: { power: -1, order: 2, lean: -1 },
  formula: (x, w) => Ball.div(...Ball.cosSin(x, w), w),
}

export const sinPi: Unary = { arity: 1, formula: (x, w) => Ball.cosSinPi(x, w)[1] }

export const cosPi: Unary = { arity: 1, formula: (x, w) => Ball.cosSinPi(x, w)[0] }

export const tanPi: Unary = {
  arity: 1,
  domain: (x) => (Ball.isInteger(x) ? 'inside' : notWhole(Ball.add(x, Ball.HALF, x.bits + 8))),
  formula: (x, w) => tangent(Ball.cosSinPi(x, w), w),
}

export const asin: Unary = {
  arity: 1,
  domain: (x) => withinOne(x, 'inside'),
  exact: at(0n, 0n),
  nearZero: { power: 1, order: 2, lean: 1 },
  formula: Ball.asin,
}

export const acos: Unary = {
  arity: 1,
  domain: (x) => withinOne(x, 'inside'),
  exact: at(1n, 0n),
  formula: Ball.acos,
}

export const atan: Unary = { arity: 1, exact: at(0n, 0n), formula: Ball.atan }

/** On an axis or at infinity the angle is a whole number of eighths of a turn. */
const angleAtEdge = (y: Point, x: Point): Foresight => {
  const isLevel = isZero(y) || (isInfinite(x) && !isInfinite(y))
  const eighths = isLevel ? 2 - 2 * x.sign : isInfinite(x) ? 2 - x.sign : 2
  return eighths === 0
    ? extreme('Zero', y.sign)
    : (w) => Ball.shift(Ball.mulInteger(Ball.pi(w), eighths * y.sign, w), -2)
}

/** The angle of the point (x, y), with y first. */
export const atan2: Binary = {
  arity: 2,
  domain: (y, x) => (Ball.isExactZero(y) && Ball.isExactZero(x) ? 'outside' : 'inside'),
  edge: angleAtEdge,
  // atan t is t (1 - t² / 3 + ...).
  shortcut: (y, x, precision) =>
    x.sign > 0 && isHair(2 * (y.top - x.top), precision + x.bits + y.bits)
      ? quotient(signedSignificand(y), x.significand, y.exponent - x.exponent, -1)
      : undefined,
  formula: Ball.atan2,
}
