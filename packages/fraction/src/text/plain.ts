import { partsBy, readPlainDecimal } from '@exact-ts/numeral'
import { timesPowerOfTen } from '../convert/scale.js'
import { type Fraction, unsafeMake } from '../Fraction.js'

const QUOTIENT = /^([+-]?)(?:(\d+) )?(\d+)\/(\d+)$/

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
