import * as A from '@exact-ts/analysis'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as I from '@exact-ts/integer'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { fault, forAll, upTo, value } from '../../tooling/test/support.js'

const n = B.fromNumber

// The expected values are mpmath's.
test.each([
  ['normalDensity', 1.5, { mean: n(0.25), deviation: n(2) }, '1.64080484275187517031356392042e-1'],
  [
    'normalDistribution',
    1.5,
    { mean: n(0.25), deviation: n(2) },
    '7.34014470951299467689659465815e-1',
  ],
  ['normalDistribution', 50, { tail: 'upper', log: true }, '-1.25483136113941990125413252111e+3'],
  ['normalDistribution', 30, { log: true }, '-4.90671392714818705953380925658e-198'],
  ['normalQuantile', 2 ** -40, {}, '-7.04770025666440872535099230670e+0'],
  [
    'binomialDensity',
    300,
    { size: n(1000), probability: n(0.25) },
    '4.56611474056320381121836442624e-5',
  ],
  [
    'negativeBinomialDensity',
    7,
    { size: n(2.5), probability: n(0.25) },
    '7.42720020934939384460449218750e-2',
  ],
  ['poissonDensity', 1000500, { rate: n(1e6), log: true }, '-7.95192300487276082802449251270e+0'],
  ['chiSquaredDensity', 3, { degrees: n(5) }, '1.54180329803769276811220557781e-1'],
  ['studentTDensity', -2, { degrees: n(5.5) }, '6.45433123947428399757207276171e-2'],
  ['incompleteBeta', 0.3, { a: 2.5, b: 3.5, tail: 'lower' }, '2.96752989295666378323493613876e-1'],
  ['incompleteBeta', 0.9, { a: 0.5, b: 0.5, tail: 'lower' }, '7.95167235300866571910466459587e-1'],
  [
    'incompleteBeta',
    0.25,
    { a: 1e-9, b: 2.5, tail: 'upper' },
    '4.68852284552747042331613223061e-10',
  ],
  [
    'incompleteBeta',
    0.9999961853027344,
    { a: 1048704, b: 2.5, tail: 'lower' },
    '1.56180659471541384869825650375e-1',
  ],
  [
    'incompleteBeta',
    0.9990234375,
    { a: 1048704, b: 2.5, tail: 'lower' },
    '2.53149939183855333133629362748e-441',
  ],
  [
    'incompleteBeta',
    0.4995,
    { a: 1048704, b: 1048704, tail: 'lower' },
    '7.37745145568924913632329643567e-2',
  ],
  [
    'incompleteBeta',
    0.2500000004656613,
    { a: 1e18, b: 3e18, tail: 'upper' },
    '1.57460989497073041834728448709e-2',
  ],
])('%s at %d', (name, x, parameters, expected) =>
  expect(B.toExponential(A[name](n(x), parameters, B.binary128), 29, 'halfEven')).toBe(expected),
)

test('binomial probabilities and their sums are the exact fractions, rounded once', () =>
  forAll(
    fc.integer({ min: 1, max: 15 }),
    fc.integer({ min: 1, max: 12 }),
    fc.integer({ min: 1, max: 12 }),
    T.floatContext(),
    (sixteenths, a, b, context) => {
      const [p, x, size] = [F.unsafeMake(sixteenths, 16), n(sixteenths / 16), a + b - 1]
      const chance = (k) =>
        F.product([
          value(I.binomial(size, k)),
          value(F.pow(p, k)),
          value(F.pow(F.sub(1n, p), size - k)),
        ])
      const atLeast = F.sum(upTo(a, size).map(chance))
      expect(value(A.incompleteBetaExact(p, { a, b }))).toEqual(atLeast)
      expect([
        A.binomialDensity(n(a), { size: n(size), probability: x }, context),
        A.incompleteBeta(x, { a, b }, context),
        A.incompleteBeta(x, { a, b, tail: 'upper' }, context),
      ]).toEqual([chance(a), atLeast, F.sub(1n, atLeast)].map(B.fromFraction(context)))
    },
  ))

test.each([-1e30, -1e5, -3, -1e-20, 0.5, 20])('the quantile undoes the distribution at %d', (x) => {
  for (const tail of ['lower', 'upper']) {
    if (tail === 'upper' && x === -1e30) continue
    expect(
      A.normalQuantile(
        A.normalDistribution(n(x), { tail, log: true }, B.context({ precision: 300 })),
        { tail, log: true },
        B.binary64,
      ),
    ).toEqual(n(x))
  }
})

test('edges and bad parameters', () => {
  const results = [
    A.normalQuantile(n(0), {}, B.binary64),
    A.normalQuantile(n(0.5), { mean: n(3) }, B.binary64),
    A.normalQuantile(n(2), {}, B.binary64),
    A.normalDensity(n(1e300), {}, B.binary64),
    A.normalDistribution(n(0), {}, B.binary64),
    A.normalDensity(n(0), { deviation: n(-1) }, B.binary64),
    A.poissonDensity(n(1.5), { rate: n(1) }, B.binary64),
    A.gammaDensity(n(0), { shape: n(1), log: true }, B.binary64),
    A.gammaDensity(n(0), { shape: n(0.5) }, B.binary64),
    A.binomialDensity(n(0), { size: n(0), probability: n(0.5), log: true }, B.binary64),
    A.incompleteBeta(n(1), { a: 2, b: 2 }, B.binary64),
  ]
  expect(results.map(B.toNumber)).toEqual([-Infinity, 3, NaN, 0, 0.5, NaN, 0, 0, Infinity, 0, 1])
  expect(fault(A.incompleteBetaExact(2n, { a: 1, b: 1 }))).toBe('OutOfDomain')
})

