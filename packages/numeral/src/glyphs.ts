/** Unicode's one-character fractions. */
export const GLYPHS: Readonly<
  Record<string, readonly [numerator: number, denominator: number] | undefined>
> = {
  '½': [1, 2],
  '↉': [0, 3],
  '⅓': [1, 3],
  '⅔': [2, 3],
  '¼': [1, 4],
  '¾': [3, 4],
  '⅕': [1, 5],
  '⅖': [2, 5],
  '⅗': [3, 5],
  '⅘': [4, 5],
  '⅙': [1, 6],
  '⅚': [5, 6],
  '⅐': [1, 7],
  '⅛': [1, 8],
  '⅜': [3, 8],
  '⅝': [5, 8],
  '⅞': [7, 8],
  '⅑': [1, 9],
  '⅒': [1, 10],
}

export const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹'
export const SUBSCRIPT_DIGITS = '₀₁₂₃₄₅₆₇₈₉'

/** The decimal digits of some text, each replaced by the one at its index in `digits`. */
export const respell = (text: string, digits: ArrayLike<string>): string =>
  text.replace(/\d/g, (digit) => digits[Number(digit)])
