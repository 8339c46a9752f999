import { roundingModes } from '@exact-ts/core'
import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'
import fc from 'fast-check'
import { forAll, roundByDefinition } from '../../tooling/test/support.js'

const d = D.unsafeMake
const LOCALES =
  'en en-IN de de-CH fr es it pt-PT nl pl ru lv lt is sl cy ar-EG he fa hi bn my ja ko zh sw ff-Adlm'
const INTL_MODES = roundingModes.filter((mode) => mode !== 'halfOdd' && mode !== 'zeroFiveUp')

/** Digits that are rich in ties, carries and plural forms. */
const digits = (maxLength) =>
  fc
    .array(fc.constantFrom(...'0000111259999', '37', '999'), { minLength: 1, maxLength })
    .map((all) => BigInt(all.join('').slice(0, maxLength)))
const decimals = (length, min, max) =>
  fc
    .tuple(digits(length), fc.boolean(), fc.integer({ min, max }))
    .map(([n, negative, exponent]) => d(negative ? -n : n, exponent))

const agreesWithIntl = (x, options) => {
  const { locale, places, rounding, ...style } = options
  const expected = new Intl.NumberFormat(locale, {
    style: style.currency && 'currency',
    ...style,
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    roundingMode: rounding,
    signDisplay: 'negative',
  }).format(`${x.coefficient}e${x.exponent}`)
  expect(D.toLocaleString(x, options)).toBe(expected)
  expect(F.toLocaleString(D.toFraction(x), options)).toBe(expected)
}

const SYMBOLS = [
  {},
  { useGrouping: false },
  { currency: 'USD' },
  { currency: 'EUR', currencySign: 'accounting' },
  { currency: 'CAD', currencyDisplay: 'narrowSymbol' },
  { currency: 'JPY', currencyDisplay: 'code' },
]
const PERCENT = { style: 'percent' }
const NAME = { currency: 'USD', currencyDisplay: 'name' }
const SHORT = { notation: 'compact' }
const LONG = { notation: 'compact', compactDisplay: 'long' }

// Each case makes several Intl objects, and there are many locales.
const forSome = (...args) =>
  fc.assert(fc.property(...args), { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 4) })

describe.each(LOCALES.split(' '))('%s agrees with Intl on exact text', (locale) => {
  const options = (styles, notation, places) =>
    fc
      .tuple(fc.constantFrom(...styles), fc.constantFrom(...INTL_MODES), places)
      .map(([style, rounding, places]) => ({ locale, rounding, places, ...style, ...notation }))
  const few = fc.option(fc.nat(3), { nil: undefined, freq: 2 })

  test('in full', () =>
    forSome(decimals(45, -25, 5), options([...SYMBOLS, PERCENT], {}, fc.nat(20)), agreesWithIntl))
  test('in short compact form', () =>
    forSome(decimals(20, -12, 12), options(SYMBOLS, SHORT, few), agreesWithIntl))
  // Intl's own plural forms are right only for as many digits as a double holds.
  test('in words', () => {
    forSome(decimals(7, -4, 6), options([{}], LONG, few), agreesWithIntl)
    forSome(decimals(7, -4, 3), options([NAME], {}, fc.nat(16)), agreesWithIntl)
  })
  // After a compact unit Intl picks the plural by digits that it does not show, so none are dropped here.
  test('with a unit after the compact one', () =>
    forSome(
      decimals(2, 0, 12),
      options([NAME, PERCENT], LONG, fc.constantFrom(undefined, 1, 2)),
      agreesWithIntl,
    ))
})

