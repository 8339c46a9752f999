import * as F from '@exact-ts/fraction'
import * as P from '@exact-ts/parse'
import fc from 'fast-check'

const TOKENS = [
  ..."0123456789     ..,,//--++()^*%_'eEx½²₂⁄−–٣٫\u0305\u0307\u200e\u00a0\n\ud835⅟×",
  '000',
  '0x',
  'p',
  'to',
  ' and ',
  '×10^',
  'e99',
  'NaN',
  ...['$', 'USD', '±', 'g', ' or '],
]
const text = fc.oneof(
  {
    weight: 9,
    arbitrary: fc
      .array(fc.constantFrom(...TOKENS), { maxLength: 9 })
      .map((tokens) => tokens.join('')),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
)
const options = fc.constantFrom(
  {},
  {},
  {},
  { locale: 'de' },
  { locale: 'ar-EG' },
  { locale: 'fr' },
  { radix: 16 },
  { radix: 3 },
  { strict: true },
)
const parsers = Object.keys(P).filter(
  (name) => /^(parse|evaluate).*With$/.test(name) && !/Float|Complex|Digits/.test(name),
)

test('no text makes a parser throw, and the parsers agree', () =>
  fc.assert(
    fc.property(text, options, (input, chosen) => {
      const results = Object.fromEntries(parsers.map((name) => [name, P[name](input, chosen)]))
      for (const { left } of Object.values(results)) {
        if (
          left?._tag === 'ParseError' &&
          !(
            left.position >= 0 &&
            left.position <= input.length &&
            P.showParseError(left).endsWith('^')
          )
        )
          return false
      }
      const {
        parseFractionWith: fraction,
        parseMixedWith: mixed,
        evaluateWith: evaluated,
      } = results
      if (fraction._tag === 'Left') return mixed._tag === 'Left'
      // Only a hyphen, a power or a spaced slash may mean something else in an expression.
      const isSameExpression =
        evaluated._tag === 'Right' && !/.[-–+]|[\^×*]|\s\/|\/\s|\s⁄|⁄\s/.test(input)
      return (
        F.isFraction(fraction.right) &&
        F.equals(F.fromMixed(mixed.right), fraction.right) &&
        (!isSameExpression || F.equals(evaluated.right, fraction.right))
      )
    }),
    { numRuns: 30 * fc.readConfigureGlobal().numRuns },
  ))

test.each([
  ' ',
  '1',
  '1 ',
  '1,',
  ',111',
  ' 111',
  '1_',
  '1\u0305',
  '(',
  '1/',
  '-',
  '²',
  '٣',
  '\u200e',
  '1 -',
  '1 x',
  '$',
  'g-',
])('a long run of %j is read to an outcome', (unit) => {
  for (const prefix of ['', '1', '0.111']) {
    const input = `${prefix}${unit.repeat(99_990 / unit.length)}!`
    for (const name of parsers) expect(['Left', 'Right']).toContain(P[name](input, {})._tag)
  }
})
