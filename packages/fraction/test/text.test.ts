import * as F from '@exact-ts/fraction'
import { parseFraction, parseFractionWith, parseMixed } from '@exact-ts/parse'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import {
  fault,
  forAll,
  refuses,
  roundByDefinition,
  upTo,
  value,
} from '../../tooling/test/support.js'

const q = F.unsafeMake
const SPECIFIERS = ['S', 's', 'Z', 'z', 'v']

test.each([
  ['125/100', '125/100', '1 1/4', '0 125/100', '1 1/4', '5/4'],
  ['25/100', '25/100', '1/4', '0 25/100', '0 1/4', '1/4'],
  ['50/100', '50/100', '1/2', '0 50/100', '0 1/2', '1/2'],
  ['125/50', '125/50', '2 1/2', '0 125/50', '2 1/2', '5/2'],
  ['3/4', '3/4', '3/4', '0 3/4', '0 3/4', '3/4'],
  ['-3/4', '-3/4', '-3/4', '-0 3/4', '-0 3/4', '-3/4'],
  ['-7/4', '-7/4', '-1 3/4', '-0 7/4', '-1 3/4', '-7/4'],
  ['-2 6/8', '-2 6/8', '-2 3/4', '-2 6/8', '-2 3/4', '-11/4'],
  ['1 5/4', '1 5/4', '2 1/4', '1 5/4', '2 1/4', '9/4'],
  ['10 3/4', '10 3/4', '10 3/4', '10 3/4', '10 3/4', '43/4'],
  ['16/4', '16/4', '4', '0 16/4', '4', '4'],
  ['5', '5', '5', '5', '5', '5'],
  ['-5', '-5', '-5', '-5', '-5', '-5'],
  ['0', '0', '0', '0', '0', '0'],
  ['0/5', '0/5', '0', '0 0/5', '0', '0'],
])('the five specifiers print %s', (text, ...expected) => {
  expect(SPECIFIERS.map((specifier) => F.format(value(parseMixed(text)), specifier))).toEqual(
    expected,
  )
})

test('a Fraction is written as one vulgar fraction', () => {
  expect(SPECIFIERS.map((specifier) => F.format(q(-7, 4), specifier))).toEqual([
    '-7/4',
    '-1 3/4',
    '-0 7/4',
    '-1 3/4',
    '-7/4',
  ])
  expect(SPECIFIERS.map((specifier) => F.format(5n, specifier))).toEqual(Array(5).fill('5'))
})

test('whatever prints exactly parses back', () =>
  forAll(
    fc.oneof(T.mixed(), T.mixedWith({ maxBits: 10 })),
    fc.constantFrom(...SPECIFIERS),
    fc.integer({ min: 2, max: 62 }),
    (x, specifier, radix) => {
      const expected = F.fromMixed(x)
      expect(value(parseMixed(F.toString(x)))).toEqual(x)
      for (const text of [F.format(x, specifier), F.toUnicode(x), F.toUnicode(expected)])
        expect(value(parseFraction(text))).toEqual(expected)
      expect(
        value(parseFractionWith(F.formatWith(x, { specifier, radix }), { radix, strict: true })),
      ).toEqual(expected)
      if (x.denominator < 2000n)
        expect(value(parseFractionWith(value(F.toRepeatingWith(x, { radix })), { radix }))).toEqual(
          expected,
        )
    },
  ))

test("decimal text agrees with a number's own methods", () =>
  forAll(
    fc.double({ noNaN: true, min: -1e20, max: 1e20 }),
    fc.integer({ min: 1, max: 40 }),
    (n, digits) => {
      const x = value(F.fromNumberExact(n))
      expect(F.toFixed(x, digits, 'halfExpand')).toBe(n.toFixed(digits).replace(/^-(?=[0.]*$)/, ''))
      expect(F.toPrecision(x, digits, 'halfExpand')).toBe(n.toPrecision(digits))
      expect(F.toExponential(x, digits - 1, 'halfExpand')).toBe(n.toExponential(digits - 1))
    },
  ))

test('toFixed rounds in every mode', () =>
  forAll(T.fraction(), fc.nat(5), T.roundingMode(), (x, places, mode) => {
    expect(BigInt(F.toFixed(x, places, mode).replace('.', ''))).toBe(
      roundByDefinition(x.numerator * 10n ** BigInt(places), x.denominator, mode),
    )
  }))

test('significant digits beside a power of ten', () => {
  const almost = q(10n ** 30n - 1n, 10n ** 30n)
  expect([
    F.toPrecision(almost, 2, 'trunc'),
    F.toPrecision(almost, 2, 'ceil'),
    F.toPrecision(1n, 2, 'trunc'),
  ]).toEqual(['0.99', '1.0', '1.0'])
})

test('toRepeating agrees with long division', () => {
  for (const d of upTo(2, 400)) {
    const [seen, digits] = [[], []]
    let rest = 1
    for (; rest !== 0 && !seen.includes(rest); rest = (10 * rest) % d) {
      seen.push(rest)
      digits.push(Math.floor((10 * rest) / d))
    }
    if (rest !== 0) digits.splice(seen.indexOf(rest), 0, '(')
    expect(value(F.toRepeating(q(1, d)))).toBe(`0.${digits.join('')}${rest === 0 ? '' : ')'}`)
  }
  expect([q(1, 99989), q(1, 100019), q(1, 2n ** 61n - 1n)].map(F.toRepeating).map(fault)).toEqual([
    'Right',
    'TooLarge',
    'TooLarge',
  ])
})

