import type { Fraction } from '@exact-ts/fraction'
import { reduceNumbers } from '@exact-ts/fraction/internal'

/** Text this short has at most 15 digits, so every part of it is exact in a `number`. */
const MAX_LENGTH = 15

const SPACE = 32
const MINUS = 45
const POINT = 46
const SLASH = 47
const ZERO = 48

/**
 * A short cut for the commonest text: `-12`, `12/35`, `2 3/16` and `314.15`. It gives nothing for
 * any other, or where the scanner would have to weigh two readings or report an error.
 */
export const readPlain = (text: string): Fraction | undefined => {
  if (typeof text !== 'string' || text.length > MAX_LENGTH) return undefined
  const negative = text.charCodeAt(0) === MINUS
  let whole = 0
  let top = 0
  // The digits since the last mark, and 10 to the power of their count.
  let run = 0
  let scale = 1
  let mark = 0
  for (let at = negative ? 1 : 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code >= ZERO && code <= ZERO + 9) {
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
  return reduceNumbers(negative ? -numerator : numerator, denominator)
}
