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

export const isDigitAt = (text: string, at: number): boolean => {
  const code = at < text.length ? text.charCodeAt(at) : 0
  return code >= 48 && code <= 57
}

const FULL_WIDTH_OFFSET = 0xfee0

const isDecimalDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code))

/** Unicode keeps each script's digits in one run, from zero to nine. */
const digitOf = (code: number): string => {
  let start = code
  while (isDecimalDigit(start - 1)) start--
  return String((code - start) % 10)
}

const canonicalCharacter = (character: string): string => {
  const code = character.codePointAt(0) ?? 0
  if (code >= 0x20 && code < 0x7f) return character
  if (code > 0xff00 && code < 0xff5f) return String.fromCharCode(code - FULL_WIDTH_OFFSET)
  if (isDecimalDigit(code)) return digitOf(code)
  return KINDS.find(([kind]) => kind.test(character))?.[1] ?? character
}

export interface Canonical {
  readonly text: string
  /** For each index of `text`, the index in the input; none where they are the same. */
  readonly origins: ReadonlyArray<number> | undefined
}

/** `extraDigits` are a locale's own, for the systems that Unicode does not class as digits. */
export const canonical = (input: string, extraDigits: ReadonlyArray<string> = []): Canonical => {
  // A currency sign is the commonest character past ASCII, and stays as it is.
  if (!/[^ -~£¥€]/.test(input)) return { text: input, origins: undefined }
  const known = new Map(extraDigits.map((digit, value) => [digit, String(value)]))
  const origins: number[] = []
  let [text, at] = ['', 0]
  for (const character of input) {
    const replacement = known.get(character) ?? canonicalCharacter(character)
    known.set(character, replacement)
    for (let i = 0; i < replacement.length; i++) origins.push(at)
    text += replacement
    at += character.length
  }
  return { text, origins }
}
