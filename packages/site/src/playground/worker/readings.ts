// What an ambiguous text may mean. Readings are proposed by rewriting, and the parser judges them.

import * as F from '@exact-ts/fraction'
import {
  type ParseError,
  type Parsed,
  parseFraction,
  parseReal,
  parseRealWith,
} from '@exact-ts/parse'
import * as R from '@exact-ts/real'
import type { Reading } from '../protocol.js'

const MAX_READINGS = 6

/** Each of these commas doubles the texts to try. */
const MAX_DOUBTFUL_COMMAS = 5

const TIGHT_COMMA = /[,，](?=\p{Nd})/gu
const TIGHT_POINT = /[.．](?=\p{Nd})/gu

const CONVENTIONS = [
  {
    locale: 'en-US',
    meaning: 'a comma groups thousands',
    plain: (text: string) => text.replace(TIGHT_COMMA, ''),
  },
  {
    locale: 'de-DE',
    meaning: 'a comma is the decimal mark',
    plain: (text: string) => text.replace(TIGHT_POINT, '').replace(TIGHT_COMMA, '.'),
  },
] as const

const formulaOf = (parsed: Parsed<R.Real>): string | undefined =>
  parsed._tag === 'Right' ? R.toString(parsed.right) : undefined

/** The text with a space after each choice of its commas, which then part arguments. All come first. */
const spacingsOf = (text: string): ReadonlyArray<string> => {
  const count = text.match(TIGHT_COMMA)?.length ?? 0
  if (count > MAX_DOUBTFUL_COMMAS) return [text.replace(TIGHT_COMMA, ', '), text]
  return Array.from({ length: 2 ** count }, (_, choice) => {
    let nth = 0
    return text.replace(TIGHT_COMMA, (comma) => ((choice >> nth++) & 1 ? comma : ', '))
  })
}

/** What each locale makes of the text, written so that it needs none. */
const bySeparators = (text: string): ReadonlyArray<Reading> =>
  spacingsOf(text).flatMap((spaced) =>
    CONVENTIONS.flatMap(({ locale, meaning, plain }) => {
      const formula = formulaOf(parseRealWith(spaced, { locale }))
      if (formula === undefined) return []
      const isFaithful = formulaOf(parseReal(plain(spaced))) === formula
      const partsOnly = spaced !== text && spaced.search(TIGHT_COMMA) < 0
      return {
        text: isFaithful ? plain(spaced) : formula,
        meaning: partsOnly ? 'a comma parts arguments' : meaning,
      }
    }),
  )

const doubleFactorial = (n: bigint): string => {
  if (n < 2n) return '1'
  const half = n / 2n
  if (n <= 12n) {
    const factors = Array.from({ length: Number(n - half) }, (_, i) => n - 2n * BigInt(i))
    return `(${factors.join('*')})`
  }
  return n % 2n === 0n ? `(2^${half} * ${half}!)` : `(${n}! / (2^${half} * ${half}!))`
}

/** A doubtful spelling, one meaning of it, and how to write that. */
type Rewrite = readonly [RegExp, string, (...groups: string[]) => string]

const REWRITES: ReadonlyArray<Rewrite> = [
  [/(?<![\w.,])(\d+) *!!/g, 'the double factorial', (n) => doubleFactorial(BigInt(n))],
  [/([\p{L}\p{N}.]+|\w*\([^()]*\)) *!!/gu, 'a factorial of a factorial', (n) => `(${n}!)!`],
  [/\/([^/%‰]+)%/g, 'per cent of the fraction', (divisor) => `/${divisor.trim()}/100`],
  [/\/([^/%‰]+)‰/g, 'per mille of the fraction', (divisor) => `/${divisor.trim()}/1000`],
  [/\/([^/%‰]+[%‰])/g, 'the sign is on the divisor', (divisor) => `/(${divisor})`],
  [/(\p{Nd}+(?:\s\p{Nd}{3})+)/gu, 'one number', (number) => number.replace(/\s/g, '')],
  [
    /(\p{Nd}+(?:\s\p{Nd}{3})*)\s(\p{Nd}+[/⁄]\p{Nd}+(?:\s\p{Nd}{3})*)/gu,
    'a mixed number',
    (whole, part) => `(${whole.replace(/\s/g, '')} + ${part.replace(/\s/g, '')})`,
  ],
  [/\b(?:log|ln) *\(([^,]+),/g, 'the second number is the base', (x) => `logBase(${x}, `],
]

/** For where no locale reads the whole text in two ways. */
const COMMA_REWRITES: ReadonlyArray<Rewrite> = [
  [/(\d+),(\d{3})(?!\d)/g, 'this comma groups thousands', (left, right) => left + right],
  [/(\d+),(\d+)/g, 'only this comma becomes a point', (left, right) => `${left}.${right}`],
]

/** Longer texts could keep the patterns above busy. */
const MAX_REWRITTEN_LENGTH = 2000

/** The rewritings of the doubtful place. One that leaves a doubt elsewhere is a step forward too. */
const byRewriting = (
  { input, position }: ParseError,
  rewrites: ReadonlyArray<Rewrite>,
): ReadonlyArray<Reading> =>
  rewrites.flatMap(([pattern, meaning, write]) => {
    const match = [...input.matchAll(pattern)].find(
      ({ index, 0: found }) => index <= position && position < index + found.length,
    )
    if (match === undefined) return []
    const after = input.slice(match.index + match[0].length)
    const text = input.slice(0, match.index) + write(...match.slice(1)) + after
    const parsed = parseReal(text)
    return parsed._tag === 'Right' || parsed.left.reason === 'ambiguous' ? { text, meaning } : []
  })

/** The different things that an ambiguous text may mean. */
export const readingsOf = (error: ParseError): ReadonlyArray<Reading> => {
  const byLocale = bySeparators(error.input)
  const rewrites = byLocale.length < 2 ? [...COMMA_REWRITES, ...REWRITES] : REWRITES
  const rewritten = error.input.length <= MAX_REWRITTEN_LENGTH ? byRewriting(error, rewrites) : []
  const byFormula = new Map<string, Reading>()
  for (const reading of [...byLocale, ...rewritten]) {
    const key = formulaOf(parseReal(reading.text)) ?? reading.text
    if (!byFormula.has(key)) byFormula.set(key, reading)
  }
  return [...byFormula.values()].slice(0, MAX_READINGS)
}

/** Where an expression is also one number of another value, as `1-1/2` is in a recipe. */
export const otherReadingOf = (text: string, value: F.Fraction): Reading | undefined => {
  const number = parseFraction(text)
  return number._tag === 'Right' && !F.equals(number.right, value)
    ? { text: F.format(number.right, 's'), meaning: 'as one number' }
    : undefined
}
