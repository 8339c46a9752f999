import * as Ball from '../index.js'
import { apartFrom, at, beyond, both, downward, positive } from './domains.js'
import type { Binary, Unary } from './Entry.js'
import { rationalLog, wholeLog } from './rational.js'
import { EXPONENTIAL } from './Known.js'

type Ball = Ball.Ball

export const exp: Unary = {
  arity: 1,
  exact: at(0n, 1n),
  limits: [0, Infinity],
  approach: EXPONENTIAL,
  nearZero: { power: 0, order: 1, lean: 1 },
  formula: Ball.exp,
}

export const expm1: Unary = {
  arity: 1,
  exact: at(0n, 0n),
  limits: [-1, Infinity],
  approach: EXPONENTIAL,
  nearZero: { power: 1, order: 1, lean: 1 },
  formula: Ball.expm1,
  above: -1,
}

export const log: Unary = {
  arity: 1,
  domain: positive,
  exact: at(1n, 0n),
  limits: [NaN, Infinity],
  pole: downward,
  formula: Ball.logRelative,
}

export const log1p: Unary = {
  arity: 1,
  domain: (x) => (Ball.top(x) <= 0 ? 'inside' : beyond(Ball.compare(x, Ball.integer(-1)), 'pole')),
  exact: at(0n, 0n),
  limits: [NaN, Infinity],
  pole: downward,
  nearZero: { power: 1, order: 1, lean: -1 },
  formula: Ball.log1p,
}

const logInBase = (x: Ball, base: Ball, w: number): Ball =>
  Ball.div(Ball.logRelative(x, w), Ball.logRelative(base, w), w)

export const logBase: Binary = {
  arity: 2,
  domain: (x, base) =>
    both(both(positive(x), beyond(Ball.sign(base), 'outside')), apartFrom(Ball.compareToOne(base))),
  shortcut: rationalLog,
  formula: logInBase,
}

const logarithm = (base: number): Unary => ({
  arity: 1,
  domain: positive,
  limits: [NaN, Infinity],
  pole: downward,
  shortcut: (x) => wholeLog(x, base),
  formula: (x, w) => logInBase(x, Ball.integer(base), w),
})

export const log2: Unary = logarithm(2)
export const log10: Unary = logarithm(10)
