import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as P from '@exact-ts/parse'
import * as J from '@exact-ts/parse/json'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { forAll, obeys, value } from '../../tooling/test/support.js'

const d = D.unsafeMake
const report = (codec, input) => PathReporter.report(codec.decode(input)).join()
const decimals = (digits, min, max) =>
  fc
    .tuple(fc.bigInt(1n - 10n ** digits, 10n ** digits - 1n), fc.integer({ min, max }))
    .map(([c, e]) => d(c, e))

/** Ten to this power cannot be formed at all, so a test that passes has not expanded it. */
const VAST = 2 ** 40
const vast = (coefficient, exponent) => ({ coefficient, exponent })

describe('FractionFromNumber', () => {
  // Halfway from the largest number to 2^1024, and from zero to the least: both ties go outward.
  const [top, bottom] = [2n ** 1024n - 2n ** 970n, 2n ** 1075n]
  test.each([
    [10n ** 400n, 1n],
    [-top, 1n],
    [1n, 10n ** 400n],
    [-1n, bottom],
  ])('cannot store fraction %#, and names a codec that can', (n, m) => {
    const x = F.unsafeMake(n, m)
    expect(P.FractionFromNumber.is(x)).toBe(false)
    expect(P.nonZero(P.FractionFromNumber).is(x)).toBe(false)
    expect(() => P.FractionFromNumber.encode(x)).toThrow(RangeError)
    expect(() => P.FractionFromNumber.encode(x)).toThrow(/FractionFromString/)
    expect(value(P.FractionFromString.decode(P.FractionFromString.encode(x)))).toEqual(x)
  })

  test.each([
    [top - 1n, 1n, Number.MAX_VALUE],
    [1n, bottom - 1n, Number.MIN_VALUE],
    [1n, 3n, 1 / 3],
    [0n, 1n, 0],
  ])('stores fraction %# as the nearest number', (n, m, nearest) => {
    const x = F.unsafeMake(n, m)
    expect([P.FractionFromNumber.is(x), P.FractionFromNumber.encode(x)]).toEqual([true, nearest])
  })
})

describe('DecimalFromNumber', () => {
  obeys(T.codecLaws(P.DecimalFromNumber, D.Eq, decimals(15n, -307, 293)))

  test.each([
    [19.99, d(1999, -2)],
    [-0, d(0, 0)],
    [999_999_999_999_999, d(10n ** 15n - 1n, 0)],
    [0.000123456789012345, d(123456789012345n, -18)],
    [1e20, d(10n ** 20n, 0)],
    [1.5e300, d(15, 299)],
  ])('decodes %p', (n, x) => expect(value(P.DecimalFromNumber.decode(n))).toEqual(x))

  test.each([0.1 + 0.2, 1 / 3, 2 ** 53 - 1, -1_000_000_000_000_001])('refuses %p', (n) =>
    expect(report(P.DecimalFromNumber, n)).toMatch(/more than 15 significant digits/),
  )

  test.each([NaN, Infinity, '1', 1n, null])('refuses %p, which is no finite number', (input) =>
    expect(P.DecimalFromNumber.decode(input)._tag).toBe('Left'),
  )

  test.each([
    d(1234567890123456n, -2),
    d(10n ** 30n + 1n, -30),
    d(18, 307),
    d(2, -324),
    d(123456, -325),
    vast(10n ** 30n, VAST),
    vast(10n ** 30n, -VAST),
  ])('neither stores nor reads decimal %#', (x) => {
    expect([P.DecimalFromNumber.is(x), P.DecimalFromNumber.decode(x)._tag]).toEqual([false, 'Left'])
    expect(() => P.DecimalFromNumber.encode(x)).toThrow(/DecimalFromString stores it/)
  })

  test('zeros at the end are not digits to lose', () =>
    expect(P.DecimalFromNumber.encode(d(15n * 10n ** 40n, -41))).toBe(1.5))
})

