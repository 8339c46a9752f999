import * as Ball from '../index.js'
import { at, beyond, notZero, withinOne } from './domains.js'
import type { Unary } from './Entry.js'
import { EXPONENTIAL } from './Known.js'
import { signOf } from './Point.js'

const twice = (x: number): number => 2 * Math.abs(x)

export const sinh: Unary = {
  arity: 1,
  exact: at(0n, 0n),
  limits: [-Infinity, Infinity],
  approach: EXPONENTIAL,
  nearZero: { power: 1, order: 2, lean: 1 },
  formula: (x, w) => Ball.coshSinh(x, w)[1],
}

export const cosh: Unary = {
  arity: 1,
  exact: at(0n, 1n),
  limits: [Infinity, Infinity],
  approach: EXPONENTIAL,
  nearZero: { power: 0, order: 2, lean: 1 },
  formula: (x, w) => Ball.coshSinh(x, w)[0],
}

export const tanh: Unary = {
  arity: 1,
  exact: at(0n, 0n),
  limits: [-1, 1],
  approach: { rate: twice },
  nearZero: { power: 1, order: 2, lean: -1 },
  formula: Ball.tanh,
  above: -1,
  below: 1,
}

/** `part` is 0 for 1 / cosh and 1 for 1 / sinh. Both are monotone on each side of 0, where the first is 1. */
const reciprocal = (part: 0 | 1, x: Ball.Ball, w: number): Ball.Ball => {
  if (!Ball.isWide(x) || Ball.leastSize(x) > Ball.MAX_EXP_ARGUMENT)
    return Ball.div(Ball.ONE, Ball.coshSinh(x, w)[part], w)
  // Past the range of `exp`, each is below 2^-|x|.
  const atEnd = (end: Ball.Ball, bits: number): Ball.Ball =>
    Ball.unlessGivenUp(() => reciprocal(part, end, bits)) ??
    Ball.widen(Ball.ZERO, -Ball.MAX_EXP_ARGUMENT, bits)
  const values = Ball.byEnds(atEnd, x, w)
  return Ball.sign(x) ? values : Ball.hull([values, part === 0 ? Ball.ONE : Ball.UNKNOWN], w)
}

export const sech: Unary = {
  arity: 1,
  exact: at(0n, 1n),
  limits: [0, 0],
  approach: EXPONENTIAL,
  nearZero: { power: 0, order: 2, lean: -1 },
  formula: (x, w) => reciprocal(0, x, w),
}

export const csch: Unary = {
  arity: 1,
  domain: notZero,
  limits: [-0, 0],
  approach: EXPONENTIAL,
  pole: signOf,
  nearZero: { power: -1, order: 2, lean: -1 },
  formula: (x, w) => reciprocal(1, x, w),
}

export const coth: Unary = {
  arity: 1,
  domain: notZero,
  limits: [-1, 1],
  approach: { rate: twice, lean: 1 },
  pole: signOf,
  nearZero: { power: -1, order: 2, lean: 1 },
  formula: (x, w) => Ball.div(Ball.ONE, Ball.tanh(x, w), w),
}

export const asinh: Unary = {
  arity: 1,
  exact: at(0n, 0n),
  limits: [-Infinity, Infinity],
  nearZero: { power: 1, order: 2, lean: -1 },
  formula: Ball.asinh,
}

export const acosh: Unary = {
  arity: 1,
  domain: (x) => beyond(Ball.compareToOne(x), 'inside'),
  exact: at(1n, 0n),
  limits: [NaN, Infinity],
  formula: Ball.acosh,
}

export const atanh: Unary = {
  arity: 1,
  domain: (x) => withinOne(x, 'pole'),
  exact: at(0n, 0n),
  pole: signOf,
  nearZero: { power: 1, order: 2, lean: 1 },
  formula: Ball.atanh,
}
