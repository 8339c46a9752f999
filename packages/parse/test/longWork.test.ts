import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import * as P from '@exact-ts/parse'
import fc from 'fast-check'
import { forAll, value } from '../../tooling/test/support.js'

// Short input must not buy long work. The sizes here would take minutes if it did.

test('parseComplex reads a long run of spaces', () => {
  const spaces = ' '.repeat(2_000_000)
  const options = { context: B.binary64, maxLength: 10_000_000 }
  expect(P.parseComplexWith(`1${spaces}+2${spaces}*${spaces}i`, options).right).toEqual({
    re: B.one,
    im: B.fromNumber(2),
  })
  expect(P.parseComplexWith(`1${spaces}x`, options).left.reason).toBe('syntax')
})

test('parseDecimal refuses a quotient without expanding its exponents', () => {
  for (let k = 0; k < 100; k++)
    expect(
      [`3e-999999/7e${999999 - k}`, `3e-999999/8e${999999 - k}`].map(
        (text) => P.parseDecimal(text).left.reason,
      ),
    ).toEqual(['syntax', 'tooLarge'])
  expect(P.parseDecimal('3e-999990/8')).toEqual(D.make(375, -999993))
})

test('a quotient has the fewest places that hold its fraction', () => {
  const part = (digits) =>
    fc.tuple(digits, fc.integer({ min: -9, max: 9 })).map(([n, e]) => `${n}e${e}`)
  const divisors = fc.constantFrom(1, 3, 8, 20, 125, 600, 1000)
  forAll(part(fc.constantFrom(0, -3, 7, 50, 1200)), part(divisors), (top, bottom) => {
    const text = `${top}/${bottom}`
    expect(P.parseDecimal(text).right).toEqual(D.fromFraction(value(P.parseFraction(text))).right)
  })
})