describe('fixedDecimal', () => {
  const Price = P.fixedDecimal({ digits: 6, places: 2 })
  obeys(T.codecLaws(P.fixedDecimal({ digits: 60, places: 30 }), D.Eq, decimals(5n, -30, 25)))

  test.each([
    ['9999.99', '9999.99'],
    ['-1.5', '-1.50'],
    ['0000007', '7.00'],
    ['1.2300', '1.23'],
    ['-0.000', '0.00'],
  ])('reads %s as %s', (text, stored) => {
    const x = value(Price.decode(text))
    expect([D.toString(x), Price.encode(x)]).toEqual([stored, stored])
  })

  test.each(['1e2', '1,000', ' 1', '1\n', '+1', '.5', '5.', '½', '5%', '٣', '−1', '0x1', ''])(
    'refuses %j',
    (text) => expect(report(Price, text)).toMatch(/^expected plain digits/),
  )

  test('takes exactly the values that are a count of cents below a million', () =>
    forAll(decimals(7n, -5, 2), (x) => {
      const cents = F.mul(D.toFraction(x), 100n)
      const fits = cents.denominator === 1n && cents.numerator ** 2n < 10n ** 12n
      const text = D.toString(x)
      expect([Price.is(x), Price.decode(text)._tag]).toEqual([fits, fits ? 'Right' : 'Left'])
      if (!fits) expect(() => Price.encode(x)).toThrow(RangeError)
    }))

  test('says which side of the point is too long', () => {
    expect(report(Price, '10000')).toBe('10000 has too many digits before the point: the most is 4')
    expect(report(Price, '0.001')).toBe('0.001 has too many places: the most is 2')
    expect(report(Price, vast(1n, VAST))).toMatch(/before the point/)
    expect(report(Price, vast(1n, -VAST))).toMatch(/places/)
    expect(report(Price, '0'.repeat(200_000))).toMatch(/past the limit/)
    expect(report(Price, 1.5)).toBe('expected a string but found 1.5')
    expect(Price.encode(vast(0n, VAST))).toBe('0.00')
  })

  test('may have no places, or nothing else', () => {
    expect(value(P.fixedDecimal({ digits: 2, places: 0 }).decode('12.0'))).toEqual(d(12, 0))
    const Rate = P.fixedDecimal({ digits: 2, places: 2 })
    expect([Rate.encode(d(5, -1)), Rate.is(D.one)]).toEqual(['0.50', false])
  })

  test.each([
    [0, 0],
    [2, 3],
    [2, -1],
    [2.5, 1],
  ])('%p digits with %p places is out of range', (digits, places) =>
    expect(() => P.fixedDecimal({ digits, places })).toThrow(RangeError),
  )
})

describe('refinements', () => {
  test.each([
    [P.nonNegative(P.DecimalFromString), '-19.99', 'zero or more but found -19.99'],
    [P.nonZero(P.DecimalFromString), '0.00', 'a number other than zero but found 0.00'],
    [P.positive(P.DecimalFromString), '-1e999999', 'a positive number but found -1e+999999'],
    [P.positive(P.MixedFromString), '-2 6/8', 'a positive number but found -2 6/8'],
    [P.positive(P.FractionFromString), '-1.5', 'a positive number but found -3/2'],
    [P.positive(P.BigIntFromString), '-7', 'a positive number but found -7'],
    [
      P.between(P.DecimalFromString, d(50, -2), F.unsafeMake(4, 3)),
      '1.50',
      'a number from 0.50 to 4/3 but found 1.50',
    ],
  ])('message %# prints each value as its type does', (codec, text, message) =>
    expect(report(codec, text)).toBe(`expected ${message}`),
  )

  test.each([100, 9000])('a message is short for values of %i digits', (length) => {
    const digits = '7'.repeat(length)
    const codecs = [P.DecimalFromString, P.MixedFromString, P.FractionFromString]
    for (const codec of codecs)
      expect(report(P.between(codec, 0n, BigInt(digits)), `-${digits}.5`)).toMatch(
        /^expected a number from 0 to .{1,50} but found -.{1,99}$/,
      )
  })

  test('between agrees with the order of fractions, for any types of value and bound', () => {
    const operand = fc.oneof(
      decimals(1n, -2, 1),
      T.fractionWith({ maxBits: 4 }),
      fc.bigInt(-9n, 9n),
    )
    const exact = (x) => (D.isDecimal(x) ? D.toFraction(x) : x)
    forAll(operand, operand, operand, (x, low, high) => {
      const codec = D.isDecimal(x)
        ? P.DecimalFromString
        : F.isFraction(x)
          ? P.FractionFromString
          : P.BigIntFromString
      expect(P.between(codec, x, x).is(x)).toBe(true)
      expect(P.between(low, high)(codec).is(x)).toBe(
        F.lte(exact(low), exact(x)) && F.lte(exact(x), exact(high)),
      )
    })
  })

  test('no vast exponent is expanded, in a value or in a bound', () => {
    const [huge, tiny] = [vast(3n, VAST), vast(3n, -VAST)]
    const third = F.unsafeMake(1, 3)
    for (const refine of [P.positive, P.nonNegative, P.nonZero, P.between(tiny, huge)])
      expect([huge, tiny].map(refine(P.DecimalFromString).is)).toEqual([true, true])
    expect([huge, tiny].map(P.between(P.DecimalFromString, 0n, third).is)).toEqual([false, true])
    expect(P.between(P.FractionFromString, tiny, huge).is(third)).toBe(true)
    for (const codec of [P.PositiveInt, P.Prime])
      expect([huge, tiny].map((x) => codec.decode(x)._tag)).toEqual(['Left', 'Left'])
  })
})

const [LONG, numeric] = [1n << 20_000n, P.fixedDecimal({ digits: 3, places: 1 })]
const anything = new t.Type('Any', () => true, t.success, t.identity)

