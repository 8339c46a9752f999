import * as Tol from '@exact-ts/analysis/tolerance'
import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import { fault, value } from '../../tooling/test/support.js'

const q = F.unsafeMake
const hair = q(1, 10n ** 60n)

test.each([
  [Tol.absolute(0.1), q(1, 10), 'within 0.1'],
  [Tol.relative(q(1, 3)), q(1000, 3), 'within 1/3 times the magnitude'],
  [Tol.percent(2), q(20, 1), 'within 2%'],
  [Tol.perMille(2n), q(2, 1), 'within 2‰'],
  [Tol.places(1), q(1, 20), 'to 1 decimal place'],
  [Tol.digits(3), q(5, 1), 'to 3 significant digits'],
  [Tol.bits(8), q(2, 1), 'to 8 significant bits'],
  [Tol.ulps(3, B.binary16), q(3, 2), 'within 3 ulps of 11 bits'],
  [Tol.epsilons(1, B.binary16), q(1000, 1024), 'within 1 epsilon of 11 bits'],
])('beside 1000, tolerance %# ends exactly at its width', (tolerance, width, words) => {
  for (const known of [1000, 1000n, B.fromNumber(1000), D.unsafeMake(100000, -2)]) {
    expect(value(Tol.widthAt(known, tolerance))).toEqual(width)
    for (const move of [F.add, F.sub])
      expect(
        [width, F.add(width, hair)].map((gap) => Tol.matches(move(1000n, gap), known, tolerance)),
      ).toEqual([true, false])
  }
  expect(Tol.describe(tolerance)).toBe(words)
})

test('order, zero, integers and special values', () => {
  const tolerance = Tol.percent(1)
  expect(
    [
      [100, 101],
      [100, 102],
      [102, 100],
      [NaN, NaN],
      [Infinity, Infinity],
      [1e308, Infinity],
    ].map(([a, b]) =>
      [Tol.lt, Tol.lte, Tol.equals, Tol.gte, Tol.gt]
        .map((f) => Number(f(a, b, tolerance)))
        .join(''),
    ),
  ).toEqual(['01110', '11000', '00011', '00000', '01110', '11000'])
  expect([2.99, 2.9, 0.005, q(199, 100), Infinity].map(Tol.isNearInteger(tolerance))).toEqual([
    true,
    false,
    true,
    true,
    false,
  ])
  expect([q(1, 1000), B.fromNumber(-0.001), 0.5].map(Tol.chop(tolerance))).toEqual([
    F.zero,
    B.zero,
    0.5,
  ])
  const vast = B.ldexp(B.one, 1e12, B.context({ precision: 9 }))
  expect([
    Tol.equals(vast, B.nextUp(vast, B.context({ precision: 99 })), Tol.digits(20)),
    Tol.equals(vast, 1, Tol.digits(1)),
    fault(Tol.simplestWithin(vast, tolerance)),
  ]).toEqual([true, false, 'TooLarge'])
  expect(() => Tol.absolute(-1)).toThrow(RangeError)
})

test('decimals serve as amounts and as values', () => {
  const cents = (count) => D.unsafeMake(count, -2)
  const penny = Tol.absolute(cents(1))
  expect(Tol.describe(penny)).toBe('within 0.01')
  expect([1999, 1998].map((count) => Tol.equals(cents(count), 20n, penny))).toEqual([true, false])
  expect([Tol.lt(cents(1998), 20, penny), Tol.isNearInteger(cents(1999), penny)]).toEqual([
    true,
    true,
  ])
  expect([cents(1), cents(2)].map(Tol.chop(penny))).toEqual([cents(0), cents(2)])
  expect(() => Tol.percent(cents(-1))).toThrow(RangeError)
  expect(fault(Tol.widthAt(Infinity, penny))).toBe('OutOfDomain')
})
