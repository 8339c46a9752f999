import * as D from '@exact-ts/decimal'
import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as X from '@exact-ts/fraction/extended'

/** How many fields our tagged records have, where every kind with the tag has the same. */
const FIELDS_BY_TAG: Readonly<Record<string, number>> = { NegativeZero: 1, Infinite: 2, NaN: 4 }

/** A record with a field more than our type is somebody else's, and as text it would lose that field. */
const hasFields = (value: object, count: number): boolean => Object.keys(value).length === count

export const isBareDecimal = (value: unknown): value is D.Decimal =>
  D.isDecimal(value) && hasFields(value, 2)

/** The text that stores one of our records; nothing for any other value. */
export const storedText = (value: unknown): string | undefined => {
  if (typeof value !== 'object' || value === null) return undefined
  if (isBareDecimal(value)) return D.toString(value)
  if (F.isFraction(value) && hasFields(value, 2)) return F.toString(value)
  if (F.isMixed(value) && hasFields(value, 4)) return F.toString(value)
  // The three types that have NaN and the infinities share their records and their text.
  if (X.isExtended(value) && hasFields(value, FIELDS_BY_TAG[value._tag] ?? 2))
    return X.toString(value)
  if (B.isFloat(value) && B.isFinite(value) && hasFields(value, 5)) return B.toHex(value)
  if (G.isDecimal(value) && G.isFinite(value) && hasFields(value, 4)) return G.toSciString(value)
  return undefined
}

/**
 * For `JSON.stringify` and loggers. It writes a `bigint`, a fraction, a mixed number, a decimal of
 * either kind, an extended fraction or a float as its stored text, and leaves all else as it is.
 *
 * @example
 * JSON.stringify([F.unsafeMake(3, 4), D.unsafeMake(250, -2), 7n], replacer) // => '["3/4","2.50","7"]'
 */
export const replacer = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' ? String(value) : (storedText(value) ?? value)
