import * as F from '@exact-ts/fraction'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { pipe } from 'fp-ts/lib/function.js'
import {
  euclid,
  fault,
  forAll,
  obeys,
  refuses,
  roundByDefinition,
  upTo,
  value,
} from '../../tooling/test/support.js'

const schoolbook = (n, d) => {
  const common = euclid(n, d) * (d < 0n ? -1n : 1n)
  return { numerator: n / common, denominator: d / common }
}
const q = F.unsafeMake
const isShort = (x) => BigInt.asIntN(32, x.numerator) === x.numerator && x.denominator < 2n ** 31n

describe.each([
  ['add', (a, b, c, d) => schoolbook(a * d + c * b, b * d)],
  ['sub', (a, b, c, d) => schoolbook(a * d - c * b, b * d)],
  ['mul', (a, b, c, d) => schoolbook(a * c, b * d)],
])('%s', (name, model) => {
  const reference = ([x, y]) => model(x.numerator, x.denominator, y.numerator, y.denominator)

  test('agrees with the schoolbook, inside the kernel and out', () => {
    const operand = fc.oneof(T.fractionWith({ maxBits: 33 }), T.fraction())
    value(
      T.scoreboard({
        input: fc.tuple(operand, operand),
        implementation: ([x, y]) => pipe(x, F[name](y)),
        reference,
        eq: F.Eq,
        runs: 3000,
        bins: {
          kernel: (pair) => pair.every(isShort),
          long: (pair) => !pair.some(isShort),
          zero: (_, result) => result.numerator === 0n,
        },
      }),
    )
  })

  test('at the edges of the kernel', () => {
    const edges = [1n, 2n ** 31n - 2n, 2n ** 31n - 1n, 2n ** 31n, 2n ** 31n + 1n, 2n ** 64n + 1n]
    const all = edges.flatMap((n) => edges.flatMap((d) => [q(n, d), q(-n, d)]))
    for (const x of all) for (const y of all) expect(F[name](x, y)).toEqual(reference([x, y]))
  })
})

describe('Field', () => obeys(T.fieldLaws(F.Field, F.Eq, T.fraction())))
describe('Ord', () => obeys(T.ordLaws(F.Ord, T.fraction())))
describe.each(['MonoidSum', 'MonoidProduct'])('%s', (name) =>
  obeys(T.monoidLaws(F[name], F.Eq, T.fraction())),
)
describe.each(['EqMixedByValue', 'EqMixedByParts'])('%s', (name) =>
  obeys(T.eqLaws(F[name], T.mixed())),
)

test('make reduces, and refuses what is not a fraction', () => {
  forAll(
    T.integer(),
    T.integer().filter((d) => d !== 0n),
    (n, d) => expect(q(n, d)).toStrictEqual(schoolbook(n, d)),
  )
  expect([F.make(1, 0), F.make(0.5, 1), F.make(1, 2 ** 53), F.make(NaN, 1)].map(fault)).toEqual([
    'DivisionByZero',
    'OutOfDomain',
    'OutOfDomain',
    'OutOfDomain',
  ])
  expect(() => q(1, 0)).toThrow(RangeError)
})

test('EqMixedByParts tells apart a change in any one part', () => {
  const sameAs = (parts) =>
    F.EqMixedByParts.equals(F.unsafeMakeMixed(1, 2, 3), F.unsafeMakeMixed(...parts))
  expect(sameAs([1, 2, 3])).toBe(true)
  expect(
    [
      [-1, 2, 3],
      [2, 2, 3],
      [1, 1, 3],
      [1, 2, 4],
      [1, 4, 6],
    ].filter(sameAs),
  ).toEqual([])
})

test('isFraction checks the invariants, and a clone keeps them', () => {
  const impostors = [
    null,
    1n,
    { numerator: 1, denominator: 2 },
    { numerator: 1n, denominator: -2n },
    { numerator: 0n, denominator: 2n },
    F.unsafeMakeMixed(1, 1, 2),
    { numerator: 1n, denominator: 0n },
  ]
  expect(impostors.filter(F.isFraction)).toEqual([])
  forAll(T.fraction(), (x) => F.isFraction(structuredClone(x)) && F.equals(structuredClone(x), x))
})

test('zero is no divisor', () => {
  for (const divide of [F.div, F.mod, F.rem, F.remainder, F.divMod])
    expect(fault(divide(1n, F.zero))).toBe('DivisionByZero')
  expect([F.reciprocal(0n), F.roundTo(1n, 0n, 'floor')].map(fault)).toEqual([
    'DivisionByZero',
    'DivisionByZero',
  ])
  expect(() => F.Field.div(F.one, F.zero)).toThrow(RangeError)
})

