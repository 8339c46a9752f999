import { MAX_TEXT_EXPONENT, MAX_TEXT_LENGTH } from '@exact-ts/core'
import { brief, wrongKind } from '@exact-ts/core/internal'
import { timesPowerOfTen } from '../convert/scale.js'
import { type Fraction, unsafeMake } from '../Fraction.js'

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d+))?(?:e([+-]?\d+))?$/i
const QUOTIENT = /^([+-]?)(?:(\d+) )?(\d+)\/(\d+)$/

const refuse = (text: string, fault: string): never => {
  throw new RangeError(`${brief(text)} ${fault}`)
}

const partsBy = (pattern: RegExp, text: string): ReadonlyArray<string | undefined> | null => {
  if (typeof text !== 'string')
    wrongKind('a string', text, 'fromNumber or fromInteger for a number')
  if (text.length > MAX_TEXT_LENGTH) refuse(text, `is longer than ${MAX_TEXT_LENGTH} characters`)
  return pattern.exec(text)
}

/** Reads `-19.90` or `1.5e3`. For other text it throws `RangeError`, which says what was `wanted`. */
export const readPlainDecimal = (
  text: string,
  wanted: string,
): readonly [coefficient: bigint, exponent: number] => {
  const [, sign = '', whole = '', places = '', power = '0'] =
    partsBy(DECIMAL, text) ?? refuse(text, `is not ${wanted}`)
  const exponent = Number(power) - places.length
  if (Math.abs(exponent) > MAX_TEXT_EXPONENT)
    refuse(text, `has an exponent past ${MAX_TEXT_EXPONENT}`)
  return [BigInt(sign + whole + places), exponent]
}

/**
 * A constant, from plain ASCII: `-7`, `3/4`, `2 3/4`, `0.125` or `1.5e3`. Throws `RangeError` for
 * any other text and for a zero denominator, so read outside text with `parseFraction`.
 *
 * @example
 * F.unsafeFromString('-2 3/4') // => F.unsafeMake(-11, 4)
 * F.unsafeFromString('0.125') // => F.unsafeMake(1, 8)
 */
export const unsafeFromString = (text: string): Fraction => {
  const parts = partsBy(QUOTIENT, text)
  if (parts === null)
    return timesPowerOfTen(
      ...readPlainDecimal(
        text,
        'a plain fraction such as "2 3/4" or "0.75"; parseFraction reads more',
      ),
    )
  const [whole, numerator, denominator] = parts.slice(2).map((digits) => BigInt(digits ?? 0))
  const magnitude = whole * denominator + numerator
  return unsafeMake(parts[1] === '-' ? -magnitude : magnitude, denominator)
}
