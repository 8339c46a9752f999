import { dual3 } from '@exact-ts/core'
import { brief, mapResult, orThrow, reading, right } from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import { decimal } from '@exact-ts/decimal/internal'
import type * as F from '@exact-ts/fraction'
import { lift } from '@exact-ts/fraction/internal'
import { bitLength } from '@exact-ts/integer'
import { isPrime } from '@exact-ts/primes'
import * as t from 'io-ts'
import { failure, fromReader, withinEngine } from './building.js'
import { mention } from './mention.js'
import { exactInteger } from './narrowing.js'
import { BigIntFromString } from './numbers.js'

/** What a sign or a range can be asked of. */
export type Refinable = F.Fraction | F.Mixed | D.Decimal | bigint

/** A value as a decimal over a positive integer, a form that leaves its exponent unexpanded. */
const quotientOf = (x: Refinable | number): readonly [D.Decimal, bigint] => {
  if (typeof x === 'number') return [orThrow(D.fromNumber(x)), 1n]
  if (D.isDecimal(x)) return [x, 1n]
  const { numerator, denominator } = lift(x)
  return [D.fromInteger(numerator), denominator]
}

const KINDS = 'a fraction, a mixed number, a decimal, a bigint or a number'

const isOrdered = (x: unknown): x is Refinable | number => {
  if (typeof x === 'number') return !Number.isNaN(x)
  const { numerator, denominator } = Object(x) as Partial<F.Fraction>
  return (
    typeof x === 'bigint' ||
    D.isDecimal(x) ||
    (typeof numerator === 'bigint' && typeof denominator === 'bigint')
  )
}

/** -1 and 1 for the infinities, and 0 for every other value. */
const endOf = (x: Refinable | number): number => (x === Infinity ? 1 : x === -Infinity ? -1 : 0)

/** A `number` counts as the decimal that it prints as. */
const compare = (x: Refinable | number, y: Refinable | number): number => {
  if (endOf(x) !== 0 || endOf(y) !== 0) return endOf(x) - endOf(y)
  const [a, b] = quotientOf(x)
  const [c, d] = quotientOf(y)
  return D.compare(decimal(a.coefficient * d, a.exponent), decimal(c.coefficient * b, c.exponent))
}

/** `faultOf` says what is wrong with a value, if anything is. */
const refine = <A, O, I, B>(
  codec: t.Type<A, O, I>,
  name: string,
  faultOf: (value: A) => string | undefined,
): t.Type<t.Branded<A, B>, O, I> =>
  Object.freeze(
    new t.Type<t.Branded<A, B>, O, I>(
      name,
      (value): value is t.Branded<A, B> =>
        codec.is(value) &&
        reading(
          () => faultOf(value) === undefined,
          () => false,
        ),
      withinEngine((value, context) => {
        const decoded = codec.validate(value, context)
        const fault = decoded._tag === 'Right' ? faultOf(decoded.right) : undefined
        return fault === undefined
          ? (decoded as t.Validation<t.Branded<A, B>>)
          : failure(value, context, fault)
      }),
      codec.encode,
    ),
  )

/** Narrows a codec to the values that pass a test, and marks their type with `Brand`. */
export type Refinement<Brand> = <A extends Refinable | number, O, I>(
  codec: t.Type<A, O, I>,
) => t.Type<t.Branded<A, Brand>, O, I>

const refinement =
  <Brand>(
    name: string,
    wanted: string,
    holds: (x: Refinable | number) => boolean,
  ): Refinement<Brand> =>
  (codec) =>
    refine(codec, `${name}<${codec.name}>`, (x) => {
      if (!isOrdered(x)) return `expected ${wanted} but found ${brief(x)}: ${name} needs ${KINDS}`
      return holds(x) ? undefined : `expected ${wanted} but found ${mention(x)}`
    })

const mentionBound = (bound: unknown): string => {
  if (isOrdered(bound)) return mention(bound)
  throw new TypeError(`expected ${KINDS} as a bound, not ${brief(bound)}`)
}

/** Marks a value that is more than zero. */
export interface PositiveBrand {
  readonly Positive: true
}

/** Marks a value that is zero or more. */
export interface NonNegativeBrand {
  readonly NonNegative: true
}

/** Marks a value that is not zero. */
export interface NonZeroBrand {
  readonly NonZero: true
}

/** Marks a value that passed `between`. */
export interface BetweenBrand {
  readonly Between: true
}

/** Marks a prime. */
export interface PrimeBrand {
  readonly Prime: true
}

