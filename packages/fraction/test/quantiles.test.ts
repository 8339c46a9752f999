import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'
import { fault, value } from '../../tooling/test/support.js'

const SHARES = [0.05, 0.25, 0.75, 0.9]

// From Python's statistics.median and statistics.quantiles(method='inclusive'), over Fractions.
test.each([
  ['8.98 67.09', '7607/200', '23771/2000 9403/400 841/16 61279/1000', '567/20'],
  ['59.16 -8.64 30.61', '3061/100', '-943/200 2197/200 8977/200 1069/20', '2629/150'],
  ['68.94 47.66 72.51 65.16', '1341/20', '10057/200 12157/200 27933/400 71439/1000', '1629/25'],
  [
    '-19.27 46.87 -27.85 46.87 12.49',
    '1249/100',
    '-13067/500 -1927/100 4687/100 4687/100',
    '-521/60',
  ],
  [
    '60.24 87.49 1.41 87.49 47.04 58.63 60.05 48.04',
    '2967/50',
    '34761/2000 4779/100 26821/400 8749/100',
    '5157/100',
  ],
  [
    '35.06 7.99 -5.33 7.99 74.01 -5.16 55.71 33.88 -27.52 80.00 -19.51',
    '799/100',
    '-4703/200 -1049/200 9077/200 7401/100',
    '-233/300',
  ],
])('the quantiles of %s', (data, median, quantiles, third) => {
  const fractions = Object.freeze(data.split(' ').map(F.unsafeFromString))
  const decimals = Object.freeze(data.split(' ').map(D.unsafeFromString))
  const ofFraction = (result) => F.toString(value(result))
  const ofDecimal = (result) => F.toString(D.toFraction(value(result)))
  expect(ofFraction(F.median(fractions))).toBe(median)
  expect(ofDecimal(D.median(decimals.values()))).toBe(median)
  expect(SHARES.map((p) => ofFraction(F.quantile(fractions, p))).join(' ')).toBe(quantiles)
  expect(SHARES.map((p) => ofDecimal(D.quantile(p)(decimals))).join(' ')).toBe(quantiles)
  expect(ofFraction(F.quantile(fractions, F.unsafeMake(1, 3)))).toBe(third)
})

test('the ends are the least and the greatest, and one value is every quantile', () => {
  expect([0n, 1n].map((p) => value(F.quantile([2n, 9n, -4n], p)).numerator)).toEqual([-4n, 9n])
  expect(F.quantile([7n], 0.3)).toEqual(F.make(7, 1))
})

test('a decimal keeps its places, and gains only those that it needs', () => {
  const median = (...texts) => D.toString(value(D.median(texts.map(D.unsafeFromString))))
  expect([median('1.00', '2.00'), median('1.01', '1.02'), median('3', '1.50', '1')]).toEqual([
    '1.50',
    '1.015',
    '1.50',
  ])
  expect(D.quantile([0n, 10n], D.unsafeFromString('0.250'))).toEqual(D.make(25, -1))
  expect(D.quantile([0n, 3n], F.unsafeMake(1, 3))).toEqual(D.make(1, 0))
  expect(fault(D.quantile([0n, 1n], F.unsafeMake(1, 3)))).toBe('Inexact')
})

test.each([F, D])(
  'no values, or a share outside 0 to 1, is OutOfDomain',
  ({ median, quantile }) => {
    const results = [median([]), ...[-0.1, 2n, NaN].map((p) => quantile([1n, 2n], p))]
    expect(results.map(fault)).toEqual(results.map(() => 'OutOfDomain'))
  },
)
