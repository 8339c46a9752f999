import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'
import * as P from '@exact-ts/parse'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import {
  fault,
  forAll,
  obeys,
  refuses,
  roundByDefinition,
  value,
} from '../../tooling/test/support.js'

const d = (text) => value(P.parseDecimal(text))
const exact = ({ coefficient, exponent }) => F.mul(coefficient, value(F.pow(10n, exponent)))
const nonZero = T.decimal().filter((x) => x.coefficient !== 0n)
const rounded = (q, places, mode) => {
  const { numerator, denominator } = F.mul(q, value(F.pow(10n, places)))
  return { coefficient: roundByDefinition(numerator, denominator, mode), exponent: 0 - places }
}

describe('Ring', () => obeys(T.ringLaws(D.Ring, D.Eq, T.decimal())))
describe('Ord', () => obeys(T.ordLaws(D.Ord, T.decimal())))
describe.each([P.DecimalFromString, P.decimalFromStringWith({ locale: 'de', strict: true })])(
  'codec %#',
  (codec) => obeys(T.codecLaws(codec, D.Eq, T.decimal())),
)

test('exact operations agree with fractions, and keep the scale', () =>
  forAll(T.decimal(), nonZero, fc.nat(6), (x, y, k) => {
    const [p, q] = [exact(x), exact(y)]
    expect(
      [
        D.add(x, y),
        D.sub(x, y),
        D.mul(x, y),
        value(D.mod(x, y)),
        value(D.rem(x, y)),
        value(D.pow(x, k)),
        D.normalize(x),
        D.sum([x, y, 1n]),
        value(D.divExact(D.mul(x, y), y)),
      ].map(exact),
    ).toEqual([
      F.add(p, q),
      F.sub(p, q),
      F.mul(p, q),
      value(F.mod(p, q)),
      value(F.rem(p, q)),
      value(F.pow(p, k)),
      p,
      F.sum([p, q, 1n]),
      p,
    ])
    expect([
      D.add(x, y).exponent,
      D.compare(x, y),
      D.toFraction(x),
      D.toNumber(x),
      D.isInteger(x),
    ]).toEqual([
      Math.min(x.exponent, y.exponent),
      F.compare(p, q),
      p,
      F.toNumber(p),
      F.isInteger(p),
    ])
  }))

test('rounding, division and printing round once, in every mode', () =>
  forAll(
    T.decimal(),
    nonZero,
    fc.integer({ min: -5, max: 35 }),
    T.roundingMode(),
    (x, y, places, rounding) => {
      const [p, quotient, digits] = [exact(x), value(F.div(exact(x), exact(y))), places + 6]
      expect([D.round(x, places, rounding), value(D.div(x, y, { places, rounding }))]).toEqual([
        rounded(p, places, rounding),
        rounded(quotient, places, rounding),
      ])
      expect(D.toPrecision(value(D.div(x, y, { digits, rounding })), digits, 'trunc')).toBe(
        F.toPrecision(quotient, digits, rounding),
      )
      expect(exact(value(D.roundTo(x, y, rounding)))).toEqual(
        value(F.roundTo(p, exact(y), rounding)),
      )
      for (const print of ['toFixed', 'toPrecision', 'toExponential'])
        expect(D[print](x, digits, rounding)).toBe(F[print](p, digits, rounding))
    },
  ))

test('sqrt rounds as the root itself does, at a square and just above one', () =>
  forAll(
    nonZero.map(D.abs),
    fc.integer({ min: 1, max: 30 }),
    T.roundingMode(),
    fc.boolean(),
    (root, count, rounding, isAbove) => {
      const near = D.add(root, D.unsafeMake(isAbove ? 1 : 0, -200))
      const square = D.add(D.mul(root, root), D.unsafeMake(isAbove ? 1 : 0, -300))
      expect(value(D.sqrt(square, { places: count, rounding }))).toEqual(
        rounded(exact(near), count, rounding),
      )
      expect(
        D.equals(
          value(D.sqrt(square, { digits: count, rounding })),
          D.roundToDigits(near, count, rounding),
        ),
      ).toBe(true)
    },
  ))

test('allocate loses no cent', () =>
  forAll(T.decimalWith({ places: 2, min: -1000n, max: 1000n }), (amount) =>
    expect(D.sum(value(D.allocate(amount, [d('0.5'), 1n, F.unsafeMake(1, 3)])))).toEqual(amount),
  ))

