import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'
import * as P from '@exact-ts/parse'
import fc from 'fast-check'
import { upTo, value } from '../../tooling/test/support.js'
import { outcome } from './outcome.js'

const grouped = (digits, mark) => digits.replace(/\B(?=(\d{3})+$)/g, mark)

test('digits keep their value on both sides of each length at which they are held otherwise', () => {
  for (const length of upTo(1, 135))
    for (const digits of ['9', '10', '8071'].map((unit) => ''.padEnd(length, unit))) {
      const n = BigInt(digits)
      expect([
        value(P.parseInteger(`-${digits}`)),
        value(P.parseInteger(grouped(digits, '_'))),
        value(P.parseIntegerWith(grouped(digits, '\u202f'), { locale: 'fr' })),
        value(P.parseDecimalWith(`${grouped(digits, '.')},05`, { locale: 'de' })),
        value(P.parseDecimal(`.${'0'.repeat(length)}7`)),
        value(P.parseFraction(`.${digits}`)),
      ]).toEqual([
        -n,
        n,
        n,
        D.unsafeMake(100n * n + 5n, -2),
        D.unsafeMake(7n, -length - 1),
        F.unsafeMake(n, 10n ** BigInt(length)),
      ])
    }
})

test('parts that are short but whose value passes 2^53 are exact', () => {
  const n = 999_999_999_999_999n
  expect(
    [`${n} 10/11`, `${n}e2`, `${n}.(12)`, `0.01/${n}`].map((text) => value(P.parseFraction(text))),
  ).toEqual([
    F.unsafeMake(11n * n + 10n, 11n),
    F.unsafeMake(100n * n, 1n),
    F.unsafeMake(99n * n + 12n, 99n),
    F.unsafeMake(1n, 100n * n),
  ])
})

const nearlyPrinted = fc.stringMatching(
  /^[-+]?(0|00|1|12|0{16}|1_0)?([ ./](0|01|1|120|0{16}|0{22}1)?){0,2}(e1|%)?$/,
)

test('strict takes a text just when the printer gives it', () =>
  fc.assert(
    fc.property(nearlyPrinted, (text) => {
      const [decimal, mixed] = [P.parseDecimal(text), P.parseMixed(text)]
      expect([
        P.parseDecimalWith(text, { strict: true })._tag === 'Right',
        P.parseMixedWith(text, { strict: true })._tag === 'Right',
      ]).toEqual([
        decimal._tag === 'Right' && D.toString(decimal.right) === text,
        mixed._tag === 'Right' && ['S', 'Z'].some((s) => F.format(mixed.right, s) === text),
      ])
    }),
    { numRuns: 3000 },
  ))

test('short decimals with an exponent are read as the scanner reads them', () =>
  fc.assert(
    fc.property(
      fc.stringMatching(/^-?[019]{0,4}(\.[05]{0,4})?[eE][-+]{0,2}[019]{0,5}\.?$/),
      (text) => {
        // The short cut leaves a long text to the scanner.
        const scanned = P.parseDecimal(text + ' '.repeat(20)).right
        expect([P.parseDecimal(text).right, P.parseDecimalWith(text, {}).right]).toEqual([
          scanned,
          scanned,
        ])
      },
    ),
    { numRuns: 1000 },
  ))

test('options apply to short decimals too', () =>
  expect(
    [{}, { maxLength: 4 }, { radix: 16 }, { locale: 'de' }].map((options) =>
      P.parseDecimalWith('1.500', options),
    ),
  ).toMatchObject([
    D.make(1500, -3),
    { left: { reason: 'tooLarge' } },
    D.make(13125, -4),
    D.make(1500, 0),
  ]))

test('a long text in other digits is read whole', () =>
  expect(value(P.parseInteger('٧𝟕7'.repeat(3000)))).toBe(BigInt('7'.repeat(9000))))

test.each(['fr-FR', 'ru', 'sv'])(
  'in %s a space before an improper fraction may group',
  (locale) => {
    const reads = [P.parseFractionWith, P.parseDecimalWith, P.parseQuantityWith, P.evaluateWith]
    expect(reads.map((read) => read('12 500/4', { locale }).left?.reason)).toEqual(
      Array(4).fill('ambiguous'),
    )
    expect([
      P.parseFractionWith('12 125/500', { locale }),
      P.parseFractionWith('12 500/4', { locale, strict: true }),
      P.parseMixedWith('12 500/4', { locale }),
    ]).toEqual([F.make(49, 4), F.make(137, 1), F.makeMixed(12, 500, 4)])
  },
)

test('options that change between calls are read anew', () => {
  const options = { locale: 'de' }
  const read = (change) => outcome(P.parseFractionWith('1.000', Object.assign(options, change)))
  expect(
    [{}, { locale: 'en' }, { strict: true }, { strict: false }, { maxLength: 4 }].map(read),
  ).toEqual(['1000', '1', '!syntax', '1', '!tooLarge'])
  expect(() => read({ radix: 1 })).toThrow(RangeError)
})

