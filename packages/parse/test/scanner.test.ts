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

test('options that change between calls are read anew', () => {
  const options = { locale: 'de' }
  const read = (change) => outcome(P.parseFractionWith('1.000', Object.assign(options, change)))
  expect(
    [{}, { locale: 'en' }, { strict: true }, { strict: false }, { maxLength: 4 }].map(read),
  ).toEqual(['1000', '1', '!syntax', '1', '!tooLarge'])
  expect(() => read({ radix: 1 })).toThrow(RangeError)
})
