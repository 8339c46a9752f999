import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import * as P from '@exact-ts/parse'
import fc from 'fast-check'
import { contexts, dyadic } from '../../float/test/mpfr.js'
import { MPFR_MODES, loadMpfr, loadMpfrText } from '../../tooling/test/gmp.js'
import { outcome } from './outcome.js'

let mpfr, mpfrDigits
beforeAll(async () => ([mpfr, mpfrDigits] = await Promise.all([loadMpfr(), loadMpfrText()])))

const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'
const radixes = fc.integer({ min: 2, max: 62 })
const exponents = (max) =>
  fc.oneof(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -max, max }))
const floats = (max) =>
  fc
    .tuple(fc.oneof(fc.bigInt(-300n, 300n), fc.bigInt(-(2n ** 120n), 2n ** 120n)), exponents(max))
    .filter(([m]) => m !== 0n)
    .map(([m, exponent]) => dyadic(m, exponent))
const read = (text, radix, context = B.binary64) => P.parseBigFloatWith(text, { radix, context })

test("a float's digits in any radix are MPFR's", () =>
  fc.assert(
    fc.property(
      floats(1e9),
      radixes,
      fc.integer({ min: 1, max: 30 }),
      fc.constantFrom(...MPFR_MODES),
      (x, radix, places, rounding) => {
        // In an odd radix, MPFR settles a tie by another rule.
        fc.pre(rounding !== 'halfEven' || radix % 2 === 0)
        const { digits, exponent } = mpfrDigits(x, radix, places + 1, rounding)
        const mark = radix !== 10 ? '@' : exponent > 0 ? 'e+' : 'e'
        expect(B.toExponentialWith(x, { places, radix, rounding })).toBe(
          `${digits.replace(/\w/, '$&.')}${mark}${exponent - 1}`,
        )
      },
    ),
    { numRuns: 500 },
  ))

test('text in any radix is read as MPFR reads it', () =>
  fc.assert(
    fc.property(
      radixes,
      fc.array(fc.nat(), { minLength: 1, maxLength: 30 }),
      exponents(3e8),
      fc.constantFrom('', '-'),
      fc.boolean(),
      contexts(200),
      (radix, values, exponent, sign, prefersE, context) => {
        const [first, ...rest] = values.map((value) => ALPHABET[value % radix])
        const text = `${sign}${first}.${rest.join('')}${prefersE && radix <= 10 ? 'e' : '@'}${exponent}`
        const { value, flags } = B.track(context, (c) => read(text, radix, c).right)
        expect({ value, direction: flags.lastRounding }).toEqual(
          mpfr('strtofr', [text, 0, radix], context),
        )
      },
    ),
    { numRuns: 500 },
  ))

test('enough digits read back, over the widest range', () =>
  fc.assert(
    fc.property(floats(3.9e15), radixes, (x, radix) => {
      const text = B.toPrecisionWith(x, { digits: Math.ceil(121 / Math.log2(radix)) + 1, radix })
      expect(read(text, radix, B.context({ precision: 121 })).right).toEqual(x)
    }),
  ))

test.each([
  [255.9, { digits: 2, radix: 16 }, '1.0@2'],
  [-0.75, { digits: 3, radix: 2 }, '-0.110'],
  [2 ** -7, { digits: 1, radix: 2 }, '1@-7'],
  [0, { digits: 3, radix: 7 }, '0.00'],
  [1234, { digits: 2 }, '1.2e+3'],
  // A tie goes to the even integer: 3.5 lies between 10 and 11 in radix 3, and 11 is four.
  [3.5, { digits: 2, radix: 3 }, '11'],
  [4.5, { digits: 2, radix: 3 }, '11'],
  [-Infinity, { digits: 2, radix: 36 }, '-@Inf@'],
  [NaN, { digits: 2, radix: 36 }, '@NaN@'],
  [Infinity, { digits: 2 }, 'Infinity'],
])('%d with %j is %s', (n, options, text) =>
  expect(B.toPrecisionWith(B.fromNumber(n), options)).toBe(text),
)

test.each([{ radix: 1 }, { radix: 63 }, { places: -1, digits: 0 }, { rounding: 'up' }])(
  'the options %j throw, even for a NaN',
  (options) => {
    for (const print of [B.toExponentialWith, B.toPrecisionWith])
      expect(() => print(B.nan, { places: 1, digits: 1, ...options })).toThrow(RangeError)
  },
)

