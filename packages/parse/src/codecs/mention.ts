import { brief } from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'
import { mention as mentionFraction } from '@exact-ts/fraction/internal'

/** Past this many bits, finding the digits would make an error slow. */
const MAX_PRINTED_BITS = 16_384

const isPrintable = (n: bigint): boolean => BigInt.asIntN(MAX_PRINTED_BITS, n) === n

/** Text that needs no escapes, cut as `brief` cuts it, without the quotes. */
const shortened = (text: string): string => brief(text).slice(1, -1)

/** A value as its own type prints it, shortened if long. */
export const mention = (x: D.Decimal | F.Printable | number): string => {
  if (typeof x !== 'object') return brief(x)
  if (D.isDecimal(x))
    return isPrintable(x.coefficient)
      ? shortened(D.toString(x))
      : `${brief(x.coefficient)}e${x.exponent}`
  if (!('whole' in x)) return mentionFraction(x)
  return [x.whole, x.numerator, x.denominator].every(isPrintable)
    ? shortened(F.toString(x))
    : `${x.sign < 0 ? '-' : ''}${brief(x.whole)} ${brief(x.numerator)}/${brief(x.denominator)}`
}

/** Any input, for a message. A number from `parseJson` is a `Decimal`, and is shown as a number. */
export const mentionInput = (value: unknown): string =>
  D.isDecimal(value) ? mention(value) : brief(value)
