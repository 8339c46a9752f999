import * as Ball from '../../index.js'
import { at, notZero, positive } from '../../table/domains.js'
import type { Unary } from '../../table/Entry.js'
import * as Integrals from '../integrals.js'

export const erf: Unary = {
  arity: 1,
  exact: at(0n, 0n),
  formula: Integrals.erf,
  above: -1,
  below: 1,
}

export const erfc: Unary = { arity: 1, exact: at(0n, 1n), formula: Integrals.erfc, below: 2 }

export const ei: Unary = { arity: 1, domain: notZero, formula: Integrals.ei }

export const li2: Unary = { arity: 1, exact: at(0n, 0n), formula: Integrals.li2 }

/** log(1 - e^-x). */
export const log1mexp: Unary = {
  arity: 1,
  domain: positive,
  formula: (x, w) =>
    Ball.toNumber(x) < 1
      ? Ball.log(Ball.negate(Ball.expm1(Ball.negate(x), w)), w)
      : Ball.log1p(Ball.negate(Ball.exp(Ball.negate(x), w)), w),
}

/** log(1 + e^x). */
export const log1pexp: Unary = { arity: 1, formula: (x, w) => Ball.log1p(Ball.exp(x, w), w) }
