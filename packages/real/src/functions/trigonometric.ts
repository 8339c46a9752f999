import { type Binary, type Unary, binary, unary } from '../arithmetic.js'

/**
 * The sine of an angle in radians.
 *
 * @example
 * toFixed(sin(2n), 5, 'halfEven') // => E.right('0.90930')
 */
export const sin: Unary = unary('sin')

/**
 * The cosine of an angle in radians.
 *
 * @example
 * toFixed(cos(2n), 5, 'halfEven') // => E.right('-0.41615')
 */
export const cos: Unary = unary('cos')

/**
 * sin x / cos x, in radians. It has no value at the odd multiples of π/2.
 *
 * @example
 * toFixed(tan(2n), 5, 'halfEven') // => E.right('-2.18504')
 */
export const tan: Unary = unary('tan')

/**
 * 1 / cos x, in radians. It has no value at the odd multiples of π/2.
 *
 * @example
 * toFixed(sec(2n), 5, 'halfEven') // => E.right('-2.40300')
 */
export const sec: Unary = unary('sec')

/**
 * 1 / sin x, in radians. It has no value at the multiples of π.
 *
 * @example
 * toFixed(csc(2n), 5, 'halfEven') // => E.right('1.09975')
 */
export const csc: Unary = unary('csc')

/**
 * cos x / sin x, in radians. It has no value at the multiples of π.
 *
 * @example
 * toFixed(cot(2n), 5, 'halfEven') // => E.right('-0.45766')
 */
export const cot: Unary = unary('cot')

/**
 * sin(πx).
 *
 * @example
 * toFixed(sinPi(e), 5, 'halfEven') // => E.right('0.77394')
 */
export const sinPi: Unary = unary('sinPi')

/**
 * cos(πx).
 *
 * @example
 * toFixed(cosPi(e), 5, 'halfEven') // => E.right('-0.63326')
 */
export const cosPi: Unary = unary('cosPi')

/**
 * tan(πx).
 *
 * @example
 * toFixed(tanPi(e), 5, 'halfEven') // => E.right('-1.22216')
 */
export const tanPi: Unary = unary('tanPi')

/**
 * The arcsine, from -π/2 to π/2, for |x| ≤ 1.
 *
 * @example
 * toFixed(asin(1n), 5, 'halfEven') // => E.right('1.57080')
 */
export const asin: Unary = unary('asin')

/**
 * The arccosine, from 0 to π, for |x| ≤ 1.
 *
 * @example
 * toFixed(acos(-1n), 5, 'halfEven') // => E.right('3.14159')
 */
export const acos: Unary = unary('acos')

/**
 * The arctangent, between -π/2 and π/2.
 *
 * @example
 * toFixed(atan(2n), 5, 'halfEven') // => E.right('1.10715')
 */
export const atan: Unary = unary('atan')

/**
 * The angle of the point (x, y), from -π to π. As in `Math.atan2`, y comes first.
 *
 * @param y
 * @param x
 * @example
 * toFixed(atan2(1n, -2n), 5, 'halfEven') // => E.right('2.67795')
 */
export const atan2: Binary = binary('atan2')

/**
 * The hyperbolic sine, (e^x - e^-x) / 2.
 *
 * @example
 * toFixed(sinh(2n), 5, 'halfEven') // => E.right('3.62686')
 */
export const sinh: Unary = unary('sinh')

/**
 * The hyperbolic cosine, (e^x + e^-x) / 2.
 *
 * @example
 * toFixed(cosh(2n), 5, 'halfEven') // => E.right('3.76220')
 */
export const cosh: Unary = unary('cosh')

/**
 * The hyperbolic tangent, sinh x / cosh x.
 *
 * @example
 * toFixed(tanh(2n), 5, 'halfEven') // => E.right('0.96403')
 */
export const tanh: Unary = unary('tanh')

/**
 * The hyperbolic secant, 1 / cosh x.
 *
 * @example
 * toFixed(sech(2n), 5, 'halfEven') // => E.right('0.26580')
 */
export const sech: Unary = unary('sech')

/**
 * The hyperbolic cosecant, 1 / sinh x, for any x but 0.
 *
 * @example
 * toFixed(csch(2n), 5, 'halfEven') // => E.right('0.27572')
 */
export const csch: Unary = unary('csch')

/**
 * The hyperbolic cotangent, cosh x / sinh x, for any x but 0.
 *
 * @example
 * toFixed(coth(2n), 5, 'halfEven') // => E.right('1.03731')
 */
export const coth: Unary = unary('coth')

/**
 * The inverse hyperbolic sine, for any x.
 *
 * @example
 * toFixed(asinh(2n), 5, 'halfEven') // => E.right('1.44364')
 */
export const asinh: Unary = unary('asinh')

/**
 * The inverse hyperbolic cosine, for x ≥ 1.
 *
 * @example
 * toFixed(acosh(2n), 5, 'halfEven') // => E.right('1.31696')
 */
export const acosh: Unary = unary('acosh')

/**
 * The inverse hyperbolic tangent, for |x| < 1.
 *
 * @example
 * toFixed(atanh(ln2), 5, 'halfEven') // => E.right('0.85399')
 */
export const atanh: Unary = unary('atanh')
