import * as F from '@exact-ts/fraction'
import {
  parseExtended,
  parseFraction,
  parseFractionWith,
  parseInteger,
  parseIntegerWith,
  parseMixed,
  showParseError,
} from '@exact-ts/parse'
import * as X from '@exact-ts/fraction/extended'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { upTo, value } from '../../tooling/test/support.js'
import { outcome } from './outcome.js'

test.each([
  ['3/4', '3/4'],
  ['2 3/4', '11/4'],
  ['-3/4', '-3/4'],
  ['-2 3/4', '-11/4'],
  ['-0 1/2', '-1/2'],
  ['-1 2/3', '-5/3'],
  ['- 3/4', '-3/4'],
  ['+3/4', '3/4'],
  ['3 / 4', '3/4'],
  ['03/04', '3/4'],
  ['010', '10'],
  ['5', '5'],
  ['-0', '0'],
  ['1 5/4', '9/4'],
  ['3/-4', '-3/4'],
  ['-3/-4', '3/4'],
  [' 3/4\r\n', '3/4'],
  ['\ufeff3/4', '3/4'],
  ['2\t3/4', '11/4'],
  ['2\u00a03/4', '11/4'],
  ['1-1/2', '3/2'],
  ['-1-1/2', '-3/2'],
  ['1-½', '3/2'],
  ['1 + ½', '3/2'],
  ['½', '1/2'],
  ['1½', '3/2'],
  ['1 ½', '3/2'],
  ['4⅑', '37/9'],
  ['1⁄2', '1/2'],
  ['³⁄₄', '3/4'],
  ['2³⁄₄', '11/4'],
  ['３／４', '3/4'],
  ['٣/٤', '3/4'],
  ['−3/4', '-3/4'],
  ['–3/4', '-3/4'],
  ['0.75', '3/4'],
  ['.5', '1/2'],
  ['5.', '5'],
  ['0.5050000000000000000000000', '101/200'],
  ['5E-7', '1/2000000'],
  ['1.5e+3', '1500'],
  ['1.(285714)', '9/7'],
  ['0.1(6)', '1/6'],
  ['0.(9)', '1'],
  ['0.3\u0305', '1/3'],
  ['25%', '1/4'],
  ['12.5 %', '1/8'],
  ['33 1/3%', '1/3'],
  ['5‰', '1/200'],
  ['1.5/2', '3/4'],
  ['1_000', '1000'],
  ['0xFF', '255'],
  ['-0b101', '-5'],
  ['0o17', '15'],
  ['0x1.8p1', '3'],
  ['1,5', '3/2'],
  ['0,125', '1/8'],
  ['1.000', '1'],
  ['1,000,100.01', '100010001/100'],
  ['1.000,5', '2001/2'],
  ['1.000.000', '1000000'],
  ['1 000 000', '1000000'],
  ["1'000.5", '2001/2'],
  ['1,000', '!ambiguous'],
  ['12,345', '!ambiguous'],
  ['', '!empty'],
  ['   ', '!empty'],
  ['1/0', '!zeroDenominator'],
  ['2 3/0', '!zeroDenominator'],
  ['1000,100.01', '!syntax'],
  ['1/2/3', '!syntax'],
  ['2 -3/4', '!syntax'],
  ['2-3', '!syntax'],
  ['2 3', '!syntax'],
  ['1.5 1/2', '!syntax'],
  ['0.0000e2e1', '!syntax'],
  ['three quarters', '!syntax'],
  ['1?4', '!syntax'],
  ['1 1/2 cups', '!syntax'],
  ['2²', '!syntax'],
  ['NaN', '!syntax'],
  ['Infinity', '!syntax'],
  ['528256e40000640005774827', '!tooLarge'],
  ['1e-999999999', '!tooLarge'],
  ['12\t345', '!syntax'],
  ['3.141\t5', '!syntax'],
  ['1 500/2 000', '!ambiguous'],
  ['1 500 / 3', '!ambiguous'],
  ['1.500/1.000.000', '!ambiguous'],
  ['6.02 x 10 ^ 2', '602'],
  ['2 100/200', '5/2'],
  ['1 000 1/2', '2001/2'],
  ['1,000 1/2', '2001/2'],
  ['1 000/3', '!ambiguous'],
  ['1 234 567/890', '!ambiguous'],
  ['1\u202f500/3', '!ambiguous'],
  ['1/1,000', '!ambiguous'],
  ['1/1 000', '1/1000'],
  ['1 000,000', '1000'],
  ['1234,567', '1234567/1000'],
  ['12,34,567', '1234567'],
  ['1,23,45', '!syntax'],
  ['1,000.000,5', '!syntax'],
  ['01,000,000', '!syntax'],
  ['1_', '!syntax'],
  ['1__0', '!syntax'],
  ['5,', '!syntax'],
  ['.', '!syntax'],
  [',5', '1/2'],
  ['3.141 592 6', '15707963/5000000'],
  ['0.125 1/2', '!syntax'],
  ['0,(3)', '1/3'],
  ['1,000(3)', '3001/3000'],
  ['0.1\u03074285' + '7\u0307', '1/7'],
  ['0.3\u03054', '!syntax'],
  ['0.()', '!syntax'],
  ['1(3)', '!syntax'],
  ['1−1/2', '!syntax'],
  ['1 - 1/2', '!syntax'],
  ['1-3/2', '!ambiguous'],
  ['0-1/2', '!ambiguous'],
  ['-1 + ½', '!ambiguous'],
  ['1\n1/2', '!syntax'],
  ['1\u200b1⁄2', '3/2'],
  ['1 1/2.5', '!syntax'],
  ['1 1/-2', '!syntax'],
  ['1½/2', '!syntax'],
  ['½½', '!syntax'],
  ['⅟8', '1/8'],
  ['2¹/2', '5/2'],
  ['1/₂', '1/2'],
  ['①', '!syntax'],
  ['--1', '!syntax'],
  ['5%%', '!syntax'],
  ['-%25', '-1/4'],
  ['1.5×10³', '1500'],
  ['2 x 10^-1', '1/5'],
  ['1e', '!syntax'],
  ['0e99999999999999999999', '0'],
  ['1e1000001', '!tooLarge'],
  ['0x1p9999999999', '!tooLarge'],
  ['1/0.0', '!zeroDenominator'],
  ['0x', '!syntax'],
  ['0b2', '!syntax'],
  ['0b12', '!syntax'],
  ['0x1e3', '483'],
  ['0x10/0b11', '16/3'],
  ['1\u202e2', '!syntax'],
  ['\ud800', '!syntax'],
])('%j is %s', (text, expected) => {
  expect(outcome(parseFraction(text))).toBe(expected)
  expect(outcome(parseMixed(text), (x) => F.format(x, 'v'))).toBe(expected)
})