test('text keeps its places, in any spelling', () => {
  expect(
    ['2.10', '-0.00', '1.50e1', '12.5%', '1 1/2', '0x.8', '1.000,50', '1e21', '1e-22'].map((text) =>
      D.toString(d(text)),
    ),
  ).toEqual(['2.10', '0.00', '15.0', '0.125', '1.5', '0.5', '1000.50', '1e+21', '1e-22'])
  expect(['1/3', '1,000', '1e1000001', '-', '1.2.3'].map(P.parseDecimal).map(fault)).toEqual([
    'syntax',
    'ambiguous',
    'tooLarge',
    'syntax',
    'syntax',
  ])
  const reading = ({ right, left }) => right ?? [left.reason]
  forAll(fc.stringMatching(/^[-0-9.]{0,16}$/), (text) => {
    expect(P.parseDecimal(text)).toEqual(P.parseDecimalWith(text, {}))
    // The short cut leaves a long text to the scanner.
    expect(reading(P.parseDecimal(text))).toEqual(reading(P.parseDecimal(text + ' '.repeat(20))))
  })
  expect(
    D.toLocaleString(d('-1234567.123456789012345678901234'), { locale: 'de-DE', currency: 'EUR' }),
  ).toBe('-1.234.567,123456789012345678901234\u00a0€')
})

test('errors and limits', () => {
  expect(
    [
      D.div(1n, 0n, { places: 2 }),
      D.divExact(1n, 3n),
      D.pow(3n, -1),
      D.pow(d('0.1'), 1e7),
      D.pow(7n, 1e9),
      D.sqrt(-1n, { places: 0 }),
      D.make(1, 1e7),
      D.make(1, 0.5),
      D.fromNumber(NaN),
    ].map(fault),
  ).toEqual([
    'DivisionByZero',
    'Inexact',
    'Inexact',
    'TooLarge',
    'TooLarge',
    'OutOfDomain',
    'TooLarge',
    'OutOfDomain',
    'OutOfDomain',
  ])
  expect([
    D.compare(d('1e999999'), d('1e-999999')),
    D.toString(D.round(d('1e-999999'), 2, 'ceil')),
  ]).toEqual([1, '0.01'])
  expect(() => D.div(1n, 3n, {})).toThrow(RangeError)
})

test('fromNumber has the digits that the number prints, at every length and scale', () =>
  forAll(
    fc.bigInt(-(10n ** 17n), 10n ** 17n),
    fc.integer({ min: 1, max: 18 }),
    fc.integer({ min: -40, max: 25 }),
    (digits, length, exponent) => {
      const n = Number(`${digits % 10n ** BigInt(length)}e${exponent}`)
      expect(value(D.fromNumber(n))).toEqual(d(String(n)))
      expect(value(F.fromNumber(n))).toEqual(exact(d(String(n))))
    },
  ))

test('products on both sides of a machine word are exact', () => {
  const edges = [31n, 32n, 63n, 64n].flatMap((bits) => [-1n, 0n, 1n].map((k) => (1n << bits) + k))
  const values = edges.flatMap((n) => [n, -n])
  expect(values.flatMap((a) => values.map((b) => D.mul(a, b).coefficient))).toEqual(
    values.flatMap((a) => values.map((b) => a * b)),
  )
})

test('comparisons, min, max and clamp go by value, and a tie keeps the first', () => {
  const texts = ['-1e30', '-2.5', '-2.50', '-1e-30', '0', '0e40', '1e-30', '2.5', '2.50', '1e30']
  for (const s of texts) {
    const [x, a] = [d(s), Number(s)]
    expect([D.sign(x), D.isZero(x), D.isPositive(x), D.isNegative(x)]).toEqual([
      Math.sign(a),
      a === 0,
      a > 0,
      a < 0,
    ])
    expect(
      texts.map(d).map((y) => ['lt', 'lte', 'gt', 'gte', 'min', 'max'].map((f) => D[f](x, y))),
    ).toEqual(
      texts.map((t) => {
        const b = Number(t)
        return [a < b, a <= b, a > b, a >= b, a <= b ? x : d(t), a >= b ? x : d(t)]
      }),
    )
    const clamped = a < -2.5 ? d('-2.500') : a > 2.5 ? d('2.500') : x
    expect([D.clamp(x, d('-2.500'), d('2.500')), D.clamp(x, d('2.500'), d('-2.500'))]).toEqual([
      clamped,
      clamped,
    ])
  }
  expect([0n, 2n].map((x) => D.clamp(x, d('1.0'), d('1.00')))).toEqual([d('1.0'), d('1.0')])
})

test('sums, products and the instances keep the scale', () => {
  const [x, y] = [d('1.50'), d('-0.2')]
  expect(
    [
      D.sum([x, y, 1n]),
      D.product([x, y, 2n]),
      D.MonoidSum.concat(x, D.MonoidSum.empty),
      D.MonoidProduct.concat(y, D.MonoidProduct.empty),
      D.Ring.sub(x, y),
      D.normalize(d('0.00')),
      value(D.pow(y, -3)),
      value(D.median([x, y])),
      value(D.quantile([0n, 10n], F.unsafeMake(1, 4))),
    ].map(D.Show.show),
  ).toEqual(['2.30', '-0.600', '1.50', '-0.2', '1.70', '0', '-125', '0.65', '2.5'])
})

