import { chainResult, right } from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import type { Complex } from '@exact-ts/float/complex'
import { checkComplex } from '@exact-ts/float/internal'
import * as F from '@exact-ts/fraction'
import * as X from '@exact-ts/fraction/extended'
import { lift } from '@exact-ts/fraction/internal'
import { toRadix } from '@exact-ts/integer'
import { asBigInt } from '@exact-ts/integer/internal'
import * as t from 'io-ts'
import { parseExtended } from '../extended.js'
import {
  parseFraction,
  parseFractionWith,
  parseInteger,
  parseIntegerWith,
  parseMixed,
  parseMixedWith,
} from '../numbers.js'
import { type ParseOptions, settingsOf } from '../options.js'
import { advising, fromRecord, fromText, partial } from './building.js'
import { exactNumber, nearestNumber } from './narrowing.js'

export const isBigInt = (value: unknown): value is bigint => typeof value === 'bigint'

/**
 * Decodes what `parseFraction` reads, and encodes as `n/d`.
 *
 * @example
 * FractionFromString.decode('1½') // => F.make(3, 2)
 * FractionFromString.encode(F.unsafeMake(3, 2)) // => '3/2'
 */
export const FractionFromString: t.Type<F.Fraction, string> = fromText(
  'FractionFromString',
  F.isFraction,
  parseFraction,
  F.toString,
)

/** Decodes what `parseMixed` reads, and encodes the parts as written. */
export const MixedFromString: t.Type<F.Mixed, string> = fromText(
  'MixedFromString',
  F.isMixed,
  parseMixed,
  F.toString,
)

/** Decodes what `parseInteger` reads, and encodes decimal digits. */
export const BigIntFromString: t.Type<bigint, string> = fromText(
  'BigIntFromString',
  isBigInt,
  parseInteger,
  (n) => String(asBigInt(n)),
)

/** Decodes what `parseExtended` reads, and encodes as `fraction/extended` prints. */
export const ExtendedFromString: t.Type<X.Extended, string> = fromText(
  'ExtendedFromString',
  X.isExtended,
  parseExtended,
  X.toString,
)

const printerFor = (options: ParseOptions): ((x: F.Printable) => string) =>
  F.formatWith({ radix: settingsOf(options).radix })

/**
 * `FractionFromString` under parsing options. It encodes in their radix.
 *
 * @example
 * fractionFromStringWith({ locale: 'de-DE' }).decode('1.000') // => F.make(1000, 1)
 */
export const fractionFromStringWith = (options: ParseOptions): t.Type<F.Fraction, string> =>
  fromText('FractionFromString', F.isFraction, parseFractionWith(options), printerFor(options))

/**
 * `MixedFromString` under parsing options.
 *
 * @example
 * mixedFromStringWith({ locale: 'de-DE' }).decode('1,5') // => F.makeMixed(1, 5, 10)
 */
export const mixedFromStringWith = (options: ParseOptions): t.Type<F.Mixed, string> =>
  fromText('MixedFromString', F.isMixed, parseMixedWith(options), printerFor(options))

/**
 * `BigIntFromString` under parsing options.
 *
 * @example
 * bigIntFromStringWith({ radix: 16 }).decode('ff') // => E.right(255n)
 */
export const bigIntFromStringWith = (options: ParseOptions): t.Type<bigint, string> =>
  fromText(
    'BigIntFromString',
    isBigInt,
    parseIntegerWith(options),
    toRadix(settingsOf(options).radix),
  )

/**
 * Decodes a `number` as the decimal that it prints as, or a `Decimal` from `parseJson` that some
 * `number` prints as. It encodes the nearest `number`, which is exact for whatever it decoded; to
 * store any fraction, use `FractionFromString`. Where the nearest is infinite, or zero for a
 * fraction that is not, `encode` throws `RangeError` and `is` says no.
 *
 * @example
 * FractionFromNumber.decode(0.1) // => F.make(1, 10)
 */
export const FractionFromNumber: t.Type<F.Fraction, number> = partial(
  'FractionFromNumber',
  F.isFraction,
  (value) => {
    if (typeof value === 'number') return F.fromNumber(value)
    if (!D.isDecimal(value)) return 'a number'
    return chainResult(advising(exactNumber(value), 'DecimalFromJson keeps it'), F.fromNumber)
  },
  (x) => advising(nearestNumber(x), 'FractionFromString stores it'),
)

/**
 * A record with the two parts as text. They need not be in lowest terms.
 *
 * @example
 * FractionFromStruct.decode({ numerator: '6', denominator: '8' }) // => F.make(3, 4)
 */
export const FractionFromStruct: t.Type<
  F.Fraction,
  { readonly numerator: string; readonly denominator: string }
> = fromRecord(
  'FractionFromStruct',
  F.isFraction,
  t.type({ numerator: BigIntFromString, denominator: BigIntFromString }),
  ({ numerator, denominator }) => F.make(numerator, denominator),
  lift,
)

/**
 * Stores a float as its exact hex text, so that every value comes back, at any length, with no context.
 *
 * @example
 * BigFloatFromString.encode(B.fromNumber(-0.75)) // => '-0x1.8p-1'
 */
export const BigFloatFromString: t.Type<B.Float, string> = fromText(
  'BigFloatFromString',
  B.isFloat,
  B.fromHex,
  B.toHex,
)

/** A record with the two parts as `BigFloatFromString` stores them. */
export const ComplexFromStruct: t.Type<Complex, { readonly re: string; readonly im: string }> =
  fromRecord(
    'ComplexFromStruct',
    (value): value is Complex =>
      t.UnknownRecord.is(value) && B.isFloat(value.re) && B.isFloat(value.im),
    t.type({ re: BigFloatFromString, im: BigFloatFromString }),
    ({ re, im }) => right({ re, im }),
    checkComplex,
  )
