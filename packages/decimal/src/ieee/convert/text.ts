import type { Dual } from '@exact-ts/core'
import { readSpecial, specialToString } from '@exact-ts/core/internal'
import { withPoint } from '@exact-ts/numeral'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import { digitsIn } from '../../internal/digits.js'
import { type Context, WIDEST, checkContext } from '../Context.js'
import { type Decimal, finite, isFinite, isZero, withSign } from '../Decimal.js'
import { exactly, invalid, orInvalid2, payloadDigits } from '../flags.js'
import { round } from '../round.js'

/**
 * Reads the specification's syntax, and rounds. Other text is NaN, with `invalid`. For numbers as
 * people type them, use `parseDecimal`.
 *
 * @example
 * G.toSciString(G.fromString('-12.345678e3', G.decimal32)) // => '-12345.68'
 */
export const fromString: Dual<string, Context, Decimal> = orInvalid2((text, context) => {
  checkContext(context)
  const [sign, body] = [text.startsWith('-') ? -1 : 1, text.replace(/^[+-]/, '')]
  const [, whole, places = '', exponent = '0'] =
    /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(body) ?? []
  if (whole !== undefined) {
    const bounded = Math.max(-4 * WIDEST, Math.min(Number(exponent), 4 * WIDEST))
    return round(finite(sign, BigInt(whole + places), bounded - places.length), context)
  }
  const special = readSpecial(body)
  const fits =
    special?._tag === 'Infinite' ||
    (special?._tag === 'NaN' &&
      (special.payload === 0n || digitsIn(special.payload) <= payloadDigits(context)))
  return fits ? exactly(withSign(special, sign), context) : invalid(context)
})

const print = (x: Decimal, isEngineering: boolean): string => {
  if (!isFinite(x)) return specialToString(x)
  const digits = x.coefficient.toString()
  const first = x.exponent + digits.length - 1
  const isPlain = x.exponent <= 0 && first >= -6
  // A zero has no digits to move before the point, so its exponent goes up and it gains places.
  const shown = isPlain
    ? 0
    : isEngineering
      ? 3 * (isZero(x) ? Math.ceil : Math.floor)(first / 3)
      : first
  return `${x.sign < 0 ? '-' : ''}${withPoint(digits, shown - x.exponent)}${shown === 0 ? '' : `E${shown > 0 ? '+' : ''}${shown}`}`
}

/**
 * The specification's scientific string, which reads back with the same sign, coefficient and exponent.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * ['1.50', '0.0000001', '12e3'].map((text) => G.toSciString(n(text))) // => ['1.50', '1E-7', '1.2E+4']
 */
export const toSciString = (x: Decimal): string => print(x, false)

/**
 * As `toSciString`, with an exponent that is a multiple of 3.
 *
 * @example
 * G.toEngString(G.fromString('123e2', G.decimal32)) // => '12.3E+3'
 */
export const toEngString = (x: Decimal): string => print(x, true)

/** Prints as `toSciString` does, trailing zeros included. */
export const Show: ShowOf<Decimal> = Object.freeze({ show: toSciString })