/**
 * Narrows a codec to the values above zero.
 *
 * @example
 * E.isLeft(positive(FractionFromString).decode('0')) // => true
 */
export const positive: Refinement<PositiveBrand> = refinement(
  'Positive',
  'a positive number',
  (x) => compare(x, 0n) > 0,
)

/**
 * Narrows a codec to zero and the values above it.
 *
 * @example
 * nonNegative(DecimalFromString).decode('0.00') // => D.make(0, -2)
 * E.isLeft(nonNegative(DecimalFromString).decode('-0.01')) // => true
 */
export const nonNegative: Refinement<NonNegativeBrand> = refinement(
  'NonNegative',
  'zero or more',
  (x) => compare(x, 0n) >= 0,
)

/**
 * Narrows a codec to the values other than zero.
 *
 * @example
 * E.isLeft(nonZero(FractionFromString).decode('0/5')) // => true
 */
export const nonZero: Refinement<NonZeroBrand> = refinement(
  'NonZero',
  'a number other than zero',
  (x) => compare(x, 0n) !== 0,
)

/**
 * Narrows a codec to the values from `low` to `high`, both included. The bounds need not be of
 * the codec's own type, and a `number` counts as the decimal that it prints as. Throws `TypeError`
 * for a bound that is NaN or no number at all.
 *
 * @example
 * pipe(FractionFromString, between(0n, 1n)).decode('25%') // => F.make(1, 4)
 * between(DecimalFromString, D.unsafeMake(1, -2), 100n).is(D.zero) // => false
 */
export const between = dual3(
  <A extends Refinable | number, O, I>(
    codec: t.Type<A, O, I>,
    low: Refinable | number,
    high: Refinable | number,
  ) =>
    refinement(
      'Between',
      `a number from ${mentionBound(low)} to ${mentionBound(high)}`,
      (x) => compare(x, low) >= 0 && compare(x, high) <= 0,
    )(codec),
) as {
  (low: Refinable | number, high: Refinable | number): Refinement<BetweenBrand>
  <A extends Refinable | number, O, I>(
    codec: t.Type<A, O, I>,
    low: Refinable | number,
    high: Refinable | number,
  ): t.Type<t.Branded<A, BetweenBrand>, O, I>
}

/** Takes what `is` accepts, and a whole `Decimal` from `parseJson`: as a `number` if that is safe. */
const integral = <A>(wanted: string, is: t.Is<A>): t.Type<A> =>
  fromReader(
    wanted,
    is,
    (value) => {
      const read = D.isDecimal(value)
        ? mapResult(exactInteger(value), (n) => (isSafeInteger(Number(n)) ? Number(n) : n))
        : right(value)
      return read._tag === 'Right' && is(read.right) ? right(read.right) : wanted
    },
    t.identity,
  )

const isSafeInteger = (value: unknown): value is number => Number.isSafeInteger(value)

export type PositiveInt = t.Branded<number, PositiveBrand & t.IntBrand>

/**
 * A `number` that is a safe integer of 1 or more. It decodes such a `Decimal` from `parseJson` too.
 *
 * @example
 * PositiveInt.is(1.5) // => false
 */
export const PositiveInt: t.Type<PositiveInt, number> = refine(
  integral('a positive integer', isSafeInteger),
  'PositiveInt',
  (n) => (n > 0 ? undefined : `expected a positive integer but found ${n}`),
)

/** Outside data must not buy a long primality test. This many bits take under a second. */
const MAX_PRIME_BITS = 8192

const primeFault = (n: number | bigint): string | undefined => {
  if (bitLength(BigInt(n)) > MAX_PRIME_BITS)
    return `${brief(n)} is too large to test: the limit is ${MAX_PRIME_BITS} bits`
  return isPrime(n) ? undefined : `expected a prime but found ${brief(n)}`
}

export type Prime<N extends number | bigint = number | bigint> = t.Branded<N, PrimeBrand>

/**
 * A safe integer or a `bigint`, of up to 8,192 bits, that is prime. It decodes such a `Decimal` from
 * `parseJson` too.
 *
 * @example
 * Prime.decode(97) // => E.right(97)
 */
export const Prime: t.Type<Prime, number | bigint> = refine(
  integral(
    'a prime',
    (value): value is number | bigint => isSafeInteger(value) || typeof value === 'bigint',
  ),
  'Prime',
  primeFault,
)

/** `Prime`, stored as text. */
export const PrimeFromString: t.Type<Prime<bigint>, string> = refine(
  BigIntFromString,
  'PrimeFromString',
  primeFault,
)