test('each remainder is what its rounded quotient leaves', () =>
  forAll(T.fraction(), T.nonZeroFraction(), (x, y) => {
    const { numerator, denominator } = schoolbook(
      x.numerator * y.denominator,
      x.denominator * y.numerator,
    )
    for (const [remainder, mode] of [
      [F.mod, 'floor'],
      [F.rem, 'trunc'],
      [F.remainder, 'halfEven'],
    ]) {
      expect(value(remainder(x, y))).toEqual(
        F.sub(x, F.mul(y, roundByDefinition(numerator, denominator, mode))),
      )
    }
  }))

test('rounding', () => {
  forAll(T.fraction(), T.roundingMode(), (x, mode) => {
    expect(F.round(x, mode)).toBe(roundByDefinition(x.numerator, x.denominator, mode))
    expect(value(F.roundTo(x, q(-1, 16), mode))).toEqual(
      q(roundByDefinition(16n * x.numerator, x.denominator, mode), 16),
    )
    expect(F.add(F.wholePart(x), F.fractionalPart(x))).toEqual(x)
  })
  expect(
    ['halfCeil', 'halfExpand', 'halfEven'].map(
      (mode) => value(F.roundTo(q(-7, 2), 1n, mode)).numerator,
    ),
  ).toEqual([-3n, -4n, -4n])
})

test('comparison is exact for long fractions that are close', () =>
  forAll(T.fractionWith({ maxBits: 2500 }), T.integer(), fc.nat(3000), (x, gap, bits) => {
    const y = F.add(x, q(gap, 2n ** BigInt(bits) + 1n))
    const sign = gap < 0n ? -1 : gap > 0n ? 1 : 0
    expect([
      F.compare(y, x),
      F.lt(y, x),
      F.lte(y, x),
      F.gt(y, x),
      F.gte(y, x),
      F.equals(y, x),
    ]).toEqual([sign, sign < 0, sign <= 0, sign > 0, sign >= 0, sign === 0])
    expect([F.min(x, y), F.max(x, y)]).toEqual(sign < 0 ? [y, x] : [x, y])
  }))

test('magnitudes, clamp and predicates', () => {
  expect(
    [
      F.minMagnitude(2n, -2n),
      F.maxMagnitude(-2n, 2n),
      F.maxMagnitude(-3n, 2n),
      F.clamp(-5n, 1n, -1n),
      F.clamp(0n, -1n, 1n),
    ].map(F.toString),
  ).toEqual(['-2', '2', '-3', '-1', '0'])
  const holding = (x) =>
    ['isZero', 'isOne', 'isPositive', 'isNegative', 'isInteger', 'isEven', 'isOdd', 'isProper']
      .filter((name) => F[name](x))
      .join(' ')
  expect([0n, 1n, -1n, q(2, 3), q(-3, 2)].map(holding)).toEqual([
    'isZero isInteger isEven isProper',
    'isOne isPositive isInteger isOdd',
    'isNegative isInteger isOdd',
    'isPositive isProper',
    'isNegative',
  ])
})

test('powers and roots', () => {
  forAll(T.fractionWith({ nonZero: true, maxBits: 70 }), fc.integer({ min: 1, max: 9 }), (x, k) => {
    const power = schoolbook(x.numerator ** BigInt(k), x.denominator ** BigInt(k))
    expect([value(F.pow(x, k)), F.mul(value(F.pow(x, -k)), power)]).toEqual([power, F.one])
    expect(value(F.root(power, k))).toEqual(k % 2 === 0 ? F.abs(x) : x)
  })
  expect(
    [F.pow(64n, q(1, 3)), F.pow(-64n, q(1, 3)), F.pow(0n, 0)].map(value).map(F.toString),
  ).toEqual(['4', '-4', '1'])
  expect(
    [
      F.pow(q(13, 10), 6472416997),
      F.pow(2n, q(1, 2)),
      F.pow(q(4, 3), q(1, 2)),
      F.pow(-4n, q(1, 2)),
      F.pow(0n, -1),
      F.pow(4n, 0.5),
      F.root(4n, 0),
      F.root(2n, 10n ** 30n),
    ].map(fault),
  ).toEqual([
    'TooLarge',
    'Inexact',
    'Inexact',
    'OutOfDomain',
    'DivisionByZero',
    'OutOfDomain',
    'OutOfDomain',
    'Inexact',
  ])
})

test('sum, product, mean and dot agree with a left fold', () => {
  forAll(fc.array(T.fraction(), { minLength: 1 }), (xs) => {
    const total = xs.reduce(F.add)
    expect([
      F.sum(xs.values()),
      F.product(xs),
      F.mul(value(F.mean(xs.values())), BigInt(xs.length)),
    ]).toEqual([total, xs.reduce(F.mul), total])
    expect(
      value(
        F.dot(
          xs,
          xs.map(() => 2n),
        ),
      ),
    ).toEqual(F.mul(total, 2n))
  })
  expect([F.sum([]), F.product([]), F.sum([1n])]).toEqual([F.zero, F.one, F.one])
  expect([F.mean([]), F.dot([1n], [])].map(fault)).toEqual(['OutOfDomain', 'OutOfDomain'])
})

