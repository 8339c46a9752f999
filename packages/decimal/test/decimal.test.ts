import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'
import * as P from '@exact-ts/parse'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { fault, forAll, obeys, roundByDefinition, value } from '../../tooling/test/support.js'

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
  forAll(fc.stringMatching(/^[-0-9.]{0,16}$/), (text) =>
    // The short cut leaves a long text to the scanner.
    expect(P.parseDecimal(text).right).toEqual(P.parseDecimal(text + ' '.repeat(20)).right),
  )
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