test.each([
  [d(300000, -4), { currency: 'USD', places: 'currency' }, '$30.00'],
  [d(25, -1), { currency: 'jpy', places: 'currency' }, '¥2'],
  [5n, { currency: 'IQD', places: 'currency' }, 'IQD\u00a05.000'],
  [5n, { currency: 'HUF', places: 'currency', style: 'decimal' }, '5.00'],
  [d(-15, -1), { currency: 'USD', currencySign: 'accounting' }, '($1.50)'],
  [d(-1, -3), { currency: 'USD', currencySign: 'accounting', places: 2 }, '$0.00'],
  [d(1250, -4), { style: 'percent' }, '12.50%'],
  [d(5, -1), { style: 'percent' }, '50%'],
  [999_999n, SHORT, '1M'],
  [999_999n, { ...SHORT, places: 2 }, '1.00M'],
  [d(0, 40), SHORT, '0'],
  [d(125, -32), SHORT, `0.${'0'.repeat(29)}12`],
  [1250n * 10n ** 9n + 1n, SHORT, '1.3T'],
  [d(125n * 10n ** 30n + 1n, -29), SHORT, '1.3K'],
  [1000n, { ...LONG, locale: 'fr' }, 'mille'],
  [3701n, { ...LONG, ...NAME, locale: 'ru' }, '3,7 тысячи долларов США'],
  [d(99_999, -4), { ...SHORT, ...PERCENT }, '1K%'],
  [85_000n, { ...SHORT, locale: 'ja' }, '8.5万'],
  [d(1, 400), { ...SHORT, useGrouping: false }, `1${'0'.repeat(388)}T`],
  [10n ** 18n + 1n, { ...NAME, places: 0 }, '1,000,000,000,000,000,001 US dollars'],
])('a known text (%#)', (x, options, text) =>
  expect(D.toLocaleString(x, { locale: 'en', ...options })).toBe(text),
)

test('a long number has the plural form that its last digits call for', () => {
  const lastWord = (x, options) => D.toLocaleString(x, options).split(/\s/).at(-1)
  expect(
    [1n, 2n, 5n, 11n, 21n].map((n) => lastWord(d(10n ** 40n + n, 12), { ...LONG, locale: 'ru' })),
  ).toEqual(['триллион', 'триллиона', 'триллионов', 'триллионов', 'триллион'])
  expect(
    [0n, 1n].map((n) => lastWord(d(10n ** 30n + n, -24), { ...LONG, locale: 'es', places: 30 })),
  ).toEqual(['millón', 'millones'])
})

test('every mode rounds once, as it is defined', () =>
  forAll(digits(40), fc.constantFrom(...roundingModes), (tail, rounding) => {
    const n = -(10n ** 41n + tail)
    const options = { locale: 'en', places: 0, useGrouping: false, rounding }
    const rounded = roundByDefinition(n, 10n, rounding)
    expect(D.toLocaleString(d(n, 11), { ...options, ...SHORT })).toBe(`${rounded}T`)
    expect(D.toLocaleString(d(n, -3), { ...options, style: 'percent' })).toBe(`${rounded}%`)
    expect(F.toLocaleString(F.unsafeMake(n, 700n), { ...options, style: 'percent' })).toBe(
      `${roundByDefinition(n, 7n, rounding)}%`,
    )
  }))

test.each([
  [{ places: 'currency' }, 'needs the option currency'],
  [{ style: 'currency' }, 'needs the option currency'],
  [{ places: 'currency', currency: 'XAU' }, 'no minor unit'],
  [{ places: 'currency', currency: 'ABC' }, 'ISO 4217'],
  [{ notation: 'scientific' }, 'notation'],
  [{ style: 'unit' }, 'style'],
  [{ currencySign: 'red' }, 'currencySign'],
  [{ ...SHORT, places: -1 }, 'places'],
  [{ rounding: 'up' }, 'rounding'],
])('%j is refused', (options, reason) => {
  for (const print of [D.toLocaleString, F.toLocaleString]) {
    const call = () => print(1n, { locale: 'en', places: 0, ...options })
    expect(call).toThrow(reason)
    expect(call).toThrow(expect.objectContaining({ name: 'RangeError' }))
  }
})

test('a fraction in full needs places', () =>
  expect(() => F.toLocaleString(1n, { locale: 'en' })).toThrow('give places'))