test('allocate loses nothing, and no share is a whole unit from its due', () => {
  forAll(T.integer(), fc.array(T.fractionWith({ min: 0n })), (amount, others) => {
    const ratios = [F.one, ...others]
    const shares = value(F.allocate(amount, ratios))
    expect(shares.reduce((a, b) => a + b)).toBe(amount)
    expect(
      shares.every((share, i) =>
        F.isProper(F.sub(share, value(F.div(F.mul(amount, ratios[i]), F.sum(ratios))))),
      ),
    ).toBe(true)
  })
  expect(value(F.allocate(-10n, [1n, 0n, 2n]))).toEqual([-3n, 0n, -7n])
  expect([F.allocate(1n, []), F.allocate(1n, [0n]), F.allocate(1n, [2n, -1n])].map(fault)).toEqual(
    Array(3).fill('OutOfDomain'),
  )
})

test('mixed numbers', () => {
  forAll(T.mixed(), (x) => {
    const expected = schoolbook(
      BigInt(x.sign) * (x.whole * x.denominator + x.numerator),
      x.denominator,
    )
    const [simple, vulgar] = [F.simplify(x), F.simplifyToVulgar(x)]
    expect([x, simple, vulgar].map(F.fromMixed)).toEqual([expected, expected, expected])
    expect([
      F.isMixed(simple),
      simple.numerator < simple.denominator,
      F.isVulgar(vulgar),
      vulgar.denominator,
    ]).toEqual([true, true, true, expected.denominator])
  })
  expect(F.toString(F.unsafeMakeMixed(0, 3, -4))).toBe('-3/4')
  expect(
    [
      F.makeMixed(2, -3, 4),
      F.makeMixed(2, 3, -4),
      F.makeMixed(2, 3, 0),
      F.withDenominator(q(1, 3), 16),
    ].map(fault),
  ).toEqual(['OutOfDomain', 'OutOfDomain', 'DivisionByZero', 'Inexact'])
  const parts = { sign: 1, whole: 0n, numerator: 0n, denominator: 1n }
  expect(
    [
      null,
      F.one,
      { ...parts, sign: -1 },
      { ...parts, whole: -1n },
      { ...parts, denominator: 0n },
    ].filter(F.isMixed),
  ).toEqual([])
})

test('in plain JavaScript a mixed number keeps its whole part as an operand', () => {
  expect(F.add(F.unsafeMakeMixed(-2, 6, 8), 1n)).toEqual(q(-7, 4))
})

test('every pair of bytes, and those just past them, is reduced', () => {
  const wrong = upTo(0, 258).flatMap((n) =>
    upTo(1, 258).filter(
      (d) => !F.equals(F.mul(BigInt(n), q(1, d)), schoolbook(BigInt(n), BigInt(d))),
    ),
  )
  expect(wrong).toEqual([])
})

test('copySign, increment, key, gcd and lcm, on every small pair', () => {
  const values = [-6, -3, -1, 0, 1, 2, 4].flatMap((n) => [1, 2, 3].map((d) => [n, d]))
  for (const [a, b] of values) {
    const x = q(a, b)
    expect([F.increment(x), F.decrement(x), F.key(x), F.isEven(x), F.isOdd(x)]).toEqual([
      q(a + b, b),
      q(a - b, b),
      `${x.numerator}/${x.denominator}`,
      (a / b) % 2 === 0,
      Math.abs((a / b) % 2) === 1,
    ])
    for (const [c, d] of values) {
      const [y, m, n] = [q(c, d), BigInt((6 * a) / b), BigInt((6 * c) / d)]
      const common = euclid(m, n)
      expect([F.copySign(x, y), F.gcd(x, y), F.lcm(x, y), F.mediant(x, y)]).toEqual([
        q(c < 0 ? -Math.abs(a) : Math.abs(a), b),
        q(common, 6),
        F.abs(q(common === 0n ? 0n : (m * n) / common, 6)),
        q(x.numerator + y.numerator, x.denominator + y.denominator),
      ])
    }
  }
})

test('divMod floors, and rem truncates', () =>
  expect([value(F.divMod(q(-7, 2), 2n)), value(F.rem(q(-7, 2), 2n))]).toEqual([
    { quotient: -2n, remainder: q(1, 2) },
    q(-3, 2),
  ]))

test('the instances print, and Field has no remainder', () => {
  const mixed = F.unsafeMakeMixed(-1, 2, 4)
  expect([F.Show.show(q(-3, 2)), F.ShowMixed.show(mixed)]).toEqual(['-3/2', '-1 2/4'])
  expect([F.Field.mod(q(7, 2), F.one), F.Field.degree(q(7, 2))]).toEqual([F.zero, 1])
  expect(F.Ring.sub(F.Ring.one, F.Ring.mul(q(1, 2), q(1, 3)))).toEqual(q(5, 6))
})

