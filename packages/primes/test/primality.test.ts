import * as P from '@exact-ts/primes'
import * as T from '@exact-ts/testing'
import { checkPrimeSync } from 'node:crypto'
import { forAll, randomBits, upTo } from '../../tooling/test/support.js'
import { word } from '../src/primality/kernelWord.js'
import { plainWord } from '../src/primality/plainWord.js'
import { sieved } from './oracle.js'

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
