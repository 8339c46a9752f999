import type { Node, Real } from '../Real.js'

const constant = (name: string): Real =>
  Object.freeze<Node>({ _tag: 'Call', name, operands: Object.freeze([]) }) as unknown as Real

/**
 * π.
 *
 * @example
 * toFixed(pi, 5, 'halfEven') // => E.right('3.14159')
 */
export const pi: Real = constant('pi')

/**
 * The base of the natural logarithm.
 *
 * @example
 * toFixed(e, 5, 'halfEven') // => E.right('2.71828')
 */
export const e: Real = constant('e')

/**
 * The natural logarithm of 2.
 *
 * @example
 * toFixed(ln2, 5, 'halfEven') // => E.right('0.69315')
 */
export const ln2: Real = constant('ln2')

/**
 * The Euler-Mascheroni constant γ.
 *
 * @example
 * toFixed(euler, 5, 'halfEven') // => E.right('0.57722')
 */
export const euler: Real = constant('euler')

/**
 * Catalan's constant.
 *
 * @example
 * toFixed(catalan, 5, 'halfEven') // => E.right('0.91597')
 */
export const catalan: Real = constant('catalan')