test('typesetting', () => {
  const x = F.unsafeMakeMixed(-2, 6, 8)
  expect([F.toUnicode(x), F.toUnicode(0n), F.toLatex(x), F.toLatex(5n)]).toEqual([
    '-2⁶⁄₈',
    '0',
    '-2\\frac{6}{8}',
    '5',
  ])
  expect(F.toMathML(x)).toBe(
    '<math><mo>&#x2212;</mo><mrow><mn>2</mn><mo>&#x2064;</mo><mfrac><mn>6</mn><mn>8</mn></mfrac></mrow></math>',
  )
})

test.each(['en-US', 'de-CH', 'en-IN', 'ar-EG', 'fr-FR', 'es-ES', 'ccp'])(
  '%s prints as Intl does, and with no digit lost',
  (locale) => {
    forAll(fc.integer(), fc.nat(4), fc.constantFrom(undefined, 'EUR'), (n, places, currency) => {
      const intl = new Intl.NumberFormat(locale, {
        style: currency && 'currency',
        currency,
        minimumFractionDigits: places,
        maximumFractionDigits: places,
      })
      expect(F.toLocaleString(q(n, 10 ** places), { locale, places, currency })).toBe(
        intl.format(n / 10 ** places),
      )
    })
    const long = q(-(7n ** 600n), 10n ** 150n)
    expect(
      value(parseFractionWith(F.toLocaleString(long, { locale, places: 150 }), { locale })),
    ).toEqual(long)
  },
)

test.each([
  () => F.format(1n, 'x'),
  () => F.toFixed(1n, -1, 'floor'),
  () => F.toFixed(1n, 1e9, 'floor'),
  () => F.toFixed(1n, 1, undefined),
  () => F.toPrecision(1n, 0, 'floor'),
  () => F.formatWith(1n, { radix: 63 }),
  () => F.toLocaleString(1n, { locale: 'zz', places: 0 }),
  () => F.toInteger(1n, 'int7', 'wrap'),
  () => F.linspace(0n, 1n, -1),
])('a setting out of range throws (%#)', (call) => expect(call).toThrow(RangeError))

test('toPrecision turns to an exponent where Number does', () => {
  for (const n of [999, 1000, 10000])
    expect(F.toPrecision(BigInt(n), 3, 'halfEven')).toBe(n.toPrecision(3))
})

test('toRepeating agrees with long division on both sides of a 16-bit denominator', () => {
  for (const d of [65519, 65521, 65533, 65537, 65539]) {
    let [rest, period] = [17, '']
    do {
      period += Math.floor((10 * rest) / d)
      rest = (10 * rest) % d
    } while (rest !== 17)
    expect(value(F.toRepeating(q(17, d)))).toBe(`0.(${period})`)
  }
})

test('formatWith lays out as format does, in any radix', () => {
  const x = F.unsafeMakeMixed(-1, 10, 4)
  expect(SPECIFIERS.map((specifier) => F.formatWith(x, { specifier, radix: 2 }))).toEqual([
    '-1 1010/100',
    '-11 1/10',
    '-1 1010/100',
    '-11 1/10',
    '-111/10',
  ])
  expect(F.formatWith(x, {})).toBe('-1 10/4')
  expect(() => F.format(x, 'x')).toThrow('the specifier')
})

test('toFixedWith rounds half to even unless told', () =>
  expect([
    F.toFixedWith(q(1, 8), { places: 2 }),
    F.toFixedWith(q(1, 3), { places: 2, radix: 16, rounding: 'ceil' }),
  ]).toEqual(['0.12', '0.56']))

test('a fraction is typeset as it was written, with a glyph where there is one', () => {
  const [half, written] = [q(1, 2), F.unsafeMakeMixed(1, 6, 4)]
  expect([half, q(7, 4), written].map(F.toUnicode)).toEqual(['½', '1¾', '1⁶⁄₄'])
  expect([half, written].map(F.toLatex)).toEqual(['\\frac{1}{2}', '1\\frac{6}{4}'])
  expect([half, written].map(F.toMathML)).toEqual([
    '<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>',
    '<math><mn>1</mn><mo>&#x2064;</mo><mfrac><mn>6</mn><mn>4</mn></mfrac></math>',
  ])
})

test('toRepeating gives up to 100,000 characters, and no more', () => {
  const hex = (x) => F.toRepeatingWith(x, { radix: 16 })
  // In radix 16, 1/7 is 0.(249), and 1/2 is 0.8.
  for (const [part, end] of [
    [q(1, 7), '.(249)'],
    [q(1, 2), '.8'],
  ]) {
    const zeros = 100_000 - 1 - end.length
    expect(value(hex(F.add(1n << BigInt(4 * zeros), part)))).toBe(`1${'0'.repeat(zeros)}${end}`)
    refuses(hex(F.add(16n << BigInt(4 * zeros), part)), 'TooLarge', '100000 characters')
  }
  expect([0n, q(1, 32)].map((x) => value(hex(x)))).toEqual(['0', '0.08'])
})
