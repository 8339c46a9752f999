import { plainRing, ringModulo } from '@exact-ts/integer/internal'
import * as P from '@exact-ts/primes'
import * as T from '@exact-ts/testing'
import { checkPrimeSync } from 'node:crypto'
import { forAll, randomBits, upTo } from '../../tooling/test/support.js'
import { finish } from '../src/internal/Steps.js'
import {
  BPSW_REGISTERS,
  isStrongLucasProbablePrime,
  isStrongProbablePrime,
} from '../src/primality/bpsw.js'
import { word } from '../src/primality/kernelWord.js'
import { plainWord } from '../src/primality/plainWord.js'
import { factorsByTrial, sieved } from './oracle.js'

test('agrees with a sieve', () => {
  expect(upTo(-5, 1.3e6).filter(P.isPrime).join()).toBe(sieved(0, 1.3e6).join())
  expect(upTo(0, 30000).filter(plainWord.isPrimeNumber)).toEqual(sieved(0, 30000))
})

test.each([32, 53, 63, 64, 65, 128, 256, 257])('agrees with OpenSSL at %d bits', (bits) => {
  const near = [randomBits()(bits), 2n ** BigInt(bits) - 400n].flatMap((start) =>
    upTo(0, 800).map((i) => start + BigInt(i)),
  )
  const expected = near.filter((n) => checkPrimeSync(n))
  expect(near.filter(P.isPrime)).toEqual(expected)
  expect(near.filter(plainWord.isPrime)).toEqual(expected)
})

test('no pseudoprime passes', () => {
  expect(word()).not.toBe(plainWord)
  expect(
    [4033, 4681, 1194649, 12327121, 3825123056546413051n, 5459, 5777].filter(
      (n) => P.isPrime(n) || plainWord.isPrime(BigInt(n)),
    ),
  ).toEqual([])
  forAll(T.pseudoprime(), (n) => !P.isPrime(n))
})

test('below 2^32, each of the three bases is needed, and they serve no further', () => {
  // By PARI, these fail only to base 2, only to 7 and only to 61; the last passes all three.
  for (const n of [3650592667, 3679657997, 4157008813, 4759123141]) {
    expect(P.isPrime(n)).toBe(false)
    expect(P.primeFactors(n).right).toEqual(factorsByTrial(n))
  }
})

test.each([ringModulo, plainRing])('each half of the test has its known pseudoprimes', (ring) => {
  const primes = new Set(sieved(0, 26_000))
  const wrong = (passes) =>
    upTo(101, 26_000).filter(
      (n) => n % 2 === 1 && finish(passes(ring(BigInt(n), BPSW_REGISTERS))) !== primes.has(n),
    )
  // OEIS A001262 and A217255.
  expect(wrong(isStrongProbablePrime)).toEqual([2047, 3277, 4033, 4681, 8321, 15841])
  expect(wrong(isStrongLucasProbablePrime)).toEqual([
    5459, 5777, 10877, 16109, 18971, 22499, 24569, 25199,
  ])
})

test('long Mersenne and Fermat numbers, which all pass to base 2', () => {
  const exponents = [67, 89, 101, 107, 127, 257, 521, 523, 607, 1277, 1279, 2203, 2213]
  expect(exponents.filter((p) => P.isPrime(2n ** BigInt(p) - 1n))).toEqual([
    89, 107, 127, 521, 607, 1279, 2203,
  ])
  expect([7n, 8n, 10n].filter((k) => P.isPrime(2n ** (2n ** k) + 1n))).toEqual([])
})

test('the sieve of candidates skips no prime', () => {
  // The second range holds a gap of 576, which is several of the sieve's windows.
  for (const start of [2n ** 64n - 500n, 2n ** 64n + 40061875n - 99n, randomBits()(200)]) {
    const expected = upTo(0, 2500)
      .map((i) => start + BigInt(i))
      .filter((n) => checkPrimeSync(n))
    expect(expected.slice(0, -1).map(P.nextPrime)).toEqual(expected.slice(1))
    expect(expected.slice(1).map((p) => P.previousPrime(p).value)).toEqual(expected.slice(0, -1))
  }
})

test('what is not a positive integer is not prime', () =>
  expect([-7, -7n, -(2n ** 89n - 1n), 2.5, NaN, Infinity, 2 ** 60].filter(P.isPrime)).toEqual([]))

test('neighbours', () => {
  const all = sieved(0, 300)
  for (const n of upTo(-6, 500).map((i) => i / 2)) {
    expect([P.nextPrime(n), P.previousPrime(n).value]).toEqual([
      all.find((p) => p > n),
      all.findLast((p) => p < n),
    ])
  }
  expect(P.previousPrime(2n ** 64n + 13n).value).toBe(2n ** 64n - 59n)
})
