import { LAST_ASCII, SPACE, codeOf, isDigit } from './codes.js'
import { remembering } from './remembering.js'

// One spelling for each kind of character, so that the grammar need know only that one. NFKC would
// not do: it joins a whole number to the numerator of the glyph after it.

/** The minus sign proper. Unlike a hyphen or a dash, it never joins a mixed number or a range. */
export const MINUS = '−'

/** Direction marks, and the selector that asks for a text glyph. */
const DIRECTION_MARK = /[\u061c\u200e\u200f\u202a-\u202c\u2066-\u2069]|\ufe0e/u

export const withoutDirectionMarks = (text: string): string => text.split(DIRECTION_MARK).join('')

const KINDS: ReadonlyArray<readonly [RegExp, string]> = [
  [DIRECTION_MARK, ''],
  // Invisible separators count as spaces: Unicode puts one between a whole number and its fraction.
  [/[\t\p{Zs}\u200b\u2060\u2063\u2064\ufeff]/u, ' '],
  [/[\n-\r\u0085\u2028\u2029]/u, '\n'],
  [/[‐‑‒–—―﹘﹣]/u, '-'],
  [/[˗➖]/u, MINUS],
  [/[﹢➕﬩]/u, '+'],
  [/[⁄∕⧸╱]/u, '/'],
  [/[’‘ʼ]/u, "'"],
  [/[٪﹪]/u, '%'],
  [/؉/u, '‰'],
  [/؊/u, '‱'],
  [/[∗⋅]/u, '*'],
  [/[✕✖]/u, '×'],
  [/〜/u, '~'],
]

export const isDigitAt = (text: string, at: number): boolean =>
  at < text.length && isDigit(codeOf(text, at))

const FULL_WIDTH_OFFSET = 0xfee0
const FIRST_SURROGATE = 0xd800

const isDecimalDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code))

/** Unicode keeps each script's digits in one run, from zero to nine. */
const digitOf = (code: number): string => {
  let start = code
  while (isDecimalDigit(start - 1)) start--
  return String((code - start) % 10)
}

/** More than the digits and signs of every script that one program is likely to meet. */
const MAX_KEPT_CHARACTERS = 1024

const canonicalCharacter = remembering((code: number): string => {
  if (code > 0xff00 && code < 0xff5f) return String.fromCharCode(code - FULL_WIDTH_OFFSET)
  if (isDecimalDigit(code)) return digitOf(code)
  const character = String.fromCodePoint(code)
  return KINDS.find(([kind]) => kind.test(character))?.[1] ?? character
}, MAX_KEPT_CHARACTERS)

const isPrintableAscii = (code: number): boolean => code >= SPACE && code <= LAST_ASCII

/** Whether it is all printable ASCII, which is canonical as it is. */
export const isAscii = (text: string): boolean => {
  for (let at = 0, { length } = text; at < length; at++)
    if (!isPrintableAscii(codeOf(text, at))) return false
  return true
}

export interface Canonical {
  readonly text: string
  /** For each index of `text`, the index in the input; none where they are the same. */
  readonly origins: ReadonlyArray<number> | undefined
}

/** So many arguments are safe in one call, on any engine. */
const MAX_SPREAD = 4096

/** `extraDigits` are a locale's own, for the systems that Unicode does not class as digits. */
export const canonical = (input: string, extraDigits?: ReadonlyArray<string>): Canonical => {
  const { length } = input
  // Making the text from its codes is quicker than joining slices of the input.
  let text = ''
  let codes: number[] = []
  let origins: number[] | undefined
  for (let at = 0; at < length; at++) {
    if (codes.length > MAX_SPREAD) {
      text += String.fromCharCode(...codes)
      codes = []
    }
    const unit = codeOf(input, at)
    if (isPrintableAscii(unit)) {
      codes.push(unit)
      origins?.push(at)
      continue
    }
    const code = unit < FIRST_SURROGATE ? unit : (input.codePointAt(at) as number)
    const width = code > 0xffff ? 2 : 1
    let replacement = canonicalCharacter(code)
    if (codeOf(replacement, 0) > LAST_ASCII && extraDigits?.includes(replacement))
      replacement = String(extraDigits.indexOf(replacement))
    if (width !== 1 || replacement === '') origins ??= Array.from({ length: at }, (_, i) => i)
    for (let i = 0; i < replacement.length; i++) {
      codes.push(codeOf(replacement, i))
      origins?.push(at)
    }
    at += width - 1
  }
  return { text: text + String.fromCharCode(...codes), origins }
}
