import * as F from '@exact-ts/fraction'
import { abs } from '@exact-ts/integer'
import fc from 'fast-check'
import { GLYPHS, SUBSCRIPT_DIGITS, SUPERSCRIPT_DIGITS, respell } from '@exact-ts/numeral'
import { integerWith } from './integers.js'

/** Text, and the value that it stands for. */
export interface NumberText {
  readonly text: string
  readonly value: F.Fraction
}

// Each spelling is built from its parts, with its value worked out beside it and never by parsing.

type Spelling = fc.Arbitrary<NumberText>

const spelled = (text: string, numerator: bigint, denominator: bigint): NumberText => ({
  text,
  value: F.unsafeMake(numerator, denominator),
})

const natural = (): fc.Arbitrary<bigint> => integerWith({ maxBits: 80 }).map(abs)
const positive = (): fc.Arbitrary<bigint> => natural().map((n) => n + 1n)
const digitRun = (): fc.Arbitrary<string> => fc.stringMatching(/^[0-9]{1,8}$/)
const tenTo = (exponent: number): bigint => 10n ** BigInt(exponent)

const vulgar = (): Spelling =>
  fc
    .tuple(natural(), fc.constantFrom('/', ' / ', '⁄', '∕', '／'), positive())
    .map(([n, slash, d]) => spelled(`${n}${slash}${d}`, n, d))

const typeset = (): Spelling =>
  fc.oneof(
    fc
      .constantFrom(...Object.entries(GLYPHS))
      .map(([glyph, [n, d] = [0, 1]]) => spelled(glyph, BigInt(n), BigInt(d))),
    fc
      .tuple(natural(), positive())
      .map(([n, d]) =>
        spelled(
          `${respell(`${n}`, SUPERSCRIPT_DIGITS)}⁄${respell(`${d}`, SUBSCRIPT_DIGITS)}`,
          n,
          d,
        ),
      ),
  )

const mixedNumber = (): Spelling => {
  const proper = fc
    .tuple(natural(), positive())
    .map(([n, gap]) => spelled(`${n}/${n + gap}`, n, n + gap))
  const joined = (joiners: ReadonlyArray<string>, part: Spelling): Spelling =>
    fc
      .tuple(positive(), fc.constantFrom(...joiners), part)
      .map(([whole, joiner, { text, value }]) => ({
        text: `${whole}${joiner}${text}`,
        value: F.add(whole, value),
      }))
  return fc.oneof(
    joined([' ', '  ', '\t', '\u00a0', '-', '–', ' and '], proper),
    joined(['', ' ', '\u2064'], typeset()),
  )
}

const decimal = (): Spelling =>
  fc
    .tuple(
      natural(),
      fc.constantFrom('.', ',', '٫'),
      digitRun(),
      fc.option(fc.tuple(fc.constantFrom('e', 'E', '×10^'), fc.integer({ min: -30, max: 30 }))),
    )
    .filter(([, mark, places]) => mark !== ',' || places.length !== 3)
    .map(([whole, mark, places, exponent]) => {
      const tens = (exponent?.[1] ?? 0) - places.length
      return spelled(
        `${whole}${mark}${places}${exponent?.join('') ?? ''}`,
        BigInt(`${whole}${places}`) * tenTo(Math.max(0, tens)),
        tenTo(Math.max(0, -tens)),
      )
    })

const repeating = (): Spelling =>
  fc
    .tuple(natural(), fc.oneof(fc.constant(''), digitRun()), digitRun(), fc.boolean())
    .map(([whole, places, period, overlined]) =>
      spelled(
        `${whole}.${places}${overlined ? period.replace(/\d/g, '$&\u0305') : `(${period})`}`,
        BigInt(`${whole}${places}${period}`) - BigInt(`${whole}${places}`),
        tenTo(places.length + period.length) - tenTo(places.length),
      ),
    )

const grouped = (): Spelling =>
  fc
    .tuple(
      natural(),
      fc.constantFrom([',', '.'], ['.', ','], [' ', ','], ['\u202f', ','], ['’', '.'], ['_', '.']),
      digitRun(),
    )
    .map(([n, [group, mark], places]) => {
      const whole = `${n + 1000n}`
      return spelled(
        whole.replace(/\B(?=(\d{3})+$)/g, group) + mark + places,
        BigInt(whole + places),
        tenTo(places.length),
      )
    })

const prefixed = (): Spelling =>
  fc
    .tuple(
      natural(),
      fc.constantFrom<readonly [string, number]>(['0x', 16], ['0o', 8], ['0b', 2]),
      fc.nat(40),
    )
    .map(([n, [prefix, radix], twos]) =>
      spelled(
        `${prefix}${n.toString(radix)}${twos === 0 ? '' : `p-${twos}`}`,
        n,
        1n << BigInt(twos),
      ),
    )

/** The zeros of some scripts' digits: Arabic, Persian, Devanagari, Thai, full-width and mathematical bold. */
const ZEROS = [0x30, 0x660, 0x6f0, 0x966, 0xe50, 0xff10, 0x1d7ce]

/**
 * Number text in every spelling that `parseFraction` takes without options, paired with its value.
 * It shrinks toward a plain integer.
 */
export const numberText = (): fc.Arbitrary<NumberText> =>
  fc
    .tuple(
      fc.oneof(
        { withCrossShrink: true },
        natural().map((n) => spelled(`${n}`, n, 1n)),
        vulgar(),
        mixedNumber(),
        typeset(),
        decimal(),
        repeating(),
        grouped(),
        prefixed(),
      ),
      fc.constantFrom('', '', '-', '+', '−', '– ', '\u200e-'),
      fc.constantFrom<readonly [string, bigint]>(
        ['', 1n],
        ['', 1n],
        ['', 1n],
        ['%', 100n],
        ['\u00a0%', 100n],
        ['‰', 1000n],
      ),
      fc.oneof({ withCrossShrink: true }, fc.constant(0x30), fc.constantFrom(...ZEROS)),
      fc.constantFrom(['', ''], [' ', '\r\n'], ['\ufeff', '\u200f']),
    )
    .map(([{ text, value }, sign, [unit, divisor], zero, [before, after]]) => ({
      text:
        before +
        sign +
        text.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit))) +
        unit +
        after,
      value: F.mul(value, F.unsafeMake(/[-−–]/.test(sign) ? -1n : 1n, divisor)),
    }))