test.each([
  [P.FractionFromString, 1, 'expected a string but found 1'],
  [P.DecimalFromString, 1, 'expected a string but found 1'],
  [P.DecimalFromString, vast(1n, 2e6), 'the exponent of 1e+2000000 is past the limit of 1000000'],
  [P.FractionFromStruct, d(15, -1), 'expected an object but found 1.5'],
  [P.FractionFromNumber, '1', 'expected a number but found "1"'],
  [P.FractionFromNumber, d(1, 400), 'is too large for a number; DecimalFromJson keeps it'],
  [P.FractionFromNumber, d(2, 308), 'is too large for a number'],
  [P.FractionFromNumber, d(1, -400), 'is too near zero for a number'],
  [P.FractionFromNumber, d(2, -324), 'is too near zero for a number'],
  [P.FractionFromNumber, d(2n ** 53n + 1n, 0), 'has more digits than a number holds'],
  [P.DecimalFromNumber, '1', 'expected a number but found "1"'],
  [
    P.DecimalFromNumber,
    0.1 + 0.2,
    '15 significant digits, so a number may not keep them; parseJson',
  ],
  [P.DecimalFromNumber, d(1, 400), '; DecimalFromJson keeps it'],
  [J.NumberFromJson, d(1, 400), '; DecimalFromJson keeps it'],
  [J.NumberFromJson, NaN, 'expected a finite number'],
  [J.BigIntFromJson, '1', 'expected an integer but found "1"'],
  [J.BigIntFromJson, 2 ** 53, 'expected a safe integer'],
  [J.BigIntFromJson, d(15, -1), 'expected an integer but found 1.5'],
  [J.BigIntFromJson, d(1, 309), 'past the limit of 308'],
  [numeric, '100', '100 has too many digits before the point: the most is 2'],
  [numeric, '1.25', '1.25 has too many places: the most is 1'],
  [numeric, ' 1', 'expected plain digits'],
  [numeric, '1 ', 'expected plain digits'],
  [numeric, '0'.repeat(100_004), '100004 characters, past the limit of 100003'],
  [P.positive(P.MixedFromString), '-1 2/4', 'expected a positive number but found -1 2/4'],
  [P.nonNegative(P.DecimalFromString), '-1.50', 'expected zero or more but found -1.50'],
  [P.nonZero(P.BigIntFromString), '0', 'expected a number other than zero but found 0'],
  [P.between(P.FractionFromString, 0.5, 2n), '1/3', 'a number from 0.5 to 2 but found 1/3'],
  [P.positive(anything), { numerator: 1n }, 'Positive needs a fraction, a mixed number'],
  [P.positive(anything), { denominator: 1n }, 'Positive needs a fraction'],
  [P.positive(anything), vast(-LONG, 5), 'digits)e5'],
  [P.positive(anything), F.unsafeMakeMixed(-LONG, 1, 2), 'found -(an integer of about'],
  [P.between(anything, 0, 1), F.unsafeMakeMixed(LONG, 1, 2), 'found (an integer of about'],
  [P.PositiveInt, 0, 'expected a positive integer but found 0'],
  [P.PositiveInt, 1.5, 'expected a positive integer but found 1.5'],
  [P.Prime, '7', 'expected a prime but found "7"'],
  [P.Prime, 1n << 8191n, 'expected a prime but found'],
  [P.Prime, 1n << 8192n, 'too large to test: the limit is 8192 bits'],
])('a codec names why it refuses: %#', (codec, input, cause) =>
  expect(report(codec, input)).toContain(cause),
)

test.each([
  [P.FractionFromNumber, F.fromInteger(LONG), 'FractionFromString stores it'],
  [P.DecimalFromNumber, d(1, 400), 'DecimalFromString stores it'],
  [J.NumberFromJson, NaN, 'JSON has no number NaN'],
])('what a codec cannot store is not its value: %#', (codec, x, advice) => {
  expect(codec.is(x)).toBe(false)
  expect(() => codec.encode(x)).toThrow(advice)
})

test('a codec has the name that reporters print', () => {
  const codecs = Object.entries({ ...P, ...J }).filter(([, x]) => x instanceof t.Type)
  expect(codecs.map(([, codec]) => codec.name)).toEqual(codecs.map(([name]) => name))
  expect(
    [
      P.fractionFromStringWith({}),
      P.mixedFromStringWith({}),
      P.bigIntFromStringWith({}),
      numeric,
      P.between(P.positive(P.nonNegative(P.nonZero(anything))), 0, 1),
    ].map(({ name }) => name),
  ).toEqual([
    'FractionFromString',
    'MixedFromString',
    'BigIntFromString',
    'FixedDecimal<3, 1>',
    'Between<Positive<NonNegative<NonZero<Any>>>>',
  ])
})

test('a complex number is known by both its parts', () =>
  expect(
    [{ re: B.one, im: B.one }, { re: B.one }, { im: B.one }, null].map(P.ComplexFromStruct.is),
  ).toEqual([true, false, false, false]))

test('a codec with options writes what it reads', () => {
  for (const [codec, stored, x] of [
    [P.decimalFromStringWith({ locale: 'de' }), '1,500', d(1500, -3)],
    [P.decimalFromStringWith({}), '1.500', d(1500, -3)],
    [P.fractionFromStringWith({ radix: 16 }), 'b/10', F.unsafeMake(11, 16)],
    [P.BigIntFromString, '-12', -12n],
    [P.FractionFromStruct, { numerator: '1', denominator: '2' }, F.unsafeMake(1, 2)],
  ])
    expect([value(codec.decode(stored)), codec.encode(x)]).toEqual([x, stored])
})
