import {
  type Result,
  divisionByZero,
  fallible,
  foldBalanced,
  refused,
  right,
} from '@exact-ts/core/internal'
import { gcdOf } from '@exact-ts/integer/internal'
import {
  type Binary,
  type Fraction,
  type Operand,
  binary,
  lift,
  mention,
  one,
  fromCoprime,
  zero,
} from '../Fraction.js'
import { type SmallKernel, smallKernel } from '../internal/kernel.js'

const isSmall = (n: bigint): boolean => BigInt.asIntN(32, n) === n

/** The kernel, holding a/b and c/d, if all four are small. */
const kernelWith = (a: bigint, b: bigint, c: bigint, d: bigint): SmallKernel | undefined => {
  if (!(isSmall(b) && isSmall(d) && isSmall(a) && isSmall(c))) return undefined
  const kernel = smallKernel()
  if (kernel === undefined) return undefined
  const { parts } = kernel
  parts[0] = a
  parts[1] = b
  parts[2] = c
  parts[3] = d
  return kernel
}

const cancel = (n: bigint, common: bigint): bigint => (common === 1n ? n : n / common)

export const plus = (x: Fraction, y: Fraction): Fraction => {
  const { numerator: a, denominator: b } = x
  const { numerator: c, denominator: d } = y
  const kernel = kernelWith(a, b, c, d)
  if (kernel !== undefined) {
    kernel.add()
    return fromCoprime(kernel.parts[0], kernel.parts[1])
  }
  // A prime that divides only one denominator cannot divide the new numerator. So all that can
  // cancel lies in the gcd of the denominators, which is usually small (Knuth, 4.5.1).
  const shared = gcdOf(b, d)
  if (shared === 1n) return fromCoprime(a * d + c * b, b * d)
  const rest = b / shared
  const top = a * (d / shared) + c * rest
  const common = gcdOf(top, shared)
  return fromCoprime(cancel(top, common), rest * cancel(d, common))
}

export const times = (x: Fraction, y: Fraction): Fraction => {
  const { numerator: a, denominator: b } = x
  const { numerator: c, denominator: d } = y
  const kernel = kernelWith(a, b, c, d)
  if (kernel !== undefined) {
    kernel.mul()
    return fromCoprime(kernel.parts[0], kernel.parts[1])
  }
  // x and y are each reduced, so a common factor can only lie across them. Cancelling it first
  // keeps both gcds half the size of the one that the full product would need.
  const left = gcdOf(a, d)
  const right = gcdOf(c, b)
  return fromCoprime(cancel(a, left) * cancel(c, right), cancel(b, right) * cancel(d, left))
}

/**
 * -x. That of zero is zero.
 *
 * @example
 * F.negate(F.unsafeMake(1, 2)) // => F.unsafeMake(-1, 2)
 */
export const negate = (x: Operand): Fraction => {
  const { numerator, denominator } = lift(x)
  return fromCoprime(-numerator, denominator)
}

export const minus = (x: Fraction, y: Fraction): Fraction => plus(x, negate(y))

/** For an x known not to be zero. */
export const inverse = ({ numerator, denominator }: Fraction): Fraction =>
  numerator < 0n ? fromCoprime(-denominator, -numerator) : fromCoprime(denominator, numerator)

/** For a y known not to be zero. */
export const over = (x: Fraction, y: Fraction): Fraction => times(x, inverse(y))

/** A binary function that is `DivisionByZero` where its second operand is zero. */
export const dividing = <R>(body: (x: Fraction, y: Fraction) => R): Binary<Result<R>> =>
  binary((x, y) => {
    if (y.numerator === 0n) return divisionByZero(`cannot divide ${mention(x)} by zero`)
    try {
      return right(body(x, y))
    } catch (thrown) {
      return refused(thrown)
    }
  })

/**
 * a + b, exactly, in lowest terms.
 *
 * @example
 * F.add(F.unsafeMake(1, 2), F.unsafeMake(1, 3)) // => F.unsafeMake(5, 6)
 */
export const add: Binary = binary(plus)

/**
 * a - b, exactly, in lowest terms.
 *
 * @example
 * pipe(F.unsafeMake(1, 4), F.sub(1n)) // => F.unsafeMake(-3, 4)
 */
export const sub: Binary = binary(minus)

/**
 * a · b, exactly, in lowest terms.
 *
 * @example
 * F.mul(F.unsafeMake(3, 4), 2n) // => F.unsafeMake(3, 2)
 */
export const mul: Binary = binary(times)

/**
 * a / b, exactly, in lowest terms. `DivisionByZero` if b is zero.
 *
 * @example
 * F.div(3n, 4n) // => F.make(3, 4)
 */
export const div: Binary<Result<Fraction>> = dividing(over)

/**
 * 1/x. `DivisionByZero` if x is zero.
 *
 * @example
 * F.reciprocal(F.unsafeMake(-2, 3)) // => F.make(-3, 2)
 */
export const reciprocal = fallible((x: Operand): Result<Fraction> => div(one, x))

/**
 * x + 1.
 *
 * @example
 * F.increment(F.unsafeMake(1, 2)) // => F.unsafeMake(3, 2)
 */
export const increment = (x: Operand): Fraction => plus(lift(x), one)

/**
 * x - 1.
 *
 * @example
 * F.decrement(F.unsafeMake(1, 2)) // => F.unsafeMake(-1, 2)
 */
export const decrement = (x: Operand): Fraction => minus(lift(x), one)

/**
 * The sum, as a balanced tree; 0 if there are no values.
 *
 * @example
 * F.sum([1n, F.unsafeMake(1, 2), F.unsafeMake(1, 3)]) // => F.unsafeMake(11, 6)
 */
export const sum = (values: Iterable<Operand>): Fraction => lift(foldBalanced(values, zero, add))

/**
 * The product, as a balanced tree; 1 if there are no values.
 *
 * @example
 * F.product([6n, F.unsafeMake(1, 2), F.unsafeMake(1, 9)]) // => F.unsafeMake(1, 3)
 */
export const product = (values: Iterable<Operand>): Fraction => lift(foldBalanced(values, one, mul))