// The first terms of each series tell on which side of a float the result lies.
test.each([
  ['poissonDensity', 0, { rate: n(1e-200) }, 1 - 2 ** -53],
  ['poissonDensity', 0, { rate: B.ldexp(B.one, -1e9, B.context({ precision: 2 })) }, 1 - 2 ** -53],
  ['poissonDensity', 1, { rate: n(2 ** -600) }, 2 ** -600 * (1 - 2 ** -53)],
  ['gammaDensity', 1e-200, { shape: n(1) }, 1 - 2 ** -53],
  ['binomialDensity', 0, { size: n(3), probability: n(1e-200) }, 1 - 2 ** -53],
  ['negativeBinomialDensity', 0, { size: n(1e-200), probability: n(0.5) }, 1 - 2 ** -53],
  ['normalDistribution', -1e-200, {}, 0.5 - 2 ** -54],
  ['normalDistribution', 1e-200, {}, 0.5],
  ['normalDistribution', 1e300, { log: true }, -(2 ** -1074)],
  ['normalDensity', 2 ** 400, { log: true }, -(2 ** 799) * (1 + 2 ** -52)],
  ['normalQuantile', 0.975, { mean: n(1), deviation: n(1e-200) }, 1],
  [
    'incompleteBeta',
    2 ** -600,
    { a: 1, b: 2, tail: 'upper', log: true },
    -(2 ** -599) * (1 + 2 ** -52),
  ],
])('%s at %d, a hair from a float, rounds to each side', (name, x, parameters, below) => {
  const [floor, ceil] = ['floor', 'ceil'].map((rounding) =>
    B.track(B.context({ ...B.binary64, rounding }), (c) => A[name](n(x), parameters, c)),
  )
  expect(B.toNumber(floor.value)).toBe(below)
  expect([B.gt(ceil.value, floor.value), floor.flags.inexact, ceil.flags.inexact]).toEqual([
    true,
    true,
    true,
  ])
})

describe.each([2 ** 31, 1e15])('at 2^%d', (exponent) => {
  const wide = B.context({ precision: 53 })
  const power = (k) => B.ldexp(B.one, k, wide)
  const vast = power(exponent)

  // The other terms of each logarithm are a hair beside its lead, and have a plain sign.
  test.each([
    ['chiSquaredDensity', vast, { degrees: n(3) }, exponent - 1, 'floor'],
    ['chiSquaredDensity', vast, { degrees: n(1) }, exponent - 1, 'ceil'],
    ['gammaDensity', vast, { shape: n(2.5), scale: n(4) }, exponent - 2, 'floor'],
    ['poissonDensity', n(3), { rate: vast }, exponent, 'floor'],
    ['normalDensity', vast, {}, 2 * exponent - 1, 'ceil'],
    ['normalDistribution', vast, { tail: 'upper' }, 2 * exponent - 1, 'ceil'],
  ])('the logarithm of %s is rounded from its lead', (name, x, parameters, size, toLead) => {
    const lead = B.negate(power(size))
    const at = (context) => A[name](x, { ...parameters, log: true }, context)
    const [away, next] = toLead === 'floor' ? ['ceil', B.nextUp] : ['floor', B.nextDown]
    expect(['halfEven', toLead, away].map((rounding) => at({ ...wide, rounding }))).toEqual([
      lead,
      lead,
      next(lead, wide),
    ])
    expect(at(B.binary64)).toEqual(B.negativeInfinity)
  })

  test('t and binomial densities meet their normal and Poisson limits', () => {
    const trials = { size: vast, probability: B.ldexp(n(3), -exponent, wide) }
    expect([
      A.studentTDensity(n(0.5), { degrees: vast }, wide),
      A.binomialDensity(n(2), trials, wide),
    ]).toEqual([A.normalDensity(n(0.5), {}, wide), A.poissonDensity(n(2), { rate: n(3) }, wide)])
  })
})

test('a tie that is too near to settle is NaN', () => {
  const x = B.ldexp(B.one, -1e6, B.context({ precision: 2 }))
  const { value: found, flags } = B.track(B.binary64, (c) => A.normalDistribution(x, {}, c))
  expect([B.isNaN(found), flags.invalid]).toEqual([true, true])
})

test('an exact result with a tiny argument stays exact', () => {
  const { value: found, flags } = B.track(B.binary64, (c) =>
    A.binomialDensity(n(2), { size: n(2), probability: n(2 ** -500) }, c),
  )
  expect([B.toNumber(found), flags.inexact]).toEqual([2 ** -1000, false])
})

test('a shape that is not positive throws as a number, and is NaN as a float', () => {
  expect(() => A.incompleteBeta(n(0.5), { a: 0, b: 1 }, B.binary64)).toThrow(RangeError)
  expect(B.isNaN(A.incompleteBeta(n(0.5), { a: n(-1), b: 1 }, B.binary64))).toBe(true)
  expect(A.incompleteBeta(n(0.5), { a: n(1e300), b: 1e300 }, B.binary64)).toEqual(n(0.5))
})