test('a mixed number keeps the sign and the denominator that it is given', () => {
  expect(
    [
      F.unsafeMakeMixed(0, -1, 2),
      F.unsafeMakeMixed(0, 1, -2),
      F.unsafeMakeMixed(0, -1, -2),
      F.unsafeMakeMixed(0, 0, -2),
      F.unsafeMakeMixed(2, 0, 3),
      value(F.withDenominator(q(-3, 2), 8)),
      value(F.withDenominator(q(3, 4), 8)),
    ].map((x) => [x.sign, F.toString(x), F.isVulgar(x)]),
  ).toEqual([
    [-1, '-1/2', true],
    [-1, '-1/2', true],
    [1, '1/2', true],
    [1, '0/2', true],
    [1, '2 0/3', false],
    [-1, '-12/8', true],
    [1, '6/8', true],
  ])
})

test('a record with one part of the wrong kind is refused', () => {
  const mixed = F.unsafeMakeMixed(1, 1, 2)
  for (const x of [null, undefined, { ...F.one, numerator: 1 }, { ...F.one, denominator: 1 }]) {
    expect(F.isFraction(x)).toBe(false)
    expect(() => F.toString(x)).toThrow('expected a Fraction')
  }
  for (const change of [{ whole: 1 }, { sign: '1' }, { numerator: 1 }]) {
    expect(F.isMixed({ ...mixed, ...change })).toBe(false)
    expect(() => F.isVulgar({ ...mixed, ...change })).toThrow('expected a Mixed')
  }
})

test('a power is sized by its longer part, and zero has every root', () => {
  expect(F.pow(q(1, 3), 10 ** 9).left.message).toMatch('(1/3)^(1000000000) would have more')
  expect(value(F.root(0n, 2))).toEqual(F.zero)
})

test('allocate gives what is left to those who lost most', () =>
  expect(value(F.allocate(3n, [5n, 3n, 2n]))).toEqual([1n, 1n, 1n]))

test('minMagnitude takes the nearer to zero, on either side', () =>
  expect([F.minMagnitude(1n, -2n), F.minMagnitude(-2n, 1n)]).toEqual([F.one, F.one]))

test.each([
  [() => F.make(0.5, 1), 'OutOfDomain', 'the numerator'],
  [() => F.make(1, 0.5), 'OutOfDomain', 'the denominator'],
  [() => F.make(3, 0), 'DivisionByZero', '3/0'],
  [() => F.makeMixed(0.5, 1, 2), 'OutOfDomain', 'the whole part'],
  [() => F.makeMixed(1, 0.5, 2), 'OutOfDomain', 'the numerator'],
  [() => F.makeMixed(1, 1, 0.5), 'OutOfDomain', 'the denominator'],
  [() => F.makeMixed(1, 2, 0), 'DivisionByZero', '1 2/0'],
  [() => F.makeMixed(1, -2, 3), 'OutOfDomain', 'the sign of 1 -2/3'],
  [() => F.withDenominator(1n, 0), 'OutOfDomain', 'the denominator'],
  [() => F.withDenominator(q(1, 3), 8), 'Inexact', '1/3 cannot be written over 8'],
  [() => F.div(5n, 0n), 'DivisionByZero', 'divide 5 by'],
  [() => F.roundTo(q(1, 3), 0n, 'ceil'), 'DivisionByZero', '1/3 to a step of zero'],
  [() => F.pow(0n, -2), 'DivisionByZero', '(0)^(-2)'],
  [() => F.pow(-4n, q(1, 2)), 'OutOfDomain', '(-4)^(1/2) is not a real'],
  [() => F.root(q(2, 9), 2), 'Inexact', '(2/9)^(1/2) is irrational'],
  [() => F.pow(2n, 0.5), 'OutOfDomain', 'the exponent'],
  [() => F.root(2n, 0.5), 'OutOfDomain', 'the degree'],
  [() => F.root(2n, 0), 'OutOfDomain', 'degree 0'],
  [() => F.mean([]), 'OutOfDomain', 'no values'],
  [() => F.median([]), 'OutOfDomain', 'no values'],
  [() => F.quantile([1n], 1.5), 'OutOfDomain', 'not 3/2'],
  [() => F.dot([1n], []), 'OutOfDomain', '1 and 0'],
  [() => F.allocate(1n, [2n, -1n]), 'OutOfDomain', '-1 is negative'],
  [() => F.allocate(1n, [0n]), 'OutOfDomain', 'no ratio is positive'],
])('a refusal names its cause: %#', (call, tag, cause) => refuses(call(), tag, cause))