test('to and from fractions, numbers and integers', () => {
  const third = F.unsafeMake(-2, 3)
  expect([
    value(D.fromFraction(F.unsafeMake(-3, 40))),
    D.fromFractionWith(third, { places: 2 }),
    D.fromFractionWith(third, { digits: 1, rounding: 'ceil' }),
    value(D.fromNumberExact(0.1)),
    D.unsafeFromString('19.90'),
  ]).toEqual(['-0.075', '-0.67', '-0.6', (0.1).toFixed(55), '19.90'].map(d))
  expect(['floor', 'ceil'].map((mode) => D.toBigInt(d('-2.5'), mode))).toEqual([-3n, -2n])
})

test('rounding and isInteger look past hundreds of places', () => {
  const shifted = (digits) => D.unsafeMake(BigInt(digits.padEnd(500, '0')), -500)
  const values = [D.unsafeMake(9, -500), shifted('5'), shifted('51'), D.unsafeMake(0, -500)]
  expect(values.map(D.toBigInt('halfEven'))).toEqual([0n, 0n, 1n, 0n])
  expect([...values, D.mul(shifted('5'), 2n)].map(D.isInteger)).toEqual([
    false,
    false,
    false,
    true,
    true,
  ])
})

test('a square root has the places or digits asked for, by default half to even', () => {
  for (const [x, precision, root] of [
    ['3', { places: 5 }, '1.73205'],
    ['2e10', { digits: 3 }, '1.41e5'],
    ['2e-10', { digits: 8 }, '1.4142136e-5'],
    ['6.25', { places: 0 }, '2'],
    ['0', { places: 1 }, '0.0'],
  ])
    expect(value(D.sqrt(d(x), precision))).toEqual(d(root))
})

test('toString turns to an exponent past twenty zeros', () =>
  expect(['12e20', '12e21', '12e-22', '12e-23'].map(d).map(D.toString)).toEqual([
    `12${'0'.repeat(20)}`,
    '1.2e+22',
    `0.${'0'.repeat(20)}12`,
    '1.2e-22',
  ]))

test('a record with one part of the wrong kind is refused', () => {
  for (const x of [
    null,
    undefined,
    '1',
    { ...D.one, coefficient: 1 },
    { ...D.one, exponent: 0n },
  ]) {
    expect(D.isDecimal(x)).toBe(false)
    expect(() => D.negate(x)).toThrow('expected a Decimal')
  }
  expect(D.isDecimal({ ...D.one, _tag: 'Finite', sign: -1 })).toBe(false)
  for (const own of [{ _tag: 'Finite' }, { sign: '$' }])
    expect(D.negate({ ...D.one, ...own })).toEqual(d('-1'))
})

test('an exponent may reach a million', () =>
  expect([D.make(1, -1e6), D.pow(d('0.1'), 1e6)].map(value)).toEqual(
    Array(2).fill({ coefficient: 1n, exponent: -1e6 }),
  ))

test.each([
  [() => D.make(0.5, 0), 'OutOfDomain', 'the coefficient'],
  [() => D.make(1, 0.5), 'OutOfDomain', 'the exponent 0.5'],
  [() => D.make(1, -1_000_001), 'TooLarge', 'the exponent -1000001'],
  [() => D.pow(2n, 0.5), 'OutOfDomain', 'the exponent'],
  [() => D.pow(d('0.1'), 2e6), 'TooLarge', '1e-1 to the power 2000000 would have an exponent'],
  [() => D.div(7n, 0n, { places: 1 }), 'DivisionByZero', 'divide 7 by zero'],
  [() => D.divExact(d('0.1'), 3n), 'Inexact', '1e-1 / 3 has no end'],
  [() => D.fromFraction(F.unsafeMake(1, 3)), 'Inexact', '1/3 has no end'],
  [() => D.fromFraction({ numerator: 1n, denominator: 2n << 10_000_000n }), 'TooLarge', 'places'],
  [() => D.sqrt(-4n, { digits: 1 }), 'OutOfDomain', '-4 is negative'],
])('a refusal names its cause: %#', (call, tag, cause) => refuses(call(), tag, cause))

test.each([
  [() => D.div(1n, 3n, {}), 'either places or digits'],
  [() => D.fromFractionWith(1n, { places: 1, digits: 1 }), 'either places or digits'],
  [() => D.round(1n, 0.5, 'ceil'), 'places must'],
  [() => D.unsafeFromString('1/2'), 'parseDecimal reads more'],
])('a wrong setting or literal is named: %#', (call, message) => expect(call).toThrow(message))
