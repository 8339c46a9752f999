import {
  type Binary,
  type Unary,
  type WithInteger,
  binary,
  unary,
  withInteger,
} from '../arithmetic.js'
import { type Operand, type Real, call, orWhole } from '../Real.js'

/**
 * Γ(x). It has no value at 0 and the negative integers.
 *
 * @example
 * toFixed(gamma(pi), 5, 'halfEven') // => E.right('2.28804')
 */
export const gamma: Unary = unary('gamma')

/**
 * x!, which is Γ(x + 1).
 *
 * @example
 * toFixed(factorial(pi), 5, 'halfEven') // => E.right('7.18808')
 */
export const factorial: Unary = unary('factorial')

/**
 * log |Γ(x)|.
 *
 * @example
 * toFixed(lgamma(10n), 5, 'halfEven') // => E.right('12.80183')
 */
export const lgamma: Unary = unary('lgamma')

/**
 * ψ(x), the derivative of log Γ(x).
 *
 * @example
 * toFixed(digamma(2n), 5, 'halfEven') // => E.right('0.42278')
 */
export const digamma: Unary = unary('digamma')

/**
 * The upper incomplete gamma function Γ(a, x), for x ≥ 0.
 *
 * @param a
 * @param x
 * @example
 * toFixed(gammaInc(2n, 1n), 5, 'halfEven') // => E.right('0.73576')
 */
export const gammaInc: Binary = binary('gammaInc')

/**
 * Γ(a) Γ(b) / Γ(a + b).
 *
 * @param a
 * @param b
 * @example
 * toFixed(beta(pi, e), 5, 'halfEven') // => E.right('0.03789')
 */
export const beta: Binary = binary('beta')

/**
 * log B(a, b), for positive arguments.
 *
 * @param a
 * @param b
 * @example
 * toFixed(logBeta(2n, 3n), 5, 'halfEven') // => E.right('-2.48491')
 */
export const logBeta: Binary = binary('logBeta')

/**
 * The rising factorial x (x + 1) ... (x + n - 1).
 *
 * @example
 * toFixed(pochhammer(pi, 3), 5, 'halfEven') // => E.right('66.89828')
 */
export const pochhammer: WithInteger = withInteger('pochhammer')

/**
 * x choose k, for any x and a whole k from 0.
 *
 * @param x
 * @param k
 * @example
 * toFixed(binomial(pi, 2), 5, 'halfEven') // => E.right('3.36401')
 */
export const binomial: WithInteger = withInteger('binomial')

/**
 * The Bernoulli number of a whole index from 0, with B(1) = -1/2.
 *
 * @example
 * toFixed(bernoulli(12), 5, 'halfEven') // => E.right('-0.25311')
 */
export const bernoulli = (index: Operand | number): Real => call('bernoulli', [orWhole(index)])

/**
 * Riemann's zeta function, for any x but 1.
 *
 * @example
 * toFixed(zeta(3n), 5, 'halfEven') // => E.right('1.20206')
 */
export const zeta: Unary = unary('zeta')

/**
 * The error function.
 *
 * @example
 * toFixed(erf(1n), 5, 'halfEven') // => E.right('0.84270')
 */
export const erf: Unary = unary('erf')

/**
 * 1 - erf(x).
 *
 * @example
 * toFixed(erfc(1n), 5, 'halfEven') // => E.right('0.15730')
 */
export const erfc: Unary = unary('erfc')

/**
 * The exponential integral Ei(x), for any x but 0.
 *
 * @example
 * toFixed(ei(1n), 5, 'halfEven') // => E.right('1.89512')
 */
export const ei: Unary = unary('ei')

/**
 * The dilogarithm; past 1, its real part.
 *
 * @example
 * toFixed(li2(-1n), 5, 'halfEven') // => E.right('-0.82247')
 */
export const li2: Unary = unary('li2')

/**
 * log(1 - e^-x), for x > 0.
 *
 * @example
 * toFixed(log1mexp(1n), 5, 'halfEven') // => E.right('-0.45868')
 */
export const log1mexp: Unary = unary('log1mexp')

/**
 * log(1 + e^x).
 *
 * @example
 * toFixed(log1pexp(1n), 5, 'halfEven') // => E.right('1.31326')
 */
export const log1pexp: Unary = unary('log1pexp')

/**
 * The Bessel function of the first kind, of order 0.
 *
 * @example
 * toFixed(j0(1n), 5, 'halfEven') // => E.right('0.76520')
 */
export const j0: Unary = unary('j0')

/**
 * The Bessel function of the first kind, of order 1.
 *
 * @example
 * toFixed(j1(1n), 5, 'halfEven') // => E.right('0.44005')
 */
export const j1: Unary = unary('j1')

/**
 * The Bessel function of the first kind, of x and then a whole order.
 *
 * @param x
 * @param order
 * @example
 * toFixed(jn(1n, 2), 5, 'halfEven') // => E.right('0.11490')
 */
export const jn: WithInteger = withInteger('jn')

/**
 * The Bessel function of the second kind, of order 0, for x > 0.
 *
 * @example
 * toFixed(y0(1n), 5, 'halfEven') // => E.right('0.08826')
 */
export const y0: Unary = unary('y0')

/**
 * The Bessel function of the second kind, of order 1, for x > 0.
 *
 * @example
 * toFixed(y1(1n), 5, 'halfEven') // => E.right('-0.78121')
 */
export const y1: Unary = unary('y1')

/**
 * The Bessel function of the second kind, of a positive x and then a whole order.
 *
 * @param x
 * @param order
 * @example
 * toFixed(yn(1n, 2), 5, 'halfEven') // => E.right('-1.65068')
 */
export const yn: WithInteger = withInteger('yn')

/**
 * The Airy function Ai.
 *
 * @example
 * toFixed(ai(1n), 5, 'halfEven') // => E.right('0.13529')
 */
export const ai: Unary = unary('ai')
