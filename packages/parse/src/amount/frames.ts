import { decimal } from '@exact-ts/decimal/internal'
import type { Parsed } from '../ParseError.js'
import { isDigitAt } from '../scan/characters.js'
import type { LocaleSymbols } from '../scan/locale.js'
import { remembering } from '../scan/remembering.js'
import type { Amount } from './Amount.js'

// A short cut for a column of amounts, whose cells differ only in their digits. What stands around
// the digits, the frame, is put to the scanner once, with a 1 in their place.

/** A longer text is left to the scanner, so that only short frames are kept. */
const MAX_LENGTH = 40

/** So many digits are exact in a `number`. */
const MAX_DIGITS = 15

const GROUP_MARKS = " '\u00a0\u202f’"

/** The digits as an integer, or -1 unless they have no marks, or only groups of three. */
const readGroups = (text: string, start: number, end: number, mark: string): number => {
  const group = end - start > 4 && !isDigitAt(text, end - 4) ? text[end - 4] : undefined
  if (
    group !== undefined &&
    (text[start] === '0' || (group !== mark && !GROUP_MARKS.includes(group)))
  )
    return -1
  let value = 0
  for (let at = start; at < end; at++) {
    if (group !== undefined && (end - at) % 4 === 0) {
      if (text[at] !== group) return -1
    } else if (isDigitAt(text, at)) value = 10 * value + (text.charCodeAt(at) - 48)
    else return -1
  }
  return value
}

/** Gives the short cut for one locale. It reads two places, or none and no marks; otherwise it gives nothing. */
export const frameReader = (
  symbols: LocaleSymbols | undefined,
  scan: (text: string) => Parsed<Amount>,
): ((text: string) => Amount | undefined) => {
  const scanFrame = remembering(scan)
  return (text) => {
    if (typeof text !== 'string' || text.length > MAX_LENGTH) return undefined
    let [start, end] = [0, text.length]
    while (start < end && !isDigitAt(text, start)) start++
    while (start < end && !isDigitAt(text, end - 1)) end--
    if (start === end || end - start > MAX_DIGITS) return undefined

    const hasPlaces = end - start > 3 && isDigitAt(text, end - 2) && !isDigitAt(text, end - 3)
    const point = hasPlaces ? text[end - 3] : ''
    if (
      hasPlaces &&
      (symbols === undefined ? point !== '.' && point !== ',' : point !== symbols.decimal)
    )
      return undefined
    const group = hasPlaces ? (symbols?.group ?? (point === '.' ? ',' : '.')) : ''
    const whole = readGroups(text, start, hasPlaces ? end - 3 : end, group)
    if (whole < 0) return undefined

    const one = scanFrame(
      text.slice(0, start) + (hasPlaces ? `1${point}00` : '1') + text.slice(end),
    )
    const unit = hasPlaces ? 100n : 1n
    if (one._tag === 'Left') return undefined
    const { value, currency } = one.right
    if (
      value.exponent !== (hasPlaces ? -2 : 0) ||
      (value.coefficient !== unit && value.coefficient !== -unit)
    )
      return undefined
    const units = hasPlaces ? 100 * whole + readGroups(text, end - 2, end, '') : whole
    return {
      value: decimal(BigInt(value.coefficient < 0n ? -units : units), value.exponent),
      currency:
        currency._tag === 'None' ? { _tag: 'None' } : { _tag: 'Some', value: currency.value },
    }
  }
}
