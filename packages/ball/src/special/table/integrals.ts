import * as Ball from '../../index.js'
import { at, downward, notZero, positive } from '../../table/domains.js'
import type { Unary } from '../../table/Entry.js'
import * as Integrals from '../integrals.js'
import { EXPONENTIAL, isHair, leaning } from '../../table/Known.js'
import { sizeOf } from '../../table/Point.js'

const GAUSSIAN = { rate: (x: number): number => x * x }

export const erf: Unary = {
  arity: 1,
  exact: at(0n, 0n),
  limits: [-1, 1],
  approach: GAUSSIAN,
  formula: Integrals.erf,
  above: -1,
  below: 1,
}

export const erfc: Unary = {
  arity: 1,
  exact: at(0n, 1n),
  limits: [2, 0],
  approach: GAUSSIAN,
  nearZero: { power: 0, order: 1, lean: -1 },
  formula: Integrals.erfc,
  below: 2,
}

export const ei: Unary = {
  arity: 1,
  domain: notZero,
  limits: [-0, Infinity],
  approach: EXPONENTIAL,
  pole: downward,
  formula: Integrals.ei,
}

export const li2: Unary = {
  arity: 1,
  exact: at(0n, 0n),
  limits: [-Infinity, -Infinity],
  nearZero: { power: 1, order: 1, lean: 1 },
  formula: Integrals.li2,
}

/** log(1 - e^-x). */
export const log1mexp: Unary = {
  arity: 1,
  domain: positive,
  limits: [NaN, -0],
  approach: EXPONENTIAL,
  pole: downward,
  formula: (x, w) =>
    Ball.toNumber(x) < 1
      ? Ball.log(Ball.negate(Ball.expm1(Ball.negate(x), w)), w)
      : Ball.log1p(Ball.negate(Ball.exp(Ball.negate(x), w)), w),
}

/** log(1 + e^x). */
export const log1pexp: Unary = {
  arity: 1,
  limits: [0, Infinity],
  approach: { rate: (x) => -x },
  // It is above x by less than e^-x.
  shortcut: (x, precision) =>
    isHair(-sizeOf(x) * Math.LOG2E, precision + x.bits) ? leaning(x, 1) : undefined,
  formula: (x, w) => Ball.log1p(Ball.exp(x, w), w),
}
