import * as F from '@exact-ts/fraction'
import * as I from '@exact-ts/integer'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { checkPrimeSync } from 'node:crypto'
import { forAll, value } from '../../tooling/test/support.js'

const q = F.unsafeMake
const smallest = (arbitrary, holds) => fc.check(fc.property(arbitrary, holds)).counterexample[0]

test.each([
  { min: 0n, max: 1n },
  { min: q(1, 3), max: q(1, 3) },
  { max: q(-5, 2) },
  { min: 10n ** 80n },
  { min: q(-1, 9), max: q(1, 7), nonZero: true, maxDenominator: 7n },
  { min: q(3, 10), max: q(4, 10), maxDenominator: 16n },
])('fractions keep constraints %#', ({ min, max, nonZero, maxDenominator }) =>
  forAll(
    T.fractionWith({ min, max, nonZero, maxDenominator }),
    (x) =>
      F.isFraction(x) &&
      F.gte(x, min ?? x) &&
      F.lte(x, max ?? x) &&
      !(nonZero && F.isZero(x)) &&
      x.denominator <= (maxDenominator ?? x.denominator),
  ),
)

test.each([
  { min: 1n, max: 0n },
  { min: 0n, max: 0n, nonZero: true },
  { min: q(1, 5), max: q(1, 4), maxDenominator: 3n },
])('impossible constraints %# throw', (constraints) => {
  expect(() => T.fractionWith(constraints)).toThrow(RangeError)
})

test('hard values come up', () => {
  const integers = fc.sample(T.integer(), 3000)
  for (const n of [0n, -1n, 2n ** 31n, 2n ** 53n - 1n])
    expect(integers.some((m) => I.abs(m) === I.abs(n))).toBe(true)
  expect(new Set(fc.sample(T.fractionWith({ min: q(1, 3), max: 1n }), 500).map(F.key))).toContain(
    '1/3',
  )
})

test('a prime shrinks to the least that fails, whatever the seed', () => {
  const property = fc.property(T.prime(), (p) => p < 10n)
  for (let seed = 0; seed < 50; seed++)
    expect(fc.check(property, { seed }).counterexample).toEqual([11n])
})

test('values shrink to small ones', () => {
  expect(smallest(T.fraction(), (x) => !F.isNegative(x))).toEqual(q(-1, 1))
  expect(smallest(T.prime(), (p) => p < 10n)).toBe(11n)
  expect(smallest(T.numberText(), () => false).text).toBe('0')
})

test('primes, semiprimes and pseudoprimes are what they say', () => {
  forAll(T.primeWith({ maxBits: 70 }), (p) => checkPrimeSync(p) && p < 2n ** 70n)
  forAll(
    T.semiprime(),
    ({ value: n, p, q }) =>
      n === p * q && p <= q && n < 2n ** 64n && checkPrimeSync(p) && checkPrimeSync(q),
  )
  forAll(T.pseudoprime(), (n) => !checkPrimeSync(n) && value(I.modPow(2n, n - 1n, n)) === 1n)
  forAll(T.mixed(), F.isMixed)
})
