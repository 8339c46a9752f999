import * as F from '@exact-ts/fraction'
import * as P from '@exact-ts/parse'
import { value } from '../../tooling/test/support.js'

test('a refined guard needs both the type and the condition', () => {
  const candidates = [F.one, F.zero, F.unsafeMake(-1, 2), '1', { numerator: 2n, denominator: 4n }]
  expect(candidates.filter(P.positive(P.FractionFromString).is)).toEqual([F.one])
})

test('a binary exponent under the slash divides', () => {
  expect(P.parseFraction('0x1p4/0x1p2')).toEqual(F.make(4, 1))
})

test('digits are grouped in pairs only where the locale does so', () => {
  expect(P.parseFractionWith('1,23,45', { locale: 'en-US' }).left.reason).toBe('syntax')
})

test("a decimal's exponent may reach its limit, and not pass it", () => {
  expect(value(P.parseDecimal('1e1000000'))).toEqual({ coefficient: 1n, exponent: 1_000_000 })
  expect(P.parseDecimal('1e1000001').left.reason).toBe('tooLarge')
})

test('a range says what may come next', () => {
  expect(P.parseRange('1 ?').left.message).toContain('"to"')
  expect(P.parseRange('1 to 2 ?').left.message).toContain('the end of the range')
})
