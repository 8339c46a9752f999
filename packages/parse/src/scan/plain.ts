import type { Decimal } from '@exact-ts/decimal'
import { decimal } from '@exact-ts/decimal/internal'
import type { Fraction } from '@exact-ts/fraction'
import { numbersInLowestTerms } from '@exact-ts/fraction/internal'
import {
  HYPHEN,
  LETTER_E,
  PLUS,
  POINT,
  SLASH,
  SPACE,
  ZERO,
  codeOf,
  isDigit,
  lowerCase,
} from './codes.js'
import { bigIntOf } from './digits.js'

// Short cuts for the commonest text. They make no cursor and no records, and so take about a third of
// the scanner's time. They give nothing where it would have to weigh two readings or report an error.

/** Text this short has at most 15 digits, so every part of it is exact in a `number`. */
const MAX_LENGTH = 15

/** For `-12`, `12/35`, `2 3/16` and `314.15`. */
export const readPlainFraction = (text: string): Fraction | undefined => {
  if (typeof text !== 'string' || text.length > MAX_LENGTH) return undefined
  const negative = codeOf(text, 0) === HYPHEN
  let whole = 0
  let top = 0
  // The digits since the last mark, and 10 to the power of their count.
  let run = 0
  let scale = 1
  let mark = 0
  for (let at = negative ? 1 : 0; at < text.length; at++) {
    const code = codeOf(text, at)
    if (isDigit(code)) {
      run = 10 * run + (code - ZERO)
      scale *= 10
      continue
    }
    if (scale === 1) return undefined
    if (code === SLASH && (mark === 0 || (mark === SPACE && (run >= 100 || scale !== 1000))))
      top = run
    else if ((code === SPACE || code === POINT) && mark === 0) whole = run
    else return undefined
    mark = code
    run = 0
    scale = 1
  }
  if (scale === 1 || mark === SPACE || (mark === SLASH && run === 0)) return undefined
  const denominator = mark === SLASH ? run : mark === POINT ? scale : 1
  const numerator = whole * denominator + (mark === SLASH ? top : run)
  return numbersInLowestTerms(negative ? -numerator : numerator, denominator)
}

/** With its sign. An exponent so short is far within every limit. */
const MAX_EXPONENT_LENGTH = 4

/** The exponent from `at` to the end of the text, as `5`, `+21` or `-7`. */
const readPlainExponent = (text: string, at: number): number | undefined => {
  if (at === text.length || text.length - at > MAX_EXPONENT_LENGTH) return undefined
  const sign = codeOf(text, at)
  if ((sign === HYPHEN || sign === PLUS) && ++at === text.length) return undefined
  let exponent = 0
  for (; at < text.length; at++) {
    const code = codeOf(text, at)
    if (!isDigit(code)) return undefined
    exponent = 10 * exponent + (code - ZERO)
  }
  return sign === HYPHEN ? 0 - exponent : exponent
}

/** For `-12`, `19.99` and `6.02e23`. */
export const readPlainDecimal = (text: string): Decimal | undefined => {
  if (typeof text !== 'string' || text.length > MAX_LENGTH) return undefined
  const start = codeOf(text, 0) === HYPHEN ? 1 : 0
  let coefficient = 0
  let point = -1
  let exponent: number | undefined = 0
  let at = start
  for (; at < text.length; at++) {
    const code = codeOf(text, at)
    if (isDigit(code)) coefficient = 10 * coefficient + (code - ZERO)
    else if (code === POINT && point < 0 && at > start) point = at
    else {
      exponent = lowerCase(code) === LETTER_E ? readPlainExponent(text, at + 1) : undefined
      break
    }
  }
  if (at === start || exponent === undefined) return undefined
  return decimal(
    bigIntOf(start === 1 ? -coefficient : coefficient),
    point < 0 ? exponent : exponent + point + 1 - at,
  )
}