test.each([
  ['1,000', 'en-US', '1000'],
  ['1,000', 'de-DE', '1'],
  ['1.000', 'de-DE', '1000'],
  ['12,34,567', 'en-IN', '1234567'],
  ['1\u202f234,5', 'fr-FR', '2469/2'],
  ['1 234,5', 'fr-FR', '2469/2'],
  ['1,5', 'en-US', '!syntax'],
  ['1.5', 'de-DE', '!syntax'],
  ['1.5', 'fr-FR', '!syntax'],
  ['1.5', 'ar-EG', '3/2'],
  ['0.125', 'de-DE', '!syntax'],
  ['1,000,000', 'de-DE', '!syntax'],
])('%j in %s is %s', (text, locale, expected) =>
  expect(outcome(parseFractionWith(text, { locale }))).toBe(expected),
)

test('every spelling has its value', () =>
  fc.assert(
    fc.property(T.numberText(), ({ text, value: expected }) =>
      expect(value(parseFraction(text))).toEqual(expected),
    ),
    { numRuns: 3000 },
  ))

test('the short cut agrees with the scanner', () =>
  fc.assert(
    fc.property(
      fc.oneof(
        fc.stringMatching(/^-?[0-9]{0,8}([ .][0-9]{0,4})?(\/[0-9]{0,6})?$/),
        fc.stringMatching(/^[-019 ./]{0,17}$/),
      ),
      (text) => expect(parseFraction(text)).toEqual(parseFractionWith(text, {})),
    ),
    { numRuns: 5000 },
  ))

test("Unicode's every fraction glyph has the value of its decomposition", () => {
  const glyphs = upTo(0x80, 0x2fff)
    .map((code) => String.fromCodePoint(code))
    .filter((glyph) => /^\d+⁄\d+$/.test(glyph.normalize('NFKC')))
  expect(glyphs).toHaveLength(19)
  for (const glyph of glyphs)
    expect(value(parseFraction(`4${glyph}`))).toEqual(
      F.add(4n, F.unsafeMake(...glyph.normalize('NFKC').split('⁄').map(Number))),
    )
})

test('every numbering system reads back', () => {
  for (const system of Intl.supportedValuesOf('numberingSystem')) {
    const locale = `en-u-nu-${system}`
    const text = new Intl.NumberFormat(locale).format(-9876543210.25)
    expect([
      system,
      outcome(system === 'hanidec' ? parseFractionWith(text, { locale }) : parseFraction(text)),
    ]).toEqual([system, '-39506172841/4'])
  }
})