test('special values read back in a radix whose digits spell them', () => {
  for (const x of [B.infinity, B.negativeInfinity, B.nan, B.negate(B.signallingNaN(12).right)])
    expect(read(B.toExponentialWith(x, { places: 1, radix: 62 }), 62).right).toEqual(x)
})

test.each([
  ['1.8@2', 10, 180],
  ['0x1.8@+2', 16, 384],
  ['0x1p3/1@2', 16, 1 / 32],
  ['1@999999999999/2@999999999998', 3, 1.5],
  ['1@2%', 3, 0.09],
  ['0.(1)@1', 3, 1.5],
  [`1@${'9'.repeat(400)}`, 7, Infinity],
  ['-1@-99999999999999999999', 62, -0],
  [`0@${'9'.repeat(400)}`, 7, 0],
])('the float %s in radix %d', (text, radix, n) =>
  expect(B.toNumber(read(text, radix).right)).toBe(n),
)

test.each([
  ['1.8@2', 16, '384'],
  ['-1.2@-2', 3, '-5/27'],
  ['1.1e2', 2, '6'],
  ['1@3/2@1', 5, '25/2'],
  ['0@99999999999', 3, '0'],
  ['1@99999999999', 3, '!tooLarge'],
  ['1@', 16, '!syntax'],
  ['1@a', 16, '!syntax'],
  ['1 1/2@1', 16, '!syntax'],
  ['2@5', 10, '!syntax'],
])('the fraction %s in radix %d is %s', (text, radix, expected) =>
  expect(outcome(P.parseFractionWith(text, { radix }))).toBe(expected),
)

test('the other parsers of one number read the exponent, but a quantity does not', () => {
  expect(P.parseIntegerWith('z@2', { radix: 36 }).right).toBe(35n * 36n * 36n)
  expect(P.parseDecimalWith('1@-2', { radix: 20 })).toEqual(D.make(25, -4))
  expect(P.parseComplex('1@2-2@1i', B.binary64).right).toEqual({
    re: B.fromNumber(100),
    im: B.fromNumber(-20),
  })
  expect(P.parseQuantityWith('2@5', { radix: 16 })._tag).toBe('Left')
})

const numberIn = (parsed) => (parsed._tag === 'Right' ? B.toNumber(parsed.right) : outcome(parsed))

test.each([
  ['-inf', 10, -Infinity],
  ['-  ∞', 36, -Infinity],
  ['+@Inf@', 36, Infinity],
  ['@nan12@', 36, NaN],
  ['sNaN12', 10, NaN],
  ['inf', 36, 18 * 36 * 36 + 23 * 36 + 15],
  ['1@2/1@1', 3, 3],
  ['1e+1/10', 2, 1],
  ['-1@1%', 16, -0.16],
  ['0x1p4/0x1@1', 16, 1],
  ['1e9999999999999999/1e9999999999999999', 10, '!tooLarge'],
])('the float %j in radix %d is %s', (text, radix, expected) =>
  expect(numberIn(read(text, radix))).toBe(expected),
)

test.each([
  ['1.5', 1.5, 0],
  ['-i', 0, -1],
  ['2 * J', 0, 2],
  ['(  1  -  2  i  )', 1, -2],
  ['2i+1', 1, 2],
  ['-1/4+1/2i', -0.25, 0.5],
  ['1/-4-1/-2i', -0.25, 0.5],
  ['-0-0i', -0, -0],
  ['-infinity+infi', -Infinity, Infinity],
  ['nan12-∞i', NaN, -Infinity],
  ['snan+i', NaN, 1],
])('the complex number %j has its parts', (text, ...parts) => {
  const { re, im } = P.parseComplex(text, B.binary64).right
  expect([re, im].map(B.toNumber)).toEqual(parts)
})

test('each part of a complex number is rounded in its own context', () => {
  const context = { re: B.binary64, im: B.binary32 }
  const { re, im } = P.parseComplexWith('0,100+0,100i', { context, locale: 'de' }).right
  expect([re, im].map(B.toNumber)).toEqual([0.1, Math.fround(0.1)])
})
