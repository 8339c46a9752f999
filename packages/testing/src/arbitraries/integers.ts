import { checkSetting } from '@exact-ts/core/internal'
import { isPrime, nextPrime, previousPrime } from '@exact-ts/primes'
import fc from 'fast-check'

/** How large generated values may be. */
export interface SizeConstraints {
  /** The most bits in a magnitude. */
  readonly maxBits?: number
}

/** Where machine words and doubles end, and so where code changes its method. */
const EDGES = [8, 16, 26, 31, 32, 52, 53, 63, 64, 128]

/** Draws from `source`, and shrinks as `range` does, so that a value is not stuck in the form it was drawn in. */
const shrinkingAs = (
  range: fc.Arbitrary<bigint>,
  source: fc.Arbitrary<bigint>,
): fc.Arbitrary<bigint> =>
  new (class extends fc.Arbitrary<bigint> {
    generate(random: fc.Random, bias: number | undefined): fc.Value<bigint> {
      return new fc.Value(source.generate(random, bias).value, undefined)
    }
    canShrinkWithoutContext(value: unknown): value is bigint {
      return range.canShrinkWithoutContext(value)
    }
    shrink(value: bigint, context: unknown): fc.Stream<fc.Value<bigint>> {
      return range.shrink(value, context)
    }
  })()

/**
 * Integers of up to `maxBits` bits (200 by default), biased to small ones, to the neighbours of
 * powers of two and of ten, and to the edges of machine words. They shrink toward zero.
 *
 * @param constraints
 */
export const integerWith = ({ maxBits = 200 }: SizeConstraints): fc.Arbitrary<bigint> => {
  checkSetting('maxBits', maxBits, 1, 2 ** 24)
  const max = (1n << BigInt(maxBits)) - 1n
  const near = (base: bigint, exponent: fc.Arbitrary<number>): fc.Arbitrary<bigint> =>
    fc
      .tuple(exponent, fc.bigInt(-2n, 2n), fc.boolean())
      .map(([k, offset, negative]) => (base ** BigInt(k) + offset) * (negative ? -1n : 1n))
  const biased = fc
    .oneof(
      { weight: 3, arbitrary: fc.bigInt(-20n, 20n) },
      {
        weight: 4,
        arbitrary: fc
          .tuple(fc.bigInt(-max, max), fc.nat(maxBits - 1))
          .map(([n, cut]) => n / (1n << BigInt(cut))),
      },
      { weight: 1, arbitrary: near(2n, fc.constantFrom(...EDGES)) },
      { weight: 1, arbitrary: near(2n, fc.nat(maxBits)) },
      { weight: 1, arbitrary: near(10n, fc.nat(Math.floor(maxBits * Math.log10(2)))) },
    )
    .map((n) => n % (max + 1n))
  return shrinkingAs(fc.bigInt(-max, max), biased)
}

/**
 * `integerWith` at its default: integers of either sign and up to 200 bits, biased to edge cases.
 */
export const integer = (): fc.Arbitrary<bigint> => integerWith({})

/**
 * Primes of up to `maxBits` bits (64 by default), biased as `integer` is. They shrink toward 2.
 *
 * @param constraints
 */
export const primeWith = ({ maxBits = 64 }: SizeConstraints): fc.Arbitrary<bigint> => {
  checkSetting('maxBits', maxBits, 2, 4096)
  return integerWith({ maxBits }).map((n) => {
    const below = previousPrime((n < 0n ? -n : n) + 1n)
    return below._tag === 'Some' ? below.value : 2n
  })
}

/** `primeWith` at its default: primes of up to 64 bits. */
export const prime = (): fc.Arbitrary<bigint> => primeWith({})

/** `value` is `p * q`, and p is no more than q. */
export interface Semiprime {
  readonly value: bigint
  readonly p: bigint
  readonly q: bigint
}

/**
 * Products of two primes, of up to `maxBits` bits (64 by default), biased to equal and to close factors.
 *
 * @param constraints
 */
export const semiprimeWith = ({ maxBits = 64 }: SizeConstraints): fc.Arbitrary<Semiprime> => {
  checkSetting('maxBits', maxBits, 4, 8192)
  const factor = primeWith({ maxBits: maxBits >> 1 })
  return fc
    .oneof(
      { withCrossShrink: true },
      { weight: 4, arbitrary: fc.tuple(factor, factor) },
      { weight: 1, arbitrary: factor.map((p) => [p, p]) },
      { weight: 1, arbitrary: factor.map((p) => [p, nextPrime(p)]) },
    )
    .map(([a, b]) => (a < b ? { value: a * b, p: a, q: b } : { value: a * b, p: b, q: a }))
    .filter(({ value }) => value >> BigInt(maxBits) === 0n)
}

/**
 * `semiprimeWith` at its default: products of two primes, of up to 64 bits, each with its factors.
 */
export const semiprime = (): fc.Arbitrary<Semiprime> => semiprimeWith({})

/** The product of `m * k + 1` over the multipliers m, at the first k from `start` where all are prime. */
const productOfLinearPrimes = (multipliers: ReadonlyArray<bigint>, start: bigint): bigint => {
  let k = start
  while (!multipliers.every((m) => isPrime(m * k + 1n))) k++
  return multipliers.reduce((product, m) => product * (m * k + 1n), 1n)
}

/**
 * Odd composites that pass Fermat's test to base 2: products p(2p - 1), Chernick's Carmichael numbers,
 * the squares of the Wieferich primes, and composite Mersenne numbers. Many pass Miller-Rabin to that
 * base too.
 */
export const pseudoprime = (): fc.Arbitrary<bigint> => {
  const start = integerWith({ maxBits: 32 }).map((n) => (n < 0n ? -n : n) + 1n)
  return fc.oneof(
    { withCrossShrink: true },
    start.map((k) => productOfLinearPrimes([4n, 8n], k)),
    start.map((k) => productOfLinearPrimes([6n, 12n, 18n], k)),
    fc.constantFrom(1093n ** 2n, 3511n ** 2n),
    fc
      .integer({ min: 10, max: 200 })
      .map((n) => (1n << BigInt(nextPrime(n))) - 1n)
      .filter((n) => !isPrime(n)),
  )
}
