import * as F from '@exact-ts/fraction'
import * as I from '@exact-ts/integer'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { fault, forAll, refuses, upTo, value } from '../../tooling/test/support.js'

const q = F.unsafeMake
const small = T.fractionWith({ maxBits: 9 })

test('continued fractions go both ways, and convergents are the values of their prefixes', () => {
  forAll(T.fraction(), (x) => {
    const terms = [...F.continuedFraction(x)]
    const nested = (prefix) =>
      prefix.map(F.fromInteger).reduceRight((rest, term) => F.add(term, value(F.reciprocal(rest))))
    expect([nested(terms), value(F.fromContinuedFraction(terms))]).toEqual([x, x])
    expect([...F.convergents(x)].slice(0, 6)).toEqual(
      terms.slice(0, 6).map((_, i) => nested(terms.slice(0, i + 1))),
    )
  })
  expect([[], [1, 0], [1.5]].map(F.fromContinuedFraction).map(fault)).toEqual(
    Array(3).fill('OutOfDomain'),
  )
})

test('limitDenominator agrees with a search', () => {
  forAll(fc.oneof(small, T.fraction()), fc.integer({ min: 1, max: 60 }), (x, max) => {
    const candidates = upTo(1, max).flatMap((d) =>
      [F.floor, F.ceil].map((round) => q(round(F.mul(x, BigInt(d))), d)),
    )
    const distance = (y) => F.abs(F.sub(x, y))
    expect(value(F.limitDenominator(x, max))).toEqual(
      candidates.reduce((best, y) => (F.lt(distance(y), distance(best)) ? y : best)),
    )
  })
  expect(fault(F.limitDenominator(1n, 0))).toBe('OutOfDomain')
})

test('simplestBetween agrees with a search', () =>
  forAll(small, small, (a, b) => {
    for (let d = 1n; ; d++) {
      const [low, high] = [F.ceil(F.mul(F.min(a, b), d)), F.floor(F.mul(F.max(a, b), d))]
      if (low <= high)
        return expect(F.simplestBetween(a, b)).toEqual(q(I.max(low, I.min(high, 0n)), d))
    }
  }))

test('farey lists every fraction once, in order', () => {
  const all = new Map(upTo(1, 12).flatMap((d) => upTo(0, d).map((n) => [n / d, q(n, d)])))
  expect([...F.farey(12)]).toEqual([...all].sort(([a], [b]) => a - b).map(([, x]) => x))
})

test('ranges', () => {
  const show = (xs) => [...xs].map(F.toString).join(' ')
  expect(
    [F.range(1n, 0n, q(-2, 5)), F.range(0n, 1n, -1n), F.range(1n, 1n, 1n)].map(value).map(show),
  ).toEqual(['1 3/5 1/5', '', '1'])
  expect([0, 1, 3].map((count) => show(F.linspace(1n, 0n, count)))).toEqual(['', '1', '1 1/2 0'])
  expect(fault(F.range(0n, 1n, 0n))).toBe('OutOfDomain')
})

test('Bernoulli numbers agree with the Akiyama-Tanigawa algorithm', () => {
  const row = []
  for (const n of upTo(0, 330)) {
    row.push(q(1, n + 1))
    for (let j = n; j > 0; j--) row[j - 1] = F.mul(F.sub(row[j - 1], row[j]), BigInt(j))
    expect(value(F.bernoulli(n))).toEqual(n === 1 ? q(-1, 2) : row[0])
  }
})

test('harmonic numbers, and the limits of both', () => {
  for (const n of [0, 1, 2, 3, 500])
    expect(value(F.harmonic(n))).toEqual(
      upTo(1, n).reduce((total, k) => F.add(total, q(1, k)), F.zero),
    )
  expect(
    [F.bernoulli(-1), F.bernoulli(1e9), F.bernoulli(1e9 + 1), F.harmonic(1e9)].map(fault),
  ).toEqual(['OutOfDomain', 'TooLarge', 'Right', 'TooLarge'])
})

test('the simplest fraction near a value, and between ends that are simple themselves', () => {
  expect(F.simplestWithin(q(314159, 100000), q(1, 500))).toEqual(q(22, 7))
  expect(F.simplestBetween(q(7, 5), q(3, 2))).toEqual(q(3, 2))
  expect(F.simplestBetween(q(9, 4), q(12, 5))).toEqual(q(7, 3))
  expect(value(F.limitDenominator(q(314159265, 10 ** 8), 100))).toEqual(q(311, 99))
})

test.each([
  [() => F.limitDenominator(1n, 0), 'OutOfDomain', 'the largest denominator'],
  [() => F.fromContinuedFraction([0.5]), 'OutOfDomain', 'the term'],
  [() => F.fromContinuedFraction([1, 2, 0]), 'OutOfDomain', 'the term 0, at index 2'],
  [() => F.fromContinuedFraction([]), 'OutOfDomain', 'needs a term'],
  [() => F.range(0n, 1n, 0n), 'OutOfDomain', 'the step'],
  [() => F.bernoulli(-1), 'OutOfDomain', 'the index'],
  [() => F.harmonic(-1), 'OutOfDomain', 'the index'],
  [() => F.bernoulli(100_002), 'TooLarge', 'Bernoulli number 100002 is past the limit of 100000'],
  [() => F.harmonic(1_000_001), 'TooLarge', 'harmonic number 1000001'],
])('a refusal names its cause: %#', (call, tag, cause) => refuses(call(), tag, cause))

test('a wrong setting is named', () => {
  expect(() => F.linspace(0n, 1n, -1)).toThrow('count must')
  expect(() => F.farey(0)).toThrow('the order must')
})
