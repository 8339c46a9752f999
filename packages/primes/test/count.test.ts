import { MAX_PRIME_INDEX } from '@exact-ts/core'
import * as P from '@exact-ts/primes'
import fc from 'fast-check'
import { fault, forAll, upTo, value } from '../../tooling/test/support.js'
import { combinatorialCount } from '../src/count/kernelCount.js'
import { plainCount } from '../src/count/plainCount.js'
import { sieved } from './oracle.js'

const all = sieved(0, 3e7)

test('the count steps up at each prime, under each method', () => {
  const threshold = all.findIndex((p) => p > 4e6)
  const check = (i) => {
    expect([all[i] - 1, all[i]].map(P.primeCount).map(value)).toEqual([i, i + 1])
    expect(value(P.nthPrime(i + 1))).toBe(all[i])
    if (i > 0) expect(plainCount(BigInt(all[i]))).toBe(i + 1)
  }
  for (const i of [...upTo(0, 40), 998, 999, 1000, threshold - 1, threshold]) check(i)
  forAll(fc.nat(all.length - 1), check)
})

test('kernel and plain code agree, at squares, cubes and fourth powers too', () => {
  expect(combinatorialCount()).not.toBe(plainCount)
  const agree = (x) => expect(combinatorialCount()(x)).toBe(plainCount(x))
  for (const power of [
    53n ** 4n,
    211n ** 4n,
    163n ** 3n,
    1009n ** 3n,
    2003n ** 2n,
    65537n ** 2n,
    960960n * 30030n,
  ])
    [power - 1n, power].forEach(agree)
  fc.assert(fc.property(fc.bigInt(4_000_000n, 20_000_000_000n), agree), { numRuns: 40 })
})

test('published values', () => {
  expect(
    [
      P.primeCount(1e13),
      P.primeCount(2n ** 40n),
      P.nthPrime(1e10),
      P.primeCountBetween(1e9, 1e12),
    ].map(value),
  ).toEqual([346065536839, 41203088796n, 252097800623, 37607912018 - 50847534])
})

test('limits', () => {
  expect(
    [
      P.primeCount(10n ** 16n + 1n),
      P.nthPrime(MAX_PRIME_INDEX + 1),
      P.primeCountBetween(10n ** 30n, 10n ** 31n),
      P.primeCount(NaN),
      P.primeCount(1e16),
      P.nthPrime(0),
    ].map(fault),
  ).toEqual(['TooLarge', 'TooLarge', 'TooLarge', 'OutOfDomain', 'OutOfDomain', 'OutOfDomain'])
  expect(
    [
      P.primeCount(-5),
      P.primeCount(10.5),
      P.primeCountBetween(9, 2),
      P.primeCountBetween(10n ** 30n, 10n ** 30n + 211n),
    ].map(value),
  ).toEqual([0, 4, 0, 3n])
})

test('a range of one number counts that number', () => {
  expect([7, 8].map((n) => value(P.primeCountBetween(n, n)))).toEqual([1, 0])
})
