import { type Binary, type Unary, binary, unary } from '../arithmetic.js'

/**
 * e^x.
 *
 * @example
 * toFixed(exp(2n), 5, 'halfEven') // => E.right('7.38906')
 */
export const exp: Unary = unary('exp')

/**
 * e^x - 1.
 *
 * @example
 * toFixed(expm1(1n), 5, 'halfEven') // => E.right('1.71828')
 */
export const expm1: Unary = unary('expm1')

/**
 * 2^x.
 *
 * @example
 * toFixed(exp2(pi), 5, 'halfEven') // => E.right('8.82498')
 */
export const exp2: Unary = unary('exp2')

/**
 * 10^x.
 *
 * @example
 * toFixed(exp10(pi), 5, 'halfEven') // => E.right('1385.45573')
 */
export const exp10: Unary = unary('exp10')

/**
 * The natural logarithm, for x > 0.
 *
 * @example
 * toFixed(log(10n), 5, 'halfEven') // => E.right('2.30259')
 */
export const log: Unary = unary('log')

/**
 * log(1 + x), for x > -1.
 *
 * @example
 * toFixed(log1p(2n), 5, 'halfEven') // => E.right('1.09861')
 */
export const log1p: Unary = unary('log1p')

/**
 * The logarithm to base 2, for x > 0.
 *
 * @example
 * toFixed(log2(10n), 5, 'halfEven') // => E.right('3.32193')
 */
export const log2: Unary = unary('log2')

/**
 * The logarithm to base 10, for x > 0.
 *
 * @example
 * toFixed(log10(2n), 5, 'halfEven') // => E.right('0.30103')
 */
export const log10: Unary = unary('log10')

/**
 * The logarithm of a positive x to a positive base other than 1.
 *
 * @param x
 * @param base
 * @example
 * toFixed(logBase(10n, 3n), 5, 'halfEven') // => E.right('2.09590')
 */
export const logBase: Binary = binary('logBase')

/**
 * The cube root, which is negative for a negative x.
 *
 * @example
 * toFixed(cbrt(-2n), 5, 'halfEven') // => E.right('-1.25992')
 */
export const cbrt: Unary = unary('cbrt')

/**
 * 1/√x, for x > 0.
 *
 * @example
 * toFixed(reciprocalSqrt(2n), 5, 'halfEven') // => E.right('0.70711')
 */
export const reciprocalSqrt: Unary = unary('reciprocalSqrt')

/**
 * √(x² + y²).
 *
 * @example
 * toFixed(hypot(1n, 2n), 5, 'halfEven') // => E.right('2.23607')
 */
export const hypot: Binary = binary('hypot')

/**
 * The arithmetic-geometric mean of two numbers that are not negative.
 *
 * @example
 * toFixed(agm(1n, 2n), 5, 'halfEven') // => E.right('1.45679')
 */
export const agm: Binary = binary('agm')