test('what Intl prints reads back, in every language and in many regions', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const pairs = letters.flatMap((a) => letters.map((b) => a + b))
  const languages = Intl.NumberFormat.supportedLocalesOf([
    ...pairs,
    ...pairs.flatMap((ab) => letters.map((c) => ab + c)),
  ])
  const regional = ['en', 'es', 'ar', 'fr', 'de', 'pt']
    .flatMap((language) => pairs.map((region) => `${language}-${region}`))
    .filter((tag) => new Intl.NumberFormat(tag).resolvedOptions().locale.includes('-'))
  const samples = [
    [{}, 1000, '1000'],
    [{}, -123456789.125, '-987654313/8'],
    [{}, 1.125, '9/8'],
    [{ style: 'percent', maximumFractionDigits: 3 }, -12.34375, '-395/32'],
    [{ notation: 'scientific' }, -0.00125, '-1/800'],
    [{ signDisplay: 'always' }, 12345, '12345'],
  ]
  const misread = [...languages, ...regional, 'ff-Adlm', 'uz-Arab', 'ks-Deva', 'sd-Deva'].flatMap(
    (locale) =>
      samples.flatMap(([options, n, expected]) => {
        const text = new Intl.NumberFormat(locale, options).format(n)
        return outcome(parseFractionWith(text, { locale })) === expected
          ? []
          : [`${locale}: ${text}`]
      }),
  )
  expect(languages.length).toBeGreaterThan(200)
  expect(misread).toEqual([])
})

test.each([
  ['ff.8', { radix: 16 }, '511/2'],
  ['0xff', { radix: 16 }, '255'],
  ['0b1', { radix: 16 }, '177'],
  ['1e3', { radix: 16 }, '483'],
  ['1 and 1/2', { radix: 36 }, '!syntax'],
  ['aA', { radix: 62 }, '2242'],
  ['2', { radix: 2 }, '!syntax'],
  ['½', { radix: 2 }, '!syntax'],
  ['-0 3/4', { strict: true }, '-3/4'],
  ['1234', { maxLength: 3 }, '!tooLarge'],
  ['123', { maxLength: 3 }, '123'],
  ...[' 1', '+1', '01', '-0', '0.5', '1  1/2', '1-1/2', '½', '3/-4', '1 / 2', '٣'].map((text) => [
    text,
    { strict: true },
    '!syntax',
  ]),
])('%j with %j is %s', (text, options, expected) =>
  expect(outcome(parseFractionWith(text, options))).toBe(expected),
)

test.each([
  { radix: 1 },
  { radix: 63 },
  { locale: 'zz' },
  { locale: 'not a tag' },
  { maxLength: -1 },
])('the options %j throw', (options) => {
  expect(() => parseFractionWith('1', options)).toThrow(RangeError)
})

test('the limit on length, and the option that raises it', () => {
  expect([100_000, 100_001].map((length) => parseInteger('9'.repeat(length))._tag)).toEqual([
    'Right',
    'Left',
  ])
  expect(
    value(parseIntegerWith('9'.repeat(100_001), { maxLength: 200_000 })) === 10n ** 100_001n - 1n,
  ).toBe(true)
})

test('parseMixed keeps the parts; parseInteger never rounds; parseExtended keeps the sign of zero', () => {
  expect(
    ['2.50', '6/8', '3/-4', '-0/5', '1²⁄₄', '25%'].map((text) => outcome(parseMixed(text))),
  ).toEqual(['2 50/100', '6/8', '-3/4', '0/5', '1 2/4', '1/4'])
  expect(['4/2', '5.0', '1/2', '1e-1'].map((text) => outcome(parseInteger(text)))).toEqual([
    '2',
    '5',
    '!syntax',
    '!syntax',
  ])
  expect(
    ['-0.0', ' inf ', '-snan7', 'nano', '1½'].map((text) =>
      outcome(parseExtended(text), X.toString),
    ),
  ).toEqual(['-0', 'Infinity', '-sNaN7', '!syntax', '3/2'])
})

test('an error names its cause and its place in the text as typed', () => {
  expect(parseFraction('1,000').left).toEqual({
    _tag: 'ParseError',
    reason: 'ambiguous',
    input: '1,000',
    position: 1,
    message: '"1,000" could be 1000 (as in en-US) or 1.000 (as in de-DE); set the locale option',
  })
  expect(
    ['\u200e𝟏𝟐x', '1 1/2 cups', '1/', '2 3/0'].map((text) => parseFraction(text).left.position),
  ).toEqual([5, 6, 2, 4])
  expect(showParseError(parseFraction('\t３x').left).split('\n').slice(1)).toEqual([
    '   ３x',
    '     ^',
  ])
  expect(
    showParseError(parseFraction(`${'1'.repeat(500)}x${'2'.repeat(500)}`).left)
      .split('\n')
      .slice(1),
  ).toEqual([`  ...${'1'.repeat(36)}x${'2'.repeat(35)}...`, `${' '.repeat(41)}^`])
  expect([undefined, null, 5].map((text) => outcome(parseFraction(text)))).toEqual(
    Array(3).fill('!syntax'),
  )
})
