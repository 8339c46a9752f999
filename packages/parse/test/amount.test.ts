import * as D from '@exact-ts/decimal'
import { parseAmount, parseAmountWith } from '@exact-ts/parse'
import fc from 'fast-check'
import { outcome } from './outcome.js'

const show = ({ value, currency }) =>
  D.toString(value) + (currency._tag === 'Some' ? ` ${currency.value}` : '')
const read = (text, options) =>
  outcome(options === undefined ? parseAmount(text) : parseAmountWith(text, options), show)

const compact = (locale) => ({ locale, notation: 'compact' })

test.each(
  [
    ['$1,234.50', '1234.50 $'],
    ['-$3.91', '-3.91 $'],
    ['$-3.91', '-3.91 $'],
    ['€ -15.00', '-15.00 €'],
    ['-3,91 €', '-3.91 €', { locale: 'de-DE' }],
    ['($30.00)', '-30.00 $'],
    ['(123.45)', '-123.45'],
    ['50.00-', '-50.00'],
    ['1,234.56-', '-1234.56'],
    ['1.899,-', '1899'],
    ['12,– €', '12 €'],
    ["CHF 1'200.20", '1200.20 CHF'],
    ['USD5', '5 USD'],
    ['5 USD', '5 USD'],
    ['US$12.99', '12.99 US$'],
    ['R$ 1.234,56', '1234.56 R$'],
    ['1 099 Kč', '1099 Kč'],
    ['419 руб.', '419 руб.'],
    ['₹12,34,567.00', '1234567.00 ₹'],
    ['19.90', '19.90'],
    ['$1,000', '!ambiguous'],
    ['$1,000', '1000 $', { locale: 'en-US' }],
    ['129.900', '!ambiguous'],
    ['129.900', '129900', { locale: 'es-CL' }],
    ['0.125', '0.125'],
    ['5.00 DR', '!syntax'],
    ['5 kg', '!syntax'],
    ['40% OFF', '!syntax'],
    ['$5 $6', '!syntax'],
    ['$5 €', '!syntax'],
    ['(-5)', '!syntax'],
    ['-5-', '!syntax'],
    ['12/25', '!syntax'],
    ['0x10', '!syntax'],
    ['1.23E+11', '!syntax'],
    ['from $5', '!syntax'],
    ['$', '!syntax'],
    ['', '!empty'],
    ['- $44.99', '-44.99 $'],
    ['+ $10.00', '10.00 $'],
    ['$ (1,234.50)', '-1234.50 $'],
    ['(30,00) €', '-30.00 €'],
    ['5,00- EUR', '-5.00 EUR'],
    ['5,00 €−', '-5.00 €'],
    ['12,50+', '12.50'],
    ['$5+', '!syntax'],
    ['($5', '!syntax'],
    ['-$0.00', '0.00 $'],
    ["Fr. 1'899.–", '1899 Fr.'],
    ['-12,--', '-12'],
    ['199:-', '199'],
    ['Rs. 500/-', '500 Rs.'],
    ['1.250/-', '!ambiguous'],
    ['12,50,-', '!syntax'],
    ['12.50,-', '!syntax'],
    ['¥1000-', '!ambiguous'],
    ['₤1700.', '1700 ₤'],
    ['$.75', '0.75 $'],
    ['Rs.75', '75 Rs.'],
    ['S/.75', '75 S/.'],
    ['INR.75', '!ambiguous'],
    ['$..75', '!syntax'],
    ...['₹.500/-', '1200円-', 'Rs 500-', '$10 –'].map((text) => [text, '!ambiguous']),
    ['Q2', '!syntax'],
    ['250K', '!syntax', { locale: 'de-DE' }],
    ['2,5K', '!syntax', { locale: 'it' }],
    ['250K', '250000', compact('de-DE')],
    ['50K€', '50000 €', compact('fr-FR')],
    ['$5 bn', '5000000000 $', compact('en-US')],
    ['$5.00 USD', '5.00 USD'],
    ['$5.00 EUR', '!syntax'],
    ['USD 5 USD', '!syntax'],
    ['US $1.23', '1.23 US $'],
    ['＄１２', '12 ＄'],
    ['\u200f12.50\u00a0\u200f₪\r\n', '12.50 ₪'],
    ['1234.567', '1234.567'],
    ['1 234.567', '1234.567'],
    ['-1.000', '!ambiguous'],
    ['0.125 16', '!syntax'],
    ['5\t100', '!syntax'],
    ['5\n€', '!syntax'],
    ['1.234,56', '1234.56', { locale: 'de-AT' }],
    ['12.50', '!syntax', { locale: 'de-DE' }],
    ['1.250', '1.250', { locale: 'en-US' }],
    ['1.250', '!tooLarge', { maxLength: 4 }],
    ['12.50', '!tooLarge', { maxLength: 4 }],
    ['5.00 US dollars', '5.00 US dollars', { locale: 'en-US' }],
    ...['16.00 ft', '2 cups', '5 L', '5 M$', '5 k€', '1.2K', '8.5万円', '35€ 99', '36. 24', '1½']
      .concat([
        '15.08.2017',
        '2024-01-05',
        '10:30',
        '5-10',
        '0.1(6)',
        '1e3',
        '5%',
        'NaN',
        '$ -',
        '5 CR',
      ])
      .map((text) => [text, '!syntax']),
    ['1.2K', '!syntax', { locale: 'en-US' }],
    ['1.2K', '1200', compact('en-US')],
    ['-$1.2345K', '-1234.5 $', compact('en-US')],
    ['5 MXN', '5 MXN', compact('en-US')],
    ['5 KM', '5 KM', compact('en-US')],
    ['2,5 Mio.', '2500000', compact('de-DE')],
    ['8.5万円', '85000 円', compact('ja-JP')],
    ['5 M$', '5000000 $', compact('fr-CA')],
    ['2 B', '2000', compact('tr-TR')],
    ['1.2K', '1200', compact()],
    ['2,5 Mio. €', '2500000 €', compact()],
    ['8.5万', '85000', compact()],
    ['$2B', '!ambiguous', compact()],
    ['Rp 2 M', '!ambiguous', compact()],
  ].map(([text, expected, options]) => [text, options, expected]),
)('%j with %j is %s', (text, options, expected) => expect(read(text, options)).toBe(expected))