test.each([
  ...[...'‐‑‒–—―﹘﹣˗➖－'].map((minus) => [`${minus}2`, '-2']),
  ...[...'﹢➕﬩＋'].map((plus) => [`${plus}2`, '2']),
  ...[...'⁄∕⧸╱／'].map((slash) => [`1${slash}2`, '1/2']),
  ...[...'’‘ʼ٬'].map((group) => [`1${group}000`, '1000']),
  ['1٪', '1/100'],
  ['1؉', '1/1000'],
  ['1؊', '1/10000'],
  ['‰ -5', '-1/200'],
  ['-% 5', '-1/20'],
  ['1\u200b1/2\u2028', '3/2'],
  ['1\u2028000', '!syntax'],
  ['1\t000', '!syntax'],
  ['1 & 1/2', '3/2'],
  ['-1 AND  1/2', '-3/2'],
  ['1and 1/2', '!syntax'],
  ['1 -1/2', '!syntax'],
  ['1-1/0', '!zeroDenominator'],
  ['1,000 1/2,000', '2000001/2000'],
  ['¹²/₂₅', '12/25'],
  ['⅟₁₂', '1/12'],
  ...[...'×x*·✕✖∗⋅'].map((times) => [`2${times}10^3`, '2000']),
  ['2 × 10 ^ -1', '1/5'],
  ['2×10⁺¹⁰', '20000000000'],
  ['2×10⁻¹', '1/5'],
  ['2×10', '!syntax'],
  ['2×10^', '!syntax'],
  ['2e1_0', '20000000000'],
  ['2e1_', '!syntax'],
  ['1_0.2_5', '41/4'],
  ['1_', '!syntax'],
  ['1._5', '!syntax'],
  ['1_0,000,000', '!syntax'],
  ['1,0_00,000', '!syntax'],
  ['1 000_0', '!syntax'],
  ['1 0000', '!syntax'],
  ['0 100', '!syntax'],
  ['1234 567', '!syntax'],
  ['12,34,567', '1234567'],
  ['123,45,678', '!syntax'],
  ["1,000'000", '!syntax'],
  ['0.123 456 7', '1234567/10000000'],
  ['0.123 456 789 1234', '617283945617/5000000000000'],
  ['0.123 4567', '!syntax'],
  ['0.123\t456', '!syntax'],
  ['0,(12)', '4/33'],
  ['5,', '!syntax'],
  ['5.5.', '!syntax'],
  ['0.()', '!syntax'],
  ['0.(3', '!syntax'],
  ['0.1\u03052\u03053\u0305', '41/333'],
  ['0.1\u03072\u03073\u0307', '41/333'],
  ['0.1\u0307234\u0307', '1234/9999'],
  ['0.(3)e1', '10/3'],
  ['1/0.(3)', '3'],
  ['0.(0)e9999999', '0'],
  ['0.(01)e9999999', '!tooLarge'],
  ['0x0p9999999', '0'],
  ['0xAp9999999', '!tooLarge'],
  ['0x.8', '1/2'],
  ['0b.1p+1', '1'],
  ['0O1_7', '15'],
  ['0x1_', '!syntax'],
  ['0x1__1', '!syntax'],
  ['0x1p', '!syntax'],
  ['1p1', '!syntax'],
  ['0x1.(5)', '4/3'],
  ['3e-30/0x3p-2', `1/25${'0'.repeat(28)}`],
  ['1 1/2', '3/2', { radix: 3 }],
  ['1+1/2', '3/2', { radix: 10 }],
  ['1+1/2', '!syntax', { radix: 11 }],
  ['½', '!syntax', { radix: 16 }],
  ['0x1f', '31', { radix: 16 }],
  ['0b1', '177', { radix: 16 }],
  ['1,8', '3/2', { radix: 16, locale: 'de' }],
  ['.', '!syntax', { radix: 16 }],
  ['1.5', '3/2', { locale: 'ar-EG' }],
  ['1٫5', '3/2', { locale: 'en' }],
  ['一二', '12', { locale: 'zh-u-nu-hanidec' }],
  ['1,00', '!syntax', { locale: 'en' }],
  ['1.5 1/2', '!syntax'],
  ['1e1 1/2', '!syntax'],
  ['-1 & 1/2', '-3/2'],
  ['1 1/2,000', '2001/2000'],
  ['1,000-1/2,000', '2000001/2000'],
  ['1-2,000/1,500', '!ambiguous'],
  ['1¹/0x2p1', '!syntax'],
  ['1/4%', '1/400'],
  ['%5%', '!syntax'],
  ['0x1_0', '16'],
  ['0x_1', '!syntax'],
  ['0x1.1\u0305', '!syntax'],
  ['0b1e1', '!syntax'],
  ['1.\u0305', '!syntax'],
  ['1(3)', '!syntax'],
  ['1,(3', '!syntax'],
  ['1.000.', '!syntax'],
  ['0.12 345', '!syntax'],
  ['1.000 000 1234(5)', '90000011111/90000000000'],
  ["'100", '!syntax'],
  ['1 100/101', '201/101'],
  ['1\u00a0100/101', '201/101'],
  ['1\u00a0100/100', '!ambiguous'],
  ['1 000 100/3', '!ambiguous'],
  ['1 100/12 000', '!ambiguous'],
  ['1e2', '!syntax', { radix: 11 }],
  ['1@2', '!syntax'],
  ['1,5×10^3', '1500', { locale: 'sv' }],
  [
    new Intl.NumberFormat('ar-EG', { notation: 'scientific' }).format(1500),
    '1500',
    { locale: 'ar-EG' },
  ],
  ['1e3', '1000', { maxLength: Infinity }],
])('%j is %s', (text, expected, ...[options = {}]) =>
  expect(outcome(P.parseFractionWith(text, options))).toBe(expected),
)

