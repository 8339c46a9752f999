import { type RoundingMode, roundingModes } from '@exact-ts/core'
import * as F from '@exact-ts/fraction'
import * as X from '@exact-ts/fraction/extended'
import { mixed as mixedOf } from '@exact-ts/fraction/internal'
import { abs } from '@exact-ts/integer'
import fc from 'fast-check'
import { type SizeConstraints, integerWith } from './integers.js'

/** Which fractions are generated. */
export interface FractionConstraints extends SizeConstraints {
  /** The least value, which is included. */
  readonly min?: F.Operand
  /** The greatest value, which is included. */
  readonly max?: F.Operand
  readonly nonZero?: boolean
  readonly maxDenominator?: bigint
}

/** A fraction over `denominator` near n/d that is within the bounds, if there is one. */
const place = (
  n: bigint,
  denominator: bigint,
  min: F.Operand | undefined,
  max: F.Operand | undefined,
): F.Fraction | undefined => {
  const low = min === undefined ? undefined : F.ceil(F.mul(min, denominator))
  const high = max === undefined ? undefined : F.floor(F.mul(max, denominator))
  if (low !== undefined && high !== undefined && low > high) return undefined
  const wrap = (distance: bigint): bigint =>
    low === undefined || high === undefined ? distance : distance % (high - low + 1n)
  if (low !== undefined && n < low) return F.unsafeMake(low + wrap(abs(n)), denominator)
  if (high !== undefined && n > high) return F.unsafeMake(high - wrap(abs(n)), denominator)
  return F.unsafeMake(n, denominator)
}

/**
 * Fractions with parts drawn from `integerWith`, which shrink toward small integers. With bounds, the
 * bounds themselves come up often, and take what bits they need. Throws `RangeError` if no fraction
 * meets the constraints.
 *
 * @param constraints
 */
export const fractionWith = ({
  min,
  max,
  nonZero = false,
  maxDenominator,
  maxBits,
}: FractionConstraints): fc.Arbitrary<F.Fraction> => {
  const isAllowed = (x: F.Fraction): boolean =>
    (min === undefined || F.gte(x, min)) &&
    (max === undefined || F.lte(x, max)) &&
    !(nonZero && F.isZero(x)) &&
    x.denominator <= (maxDenominator ?? x.denominator)
  const bounds = [min, max].flatMap((bound) => (bound === undefined ? [] : [F.add(bound, 0n)]))
  const simplest = bounds.length === 2 ? [F.simplestBetween(bounds[0], bounds[1])] : []
  // Next to an excluded zero, the simplest fractions are the unit fractions within each bound.
  const units = bounds
    .filter((x) => !F.isZero(x))
    .map((x) => F.unsafeMake(F.sign(x), F.ceil(F.unsafeMake(x.denominator, abs(x.numerator)))))
  const wholes = bounds.flatMap((x) => [F.floor(x) - 1n, F.ceil(x) + 1n]).map(F.fromInteger)
  const landmarks = [...simplest, ...units, F.one, ...bounds, ...wholes].filter(isAllowed)
  if (landmarks.length === 0) throw new RangeError('no fraction meets the constraints')

  const part = integerWith({ maxBits })
  const drawn = fc.tuple(part, part).map(([n, d]) => {
    const denominator = d === 0n ? 1n : ((abs(d) - 1n) % (maxDenominator ?? abs(d))) + 1n
    const x = place(n, denominator, min, max)
    return x !== undefined && isAllowed(x) ? x : landmarks[0]
  })
  return fc.oneof(
    { withCrossShrink: true },
    { weight: 9, arbitrary: drawn },
    { weight: 1, arbitrary: fc.constantFrom(...landmarks) },
  )
}

/** `fractionWith` with no constraints: fractions of either sign, zero among them. */
export const fraction = (): fc.Arbitrary<F.Fraction> => fractionWith({})

/** `fraction` without zero, for a divisor. */
export const nonZeroFraction = (): fc.Arbitrary<F.Fraction> => fractionWith({ nonZero: true })

/** Mixed numbers as they may be written: unreduced, improper, and with either part zero. */
export const mixedWith = (constraints: SizeConstraints): fc.Arbitrary<F.Mixed> => {
  const part = integerWith(constraints).map(abs)
  return fc
    .tuple(fc.boolean(), part, part, part)
    .map(([negative, whole, numerator, denominator]) =>
      mixedOf(negative, whole, numerator, denominator || 1n),
    )
}

/** `mixedWith` at its default: mixed numbers as they may be written, unreduced or improper. */
export const mixed = (): fc.Arbitrary<F.Mixed> => mixedWith({})

/** Fractions and, a third of the time, the special values. */
export const extended = (): fc.Arbitrary<X.Extended> =>
  fc.oneof(
    { withCrossShrink: true },
    { weight: 6, arbitrary: fraction().map(X.fromFraction) },
    {
      weight: 2,
      arbitrary: fc.constantFrom(X.zero, X.negativeZero, X.infinity, X.negativeInfinity),
    },
    {
      weight: 1,
      arbitrary: fc.record(
        {
          _tag: fc.constant('NaN' as const),
          sign: fc.constantFrom(1 as const, -1 as const),
          signalling: fc.boolean(),
          payload: fc.bigInt(0n, 20n),
        },
        { noNullPrototype: true },
      ),
    },
  )

/** Each of the eleven rounding modes. */
export const roundingMode = (): fc.Arbitrary<RoundingMode> => fc.constantFrom(...roundingModes)
