import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import { BigFloatFromString, parseBigFloat, parseBigFloatWith } from '@exact-ts/parse'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { fault, forAll, obeys, upTo, value } from '../../tooling/test/support.js'
import { agrees, contexts } from './mpfr.js'

test('the shortest text is what a number prints', () => {
  const check = (n) =>
    expect(B.toString(B.fromNumber(n), B.binary64)).toBe(Object.is(n, -0) ? '-0' : String(n))
  forAll(fc.double(), check)
  for (const n of [
    1e21,
    1e23,
    123456789e12,
    1e-6,
    1e-7,
    5e-324,
    0.3,
    ...upTo(-150, 146).map((k) => 2 ** (7 * k)),
  ])
    check(n)
})

test('text reads back, at any exponent', () =>
  forAll(
    T.floatContext().chain((context) =>
      fc.tuple(fc.constant({ ...context, rounding: 'halfEven' }), T.floatWith({ context })),
    ),
    ([context, x]) => {
      expect(value(parseBigFloat(B.toString(x, context), context))).toEqual(x)
      expect(value(parseBigFloat(B.toHex(x), context))).toEqual(x)
    },
  ))

test("the fixed and significant forms are those of the value's fraction", () =>
  forAll(
    T.floatWith({ context: B.ieee(13, 80), finite: true }),
    fc.integer({ min: 1, max: 40 }),
    T.roundingMode(),
    fc.integer({ min: 2, max: 62 }),
    (x, count, rounding, radix) => {
      const q = value(B.toFraction(x))
      expect([
        B.toPrecision(x, count, rounding),
        B.toExponential(x, count, rounding),
        value(B.toFixedWith(x, { places: count, rounding, radix })),
      ]).toEqual([
        F.toPrecision(q, count, rounding),
        F.toExponential(q, count, rounding),
        F.toFixedWith(q, { places: count, rounding, radix }),
      ])
      expect(B.equals(value(parseBigFloat(value(B.toExactString(x)), B.binary128)), q)).toBe(true)
      const context = B.context({ precision: 90, rounding })
      expect(
        B.equals(
          B.roundToPlaces(x, count - 9, context),
          B.fromFraction(value(F.roundTo(q, value(F.pow(10n, 9 - count)), rounding)), context),
        ),
      ).toBe(true)
    },
  ))

test('every spelling is rounded once', () =>
  forAll(T.numberText(), T.floatContext(), ({ text, value: q }, context) =>
    B.equals(value(parseBigFloat(text, context)), B.fromFraction(q, context)),
  ))

test("a vast power of ten is MPFR's", () =>
  forAll(fc.integer({ min: -4e8, max: 4e8 }), contexts(200), (k, context) =>
    agrees('exp10', (_, c) => value(parseBigFloat(`1e${k}`, c)), [B.fromNumber(k)], context),
  ))

test('text at the edges', () => {
  const read = (text) => B.toNumber(value(parseBigFloat(text, B.binary64)))
  expect(
    [
      `1e${'9'.repeat(400)}`,
      `0x1p-${'9'.repeat(400)}`,
      `0e${'9'.repeat(400)}`,
      '-inf',
      '1e999999999/1e999999998',
    ].map(read),
  ).toEqual([Infinity, 0, 0, -Infinity, 10])
  expect(['1/0', '1,000', 'x'].map(parseBigFloat(B.binary64)).map(fault)).toEqual([
    'zeroDenominator',
    'ambiguous',
    'syntax',
  ])
  expect(value(parseBigFloatWith('1.000,5', { context: B.binary64, locale: 'de' }))).toEqual(
    B.fromNumber(1000.5),
  )
})

test.each(['binary16', 'bfloat16', 'binary32', 'binary64', 'binary128', 'x87'])(
  '%s goes through bytes and SMT-LIB',
  (name) =>
    forAll(T.floatWith({ context: B[name] }), fc.constantFrom('big', 'little'), (x, endian) => {
      expect(value(B.fromBytes(B.toBytes(x, endian, B[name]), endian, B[name]))).toEqual(x)
      expect(value(B.fromSmtLib(B.toSmtLib(x, B[name])))).toEqual(x)
    }),
)

test('known encodings', () => {
  expect([
    B.toBits(B.pi(B.x87), B.x87),
    B.toBits(B.infinity, B.x87),
    B.toBits(B.pi(B.binary128), B.binary128),
    B.toBits(B.one, B.bfloat16),
  ]).toEqual([
    0x4000c90fdaa22168c235n,
    0x7fff8000000000000000n,
    0x4000921fb54442d18469898cc51701b8n,
    0x3f80n,
  ])
  expect(
    ['(_ -oo 8 24)', '(fp #b1 #x80 #b1)'].map(B.fromSmtLib).map(value).map(B.toNumber),
  ).toEqual([-Infinity, -3])
  expect(
    [
      B.fromBits(0x40000000000000000001n, B.x87),
      B.fromBits(65536, B.binary16),
      B.fromSmtLib('(fp)'),
      B.fromHex('1.5'),
      B.fromHex('0x1p99999999999999999'),
    ].map(fault),
  ).toEqual(Array(5).fill('OutOfDomain'))
})

describe('the codec', () =>
  obeys(
    T.codecLaws(BigFloatFromString, B.Eq, T.floatWith({ context: B.context({ precision: 200 }) })),
  ))