test('an option out of range throws, and a value that is no text does not', () => {
  expect(() => parseAmountWith('1', { notation: 'scientific' })).toThrow(RangeError)
  expect([undefined, null, 5].map((text) => read(text))).toEqual(Array(3).fill('!syntax'))
})

test('the short cut agrees with the scanner', () => {
  const affix = fc.constantFrom(
    '',
    '',
    '',
    '-',
    '+',
    '(',
    ')',
    '$',
    ' €',
    '.',
    ',-',
    'Rs.',
    '¥',
    '٣',
    ' ',
    '$.',
  )
  const digits = fc.stringMatching(/^[019]{1,4}([,. '\u00a0][019]{2,3}){0,3}$/)
  const locale = fc.constantFrom(undefined, undefined, 'en', 'de', 'de-AT', 'fr', 'en-DE', 'ar-EG')
  fc.assert(
    fc.property(affix, digits, affix, locale, (before, number, after, locale) => {
      const text = before + number + after
      // The short cut leaves a long text to the scanner.
      expect(read(text, { locale })).toBe(read(text + ' '.repeat(50), { locale }))
    }),
    { numRuns: 50 * fc.readConfigureGlobal().numRuns },
  )
})

test.each([
  ['zł 5', '5 zł'],
  ['5 руб.', '5 руб.'],
  ['5 euros', '5 euros'],
  ['NZ$5', '5 NZ$'],
  ['US $5', '5 US $'],
  ['USD $5', '5 USD $'],
  ['XY$5', '!syntax'],
  ['xUS$5', '!syntax'],
  ['US$x5', '!syntax'],
  ['$$5', '!syntax'],
  ['R5', '5 R'],
  ['5 R', '!syntax'],
  ['$5 USD', '5 USD'],
  ['EUR 5 €', '5 EUR'],
  ['€5 USD', '!syntax'],
  ['$5 $', '!syntax'],
  ['$.50', '0.50 $'],
  [',5 €', '0.5 €'],
  ['Rs.50', '50 Rs.'],
  ['5. €', '5 €'],
  ['5.5. €', '!syntax'],
  ['5,-- kr', '5 kr'],
  ['5:- kr', '5 kr'],
  ['5,= €', '5 €'],
  ['1.500,- €', '1500 €'],
  ['Rs 500/-', '500 Rs'],
  ['Rs 5.50/-', '5.50 Rs'],
  ['+5', '5'],
  ['5.50+', '5.50'],
  ['$5.50+', '!syntax'],
  ['5+', '!syntax'],
  ['( $ 5 )', '-5 $'],
  ['(5', '!syntax'],
  ['$5-', '-5 $'],
  ['¥5−', '-5 ¥'],
  ['¥5.00-', '-5.00 ¥'],
  ['kr 5 -', '!ambiguous'],
  ['5 -', '-5'],
  ['Rs5-', '!ambiguous'],
  ['₹5-', '!ambiguous', { locale: 'hi' }],
  ['¥5-', '-5 ¥', { locale: 'de' }],
  ['\u200e5 \u200eUS\u200e$ ', '5 US$'],
  ['$12', '12 $', { maxLength: 3 }],
  ...Object.entries({ k: 3, 万: 4, lakh: 5, mn: 6, crore: 7, 億: 8, bn: 9 }).map(
    ([word, power]) => [`1.5  ${word}`, `${1.5 * 10 ** power}`, compact()],
  ),
  ['1.2345k', '1234.5', compact()],
  ['$5M', '5000000 $', compact()],
  ['Rp5k', '5000 Rp', compact()],
  ['Rp5M', '5000000 Rp', compact('en')],
  ['5 billion', '!ambiguous', compact()],
  ['5 billion', '5000000000', compact('en')],
  ['5 lakh', '500000', compact('de')],
  ['5B', '!syntax', compact('de')],
  ['5 KM', '5 KM', compact()],
  ['mille', '1000', compact('fr')],
  ['elfu -5', '-5000', compact('sw')],
  ['5 000', '5000', compact()],
  ['$5x', '!syntax'],
  ['5 $x', '!syntax'],
  ['5 US$x', '!syntax'],
  ['USD$5', '5 USD$'],
  ['(USD 5)', '-5 USD'],
  ['5 €  ', '5 €'],
  ['5.50. €', '!syntax'],
  ['5 K', '5 K', { locale: 'my' }],
  ['5 lakh', '500000', compact('en')],
  ['5 lakh', '!syntax', { locale: 'en' }],
  ['5 billion', '!syntax', compact('ja')],
  ['5 Mio. €', '5000000 €', compact('de')],
  ['5B', '!ambiguous', compact()],
])('the amount %j is %s', (text, expected, ...[options]) =>
  expect(read(text, options)).toBe(expected),
)

test.each([undefined, 'en', 'de'])('in %s, a cell of a column reads as it does alone', (locale) => {
  // Spaces change no value, and a text so long is past the short cut.
  const wholes = ['', '0', '12', '1234', '1,234', '1.234', "12'345", '0,123', '1,234.567', '1x234']
  const texts = [...wholes, '1,2,4,678', '1234,567', '9007199254740993'].flatMap((whole) =>
    ['', '.05', ',50', '.5', 'x50'].flatMap((places) =>
      ['#', '-$#', '.# €'].map((frame) => frame.replace('#', whole + places)),
    ),
  )
  expect(
    texts.filter((text) => read(text, { locale }) !== read(text.padEnd(50), { locale })),
  ).toEqual([])
})
