import * as F from '@exact-ts/fraction'
import { factorialOf } from '@exact-ts/integer/internal'
import * as Ball from '../../index.js'
import { integerIn, notNegative, notWhole, positive } from '../../table/domains.js'
import type { Binary, Unary, Verdict } from '../../table/Entry.js'
import * as Gamma from '../gamma.js'
import { upperGamma } from '../integrals.js'

type Ball = Ball.Ball

/** The largest factorial that counts as short. */
const MAX_FACTORIAL = 20_000

/** Everything but 0 and the negative integers. */
export const gammaDomain = (x: Ball): Verdict => (Ball.sign(x) === 1 ? 'inside' : notWhole(x))

const exactGamma = (x: F.Fraction): F.Fraction | undefined => {
  const n = integerIn(x, 1, MAX_FACTORIAL + 1)
  return n === undefined ? undefined : F.fromInteger(factorialOf(n - 1))
}

export const gamma: Unary = {
  arity: 1,
  domain: gammaDomain,
  exact: exactGamma,
  formula: Gamma.gamma,
}

export const factorial: Unary = {
  arity: 1,
  domain: (x) => (Ball.compare(x, Ball.integer(-1)) === 1 ? 'inside' : notWhole(x)),
  exact: (x) => exactGamma(F.increment(x)),
  formula: (x, w) => Gamma.gamma(Ball.add(x, Ball.ONE, w + x.bits), w),
}

/** log |Γ(x)|. */
export const lgamma: Unary = {
  arity: 1,
  domain: gammaDomain,
  exact: (x) => (integerIn(x, 1, 2) === undefined ? undefined : F.zero),
  formula: Gamma.logGamma,
}

export const digamma: Unary = { arity: 1, domain: gammaDomain, formula: Gamma.digamma }

/** The upper incomplete gamma function Γ(a, x). */
export const gammaInc: Binary = {
  arity: 2,
  domain: (a, x) => (Ball.isExactZero(x) ? positive(a) : notNegative(x)),
  exact: (a, x) => (F.isZero(x) ? exactGamma(a) : undefined),
  formula: (a, x, w) =>
    Ball.isExactZero(x)
      ? Gamma.gamma(a, w)
      : upperGamma(a, x, gammaDomain(a) === 'pole' ? -Ball.toNumber(a) : undefined, w),
}
