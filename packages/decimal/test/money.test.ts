import { roundingModes } from '@exact-ts/core'
import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { isCurrencyCode } from '@exact-ts/numeral'
import { pipe } from 'fp-ts/lib/function.js'
import { forAll, roundByDefinition, value } from '../../tooling/test/support.js'

const d = D.unsafeMake
const thirds = [1n, 1n, 1n]

describe('allocateWith', () => {
  test.each([
    [10n, 2, ['3.34', '3.33', '3.33']],
    [-10n, 2, ['-3.34', '-3.33', '-3.33']],
    [d(100000, -4), 1, ['3.4', '3.3', '3.3']],
    [d(1, 3), 0, ['334', '333', '333']],
    [1000n, -2, ['400', '300', '300']],
    [d(0, -9), 2, ['0.00', '0.00', '0.00']],
  ])('gives shares with the places asked for (%#)', (total, places, shares) =>
    expect(value(pipe(total, D.allocateWith(thirds, { places }))).map(D.toString)).toEqual(shares),
  )

  test('shares add up, and each is within a unit of its due', () =>
    forAll(
      fc.bigInt(),
      fc.nat(4),
      fc.array(fc.bigInt(1n, 99n), { minLength: 1 }),
      (total, places, ratios) => {
        const shares = value(D.allocateWith(total, ratios, { places }))
        const units = total * 10n ** BigInt(places)
        const weight = ratios.reduce((a, b) => a + b)
        expect(shares.reduce((sum, share) => sum + share.coefficient, 0n)).toBe(units)
        shares.forEach(({ coefficient, exponent }, i) => {
          expect(exponent).toBe(0 - places)
          expect((coefficient * weight - units * ratios[i]) ** 2n < weight ** 2n).toBe(true)
        })
      },
    ))

  test('a total that the places cannot hold is refused until it is rounded', () => {
    for (const [total, places] of [
      [d(10005, -3), 2],
      [d(-1, -1e6), 2],
      [1050n, -2],
    ]) {
      expect(D.allocateWith(total, thirds, { places }).left).toEqual({
        _tag: 'Inexact',
        message: expect.stringContaining('round it first'),
      })
      expect(D.allocateWith(D.round(total, places, 'floor'), thirds, { places })._tag).toBe('Right')
    }
  })

  test('bad ratios are errors, and bad places throw', () => {
    for (const ratios of [[], [0n], [2n, -1n]])
      expect(D.allocateWith(1n, ratios, { places: 2 }).left._tag).toBe('OutOfDomain')
    for (const places of [0.5, 1e9, undefined])
      expect(() => D.allocateWith(1n, thirds, { places })).toThrow(RangeError)
  })
})

describe('currencies', () => {
  test.each([
    [0, 'JPY KRW CLP ISK UGX UYI XOF jpy'],
    [2, 'USD EUR HUF IDR COP AFN ALL IRR MGA RSD XCG ZWG VED SLE XAD Usd'],
    [3, 'BHD IQD JOD KWD LYD OMR TND'],
    [4, 'CLF UYW'],
  ])('ISO 4217 gives %i places to %s', (places, codes) => {
    for (const code of codes.split(' ')) expect(value(D.currencyPlaces(code))).toBe(places)
  })

  test.each([
    ...['XAU', 'XDR', 'XTS', 'XXX'].map((code) => [code, 'no minor unit']),
    ...['', 'US', 'ABC', 'DEM', 'D J', ' USD', 'USD\n', 'ßp', 'BHD IQD', 'constructor'].map(
      (code) => [code, 'not a current ISO 4217'],
    ),
  ])('%j has no places', (code, reason) => {
    const left = { _tag: 'OutOfDomain', message: expect.stringContaining(reason) }
    expect(D.currencyPlaces(code).left).toEqual(left)
    expect(D.roundToCurrency(1n, code, 'floor').left).toEqual(left)
  })

  test('a code in text is upper case, and need have no minor unit', () =>
    expect(['USD', 'XAU', 'usd', 'KGM', 'SD', ''].filter(isCurrencyCode)).toEqual(['USD', 'XAU']))

  test('roundToCurrency rounds as the mode is defined, and pads', () => {
    forAll(fc.bigInt(-99999n, 99999n), fc.constantFrom(...roundingModes), (n, mode) => {
      expect(value(D.roundToCurrency(d(n, -3), 'HUF', mode))).toEqual(
        d(roundByDefinition(n, 10n, mode), -2),
      )
      expect(value(pipe(n, D.roundToCurrency('KWD', mode)))).toEqual(d(n * 1000n, -3))
    })
    expect(() => D.roundToCurrency(1n, 'XXX', 'up')).toThrow(RangeError)
  })
})

test('toPlainString has the value and the places, and no exponent', () => {
  forAll(T.decimal(), fc.integer({ min: -60, max: 60 }), ({ coefficient }, exponent) => {
    const text = D.toPlainString(d(coefficient, exponent))
    expect(text).toMatch(/^-?(0|[1-9]\d*)(\.\d+)?$/)
    const [whole, places = ''] = text.split('.')
    expect(places).toHaveLength(Math.max(0, -exponent))
    expect(F.unsafeMake(BigInt(whole + places), 10n ** BigInt(places.length))).toEqual(
      D.toFraction(d(coefficient, exponent)),
    )
  })
  expect([d(0, 30), d(0, -2), -7n].map(D.toPlainString)).toEqual(['0', '0.00', '-7'])
  expect(D.toPlainString(d(1, 1e6))).toBe('1'.padEnd(1e6 + 1, '0'))
})
