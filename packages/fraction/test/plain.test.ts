import fc from 'fast-check'
import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'
import { parseDecimal, parseFraction } from '@exact-ts/parse'
import { forAll, value } from '../../tooling/test/support.js'

test.each([
  ['2 3/4', 11n, 4n],
  ['-2 3/4', -11n, 4n],
  ['-0 1/2', -1n, 2n],
  ['+6/8', 3n, 4n],
  ['-0', 0n, 1n],
  ['007', 7n, 1n],
  ['-.5', -1n, 2n],
  ['1.25E2', 125n, 1n],
  ['5e-1', 1n, 2n],
])('%s is a constant', (text, numerator, denominator) => {
  expect(F.unsafeFromString(text)).toEqual({ numerator, denominator })
  expect(value(parseFraction(text))).toEqual({ numerator, denominator })
})

test.each([
  ['19.90', 1990n, -2],
  ['-0.00', 0n, -2],
  ['1.5e+100', 15n, 99],
  ['7e-0', 7n, 0],
])('%s keeps its places', (text, coefficient, exponent) => {
  expect(D.unsafeFromString(text)).toEqual({ coefficient, exponent })
  expect(value(parseDecimal(text))).toEqual({ coefficient, exponent })
})

test('what is printed is read back', () => {
  forAll(
    fc.bigInt(),
    fc.bigInt({ min: 1n }),
    fc.integer({ min: -200, max: 0 }),
    (n, d, exponent) => {
      const [x, y] = [F.unsafeMake(n, d), D.unsafeMake(n, exponent)]
      expect(F.unsafeFromString(F.toString(x))).toEqual(x)
      expect(F.unsafeFromString(F.toString(F.toMixed(x)))).toEqual(x)
      expect(D.unsafeFromString(D.toString(y))).toEqual(y)
    },
  )
})

test.each([
  '',
  ' 1',
  '1\n',
  '.',
  '-',
  'e5',
  '1,000',
  '0x10',
  '½',
  '1/0',
  '1/-2',
  '2 -3/4',
  '1.5/2',
  'NaN',
  '1e1000001',
])('%j is refused', (text) => {
  expect(() => F.unsafeFromString(text)).toThrow(RangeError)
  expect(() => D.unsafeFromString(text)).toThrow(RangeError)
})

test('a refusal names the cause', () => {
  expect(() => D.unsafeFromString('3/4')).toThrow(/parseDecimal/)
  expect(() => F.unsafeFromString('1'.repeat(100_001))).toThrow(/longer than/)
  expect(() => D.unsafeFromString(19.9)).toThrow(TypeError)
})

test('nothing may follow a fraction', () =>
  expect(() => F.unsafeFromString('1/2x')).toThrow('parseFraction reads more'))
