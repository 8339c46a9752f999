import * as D from '@exact-ts/decimal'
import { parseAmountWith } from '@exact-ts/parse'

// Intl is the oracle: what it prints for a number must read back as that number.

const letters = [...'abcdefghijklmnopqrstuvwxyz']
const LANGUAGES = Intl.NumberFormat.supportedLocalesOf(
  letters.flatMap((a) => letters.map((b) => a + b)),
)
/** Each has a habit of its own: separators for money or for one currency, a sign after, a name with digits. */
const PECULIAR = [
  'en-US',
  'en-IN',
  'en-DE',
  'de-AT',
  'de-CH',
  'fr-CH',
  'fr-LU',
  'pt-CV',
  'pt-PT',
  'es-MX',
].concat(['ar-EG', 'he', 'fa', 'fy', 'et', 'si', 'sw', 'my', 'ja', 'zh-TW', 'vi', 'ru', 'it', 'fr'])

const misread = (locale, style, values) => {
  const formatter = new Intl.NumberFormat(locale, style)
  return values.flatMap((n) => {
    const text = formatter.format(n)
    const amount = parseAmountWith(text, { locale, notation: style.notation })
    return amount._tag === 'Right' && D.toNumber(amount.right.value) === n
      ? []
      : [`${locale}: ${text}`]
  })
}

const misreadMoney = (locale, currencies, displays) =>
  currencies.flatMap((currency) =>
    displays.flatMap((currencyDisplay) =>
      ['standard', 'accounting'].flatMap((currencySign) => {
        const style = { style: 'currency', currency, currencyDisplay, currencySign }
        const hasPlaces =
          new Intl.NumberFormat('en', style).resolvedOptions().maximumFractionDigits > 0
        return misread(locale, style, [
          0,
          1,
          -2,
          5,
          -1234,
          123456789,
          ...(hasPlaces ? [-1234.5] : []),
        ])
      }),
    ),
  )

test('the currency and accounting styles read back in every language', () => {
  expect(LANGUAGES.length).toBeGreaterThan(100)
  expect(
    LANGUAGES.flatMap((locale) =>
      misreadMoney(locale, ['USD', 'EUR', 'JPY', 'KWD'], ['symbol', 'code']),
    ),
  ).toEqual([])
})

test.each(PECULIAR)('rare signs and names read back in %s', (locale) => {
  const currencies = [
    'EUR',
    'CVE',
    'PTE',
    'EEK',
    'LUF',
    'MMK',
    'XOF',
    'AED',
    'SLL',
    'PAB',
    'KWD',
    'XXX',
  ]
  // For en-DE, Intl prints a name with some of the digits after it.
  const displays = ['symbol', 'narrowSymbol', 'code', ...(locale === 'en-DE' ? [] : ['name'])]
  expect(misreadMoney(locale, currencies, displays)).toEqual([])
})

test.each(PECULIAR)('compact notation reads back in %s', (locale) => {
  const values = [3, 4, 5, 6, 7, 8, 9, 11, 12, 14].flatMap((power) =>
    [1, -2, 1.2, 5].map((digits) => Number(`${digits}e${power}`)),
  )
  const styles = [{}, { compactDisplay: 'long' }, { style: 'currency', currency: 'EUR' }]
  expect(
    styles.flatMap((style) => misread(locale, { ...style, notation: 'compact' }, values)),
  ).toEqual([])
})

test('what toLocaleString prints reads back, with its scale and at any length', () => {
  const x = D.unsafeMake(-123456789012345678901234567890n, -2)
  for (const locale of PECULIAR) {
    const text = D.toLocaleString(x, { locale, currency: 'EUR', currencySign: 'accounting' })
    expect([text, parseAmountWith(text, { locale }).right?.value]).toEqual([text, x])
  }
})
