import { checkIterable } from '@exact-ts/core/internal'
import { type Dual, dual } from '@exact-ts/core'
import { type Operand, type Real, call, fromInteger, orWhole } from './Real.js'

/** A function of one real. A value outside its domain gives an error when a question is asked. */
export type Unary = (x: Operand) => Real

/**
 * A function of two reals, called as `f(a, b)` or as `pipe(a, f(b))`.
 *
 * @param x
 * @param y
 */
export type Binary = Dual<Operand, Operand, Real>

/**
 * A function of a real and of an exponent, a degree, an order or a count, which may be a safe integer.
 *
 * @param x
 * @param n
 */
export type WithInteger = Dual<Operand, Operand | number, Real>

export const unary =
  (name: string): Unary =>
  (x) =>
    call(name, [x])

export const binary = (name: string): Binary => dual((x, y) => call(name, [x, y]))

export const withInteger = (name: string): WithInteger =>
  dual((x, n) => call(name, [x, orWhole(n)]))

/**
 * x + y.
 *
 * @example
 * toFixed(add(pi, 1n), 3, 'halfEven') // => E.right('4.142')
 */
export const add: Binary = binary('add')

/**
 * x - y. However many digits cancel, a question gets as many as it asks for.
 *
 * @example
 * sign(sub(sqrt(8n), mul(sqrt(2n), 2n))) // => E.right(0)
 */
export const sub: Binary = binary('sub')

/**
 * x · y.
 *
 * @example
 * toFraction(mul(sqrt(2n), sqrt(18n))) // => F.make(6, 1)
 */
export const mul: Binary = binary('mul')

/**
 * The quotient. A question about it gives `DivisionByZero` if the divisor is zero.
 *
 * @example
 * pipe(sign(div(1n, sin(pi))), E.mapLeft((error) => error._tag)) // => E.left('DivisionByZero')
 */
export const div: Binary = binary('div')

/**
 * -x.
 *
 * @example
 * floor(negate(pi)) // => E.right(-4n)
 */
export const negate: Unary = unary('negate')

/**
 * |x|. It needs no decision about the sign of a value near zero.
 *
 * @example
 * toFixed(abs(sub(3n, pi)), 4, 'trunc') // => E.right('0.1415')
 */
export const abs: Unary = unary('abs')

/**
 * The lesser. It needs no decision between two that are equal.
 *
 * @example
 * toFraction(min(pi, 3n)) // => F.make(3, 1)
 */
export const min: Binary = binary('min')

/**
 * The greater. It needs no decision between two that are equal.
 *
 * @example
 * compare(max(pi, e), pi) // => E.right(0)
 */
export const max: Binary = binary('max')

/**
 * x^y, with 0^0 = 1. A negative x needs an exponent that is a fraction with an odd denominator.
 *
 * @param x
 * @param y
 * @example
 * toFixed(mul(pow(F.unsafeMake(21, 20), F.unsafeMake(1, 12)), 1000n), 2, 'halfEven') // => E.right('1004.07')
 */
export const pow: WithInteger = withInteger('pow')

/**
 * The square root. A question about it gives `OutOfDomain` if x is negative.
 *
 * @example
 * toPrecision(sqrt(2n), 10, 'halfEven') // => E.right('1.414213562')
 */
export const sqrt: Unary = unary('sqrt')

/**
 * x^(1/n), for any degree n but 0. A negative x needs a whole degree that is odd, or a fraction with an odd numerator.
 *
 * @example
 * toFraction(root(-32n, 5)) // => F.make(-2, 1)
 */
export const root: WithInteger = withInteger('root')

/**
 * The sum of any number of values; 0 if there are none.
 *
 * @example
 * toFixed(sum([sqrt(2n), sqrt(3n), 1n]), 3, 'halfEven') // => E.right('4.146')
 */
export const sum = (values: Iterable<Operand>): Real => {
  const all = Array.from(checkIterable(values))
  return all.length === 0 ? fromInteger(0n) : call('add', all)
}