test('the short cuts read every short text as the scanner does', () => {
  // A space in front changes no value, and takes a text past the short cuts.
  const parts = ['', '-', '0', '12', '.', '/', ' ', 'e', '+']
  const texts = parts.flatMap((a) => parts.flatMap((b) => parts.map((c) => a + b + c)))
  const longer = ['1 2/3', '1 002/3', '1 100/3', '1 2/3/4', '1.2/3', '1/2 3', '1.2.3', '1 2 3/4']
  const exponents = ['1.5e+12', '-1.5E-12', '1e1x', '1e-', '1e1e1', '9007199254740993', '1e9999999']
  const fields = (x) => Object.values(x).join()
  const differs = (text) =>
    [P.parseFraction, P.parseDecimal].some(
      (parse) => outcome(parse(text), fields) !== outcome(parse(` ${text}`), fields),
    )
  expect([...texts, ...longer, ...exponents].filter(differs)).toEqual([])
})

test.each([
  ['parseMixed', ['0', '7', '-10', '1/2', '-2/4', '1 1/2', '0 1/2', '0/2', '1 0/2', '-1 10/20']],
  [
    'parseDecimal',
    ['0', '-1', '0.0', '-0.05', '10.50', `0.${'0'.repeat(19)}1`, `1.${'0'.repeat(21)}`],
  ],
])('strict %s takes what is printed, and nothing more around it', (parser, printed) => {
  const isTaken = (text) => P[`${parser}With`](text, { strict: true })._tag === 'Right'
  const slips = printed.flatMap((text) => [
    ` ${text}`,
    `${text} `,
    `+${text}`,
    `${text}%`,
    `${text}e0`,
    `\u200e${text}`,
    text.replace(/\d/, '0$&'),
    text.replace(/\d+$/, '0_$&'),
    ...[
      ['-', '- '],
      ['-', '−'],
      ['/', ' /'],
      ['/', '/0'],
      [' ', '  '],
      [' ', '+'],
      [' ', ' 0'],
      ['.', ','],
    ].flatMap(([from, to]) => (text.includes(from) ? [text.replace(from, to)] : [])),
  ])
  const others = ['-0', '-0.0', '-0/2', '1.', '.5', '1 000', '1/2.0', `0.${'0'.repeat(21)}1`]
  expect(printed.filter((text) => !isTaken(text))).toEqual([])
  expect([...slips, ...others].filter(isTaken)).toEqual([])
})

test.each([
  ['1.50', '1 50/100'],
  ['2/4', '2/4'],
  ['0x1.8', '1 8/16'],
  ['1.5/4', '3/8'],
  ['3/1.5', '2'],
  ['6/4e0', '1 1/2'],
  ['150%', '1 1/2'],
  ['1.(3)', '1 1/3'],
  ['15e-1', '1 1/2'],
  ['1/0', '!zeroDenominator'],
])('as a mixed number %j is %s', (text, expected) =>
  expect(outcome(P.parseMixed(text))).toBe(expected),
)

test.each([
  ['0/5', '0'],
  ['-10/4', '-2.5'],
  ['1e3/4', '250'],
  ['1000e-1/1', '100'],
  ['0x1p-3', '0.125'],
  ['12.5%', '0.125'],
  ['1e1000000', '1e+1000000'],
  ['1.5', '1.3125', { radix: 16 }],
  ['1.500', '1500', { locale: 'de' }],
  ['1.50', '!tooLarge', { maxLength: 3 }],
  ['1.5', '1.5', { maxLength: 3 }],
])('as a decimal %j is %s', (text, expected, ...[options = {}]) =>
  expect(outcome(P.parseDecimalWith(text, options), D.toString)).toBe(expected),
)

test('a long text outside ASCII keeps every digit', () =>
  expect(value(P.parseInteger('７'.repeat(4200)))).toBe(BigInt('7'.repeat(4200))))
