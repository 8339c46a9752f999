import { roundingModes } from '@exact-ts/core'
import * as I from '@exact-ts/integer'
import * as T from '@exact-ts/testing'
import { bigUpTo, fault, forAll, roundByDefinition, value } from '../../tooling/test/support.js'

test.each(roundingModes)('div under %s', (mode) => {
  for (const a of bigUpTo(-45, 45)) {
    for (const b of bigUpTo(1, 6)) {
      expect(value(I.div(a, b, mode))).toBe(roundByDefinition(a, b, mode))
      expect(value(I.div(a, -b, mode))).toBe(roundByDefinition(-a, b, mode))
    }
  }
})

test.each(roundingModes.slice(0, 9))('%s is the mode of that name in Intl', (roundingMode) => {
  const intl = new Intl.NumberFormat('en', { roundingMode, maximumFractionDigits: 0 })
  for (const quarters of bigUpTo(-15, 15))
    expect(value(I.div(quarters, 4n, roundingMode))).toBe(BigInt(intl.format(Number(quarters) / 4)))
})

test('each division has its own sign of remainder', () =>
  forAll(
    T.integer(),
    T.integer().filter((b) => b !== 0n),
    (a, b) => {
      for (const [divide, sign] of [
        [I.divMod, b],
        [I.divRem, a],
        [I.divEuclid, 1n],
      ]) {
        const { quotient, remainder } = value(divide(a, b))
        expect([
          quotient * b + remainder,
          remainder * sign >= 0n,
          I.abs(remainder) < I.abs(b),
        ]).toEqual([a, true, true])
      }
      expect([value(I.mod(a, b)), value(I.rem(a, b))]).toEqual([((a % b) + b) % b, a % b])
    },
  ))

test('a zero divisor is an error, and an unknown mode throws', () => {
  for (const divide of [I.mod, I.rem, I.divMod, I.divRem, I.divEuclid])
    expect(fault(divide(1n, 0n))).toBe('DivisionByZero')
  expect(fault(I.div(1n, 0n, 'floor'))).toBe('DivisionByZero')
  expect(() => I.div(4n, 2n, 'nearest')).toThrow(RangeError)
})

test.each(roundingModes)('div under %s, around the length of a machine word', (mode) => {
  const edges = [60n, 61n, 62n, 63n, 64n].flatMap((bits) =>
    bigUpTo(-1, 1).map((k) => (1n << bits) + k),
  )
  for (const a of edges.flatMap((n) => [n, -n]))
    for (const b of [1n, 2n, 10n, ...edges])
      expect(value(I.div(a, b, mode))).toBe(roundByDefinition(a, b, mode))
})
