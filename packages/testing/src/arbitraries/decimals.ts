import * as D from '@exact-ts/decimal'
import * as G from '@exact-ts/decimal/ieee'
import * as F from '@exact-ts/fraction'
import fc from 'fast-check'
import { fractionWith } from './fractions.js'
import { type SizeConstraints, integerWith } from './integers.js'

/** Which decimals are generated. */
export interface DecimalConstraints extends SizeConstraints {
  /** Exactly this many places, as money has. By default exponents run from -30 to 30. */
  readonly places?: number
  /** The least value, which is included. Bounds need `places`. */
  readonly min?: D.Operand
  /** The greatest value, which is included. */
  readonly max?: D.Operand
}

/**
 * Decimals, biased to ties and to trailing zeros. Throws `RangeError` if none meets the constraints.
 *
 * @param constraints
 */
export const decimalWith = ({
  places,
  min,
  max,
  maxBits,
}: DecimalConstraints): fc.Arbitrary<D.Decimal> => {
  if (places === undefined && (min ?? max) !== undefined)
    throw new RangeError('bounds on a decimal need places')
  const inUnits = (bound: D.Operand | undefined, mode: 'ceil' | 'floor'): bigint | undefined =>
    bound === undefined ? undefined : D.round(bound, places ?? 0, mode).coefficient
  const coefficient =
    (min ?? max) === undefined
      ? fc
          .tuple(integerWith({ maxBits }), fc.constantFrom(1n, 1n, 5n, 50n, 100n))
          .map(([n, factor]) => n - (n % factor))
      : fractionWith({
          min: inUnits(min, 'ceil'),
          max: inUnits(max, 'floor'),
          maxDenominator: 1n,
          maxBits,
        }).map(F.trunc)
  return fc
    .tuple(
      coefficient,
      places === undefined ? fc.integer({ min: -30, max: 30 }) : fc.constant(-places),
    )
    .map(([c, exponent]) => D.unsafeMake(c, exponent))
}

/**
 * `decimalWith` with no constraints: decimals of either sign, biased to ties and to trailing zeros.
 */
export const decimal = (): fc.Arbitrary<D.Decimal> => decimalWith({})

/**
 * The values of a `decimal/ieee` context, with its edges and its special values.
 *
 * @param constraints
 */
export const ieeeDecimalWith = ({
  context = G.decimal64,
}: {
  readonly context?: G.Context
}): fc.Arbitrary<G.Decimal> => {
  const toward = G.context({ ...context, rounding: 'trunc', recorder: undefined })
  const exponent = fc.oneof(
    { withCrossShrink: true },
    { weight: 4, arbitrary: fc.integer({ min: -20, max: 5 }) },
    { weight: 1, arbitrary: fc.bigInt(BigInt(G.minValue(context).exponent), BigInt(context.emax)) },
  )
  const digits = integerWith({ maxBits: Math.min(4 * context.precision, 4000) })
  const specials = [
    '0',
    'Infinity',
    'NaN',
    'sNaN',
    `1e${context.emax}`,
    `1e${context.emin}`,
  ].flatMap((text) => [text, `-${text}`])
  return fc
    .oneof(
      { withCrossShrink: true },
      { weight: 7, arbitrary: fc.tuple(digits, exponent).map((parts) => parts.join('e')) },
      { weight: 1, arbitrary: fc.constantFrom(...specials) },
    )
    .map(G.fromString(toward))
}

/** `ieeeDecimalWith` at its default: the values of `decimal64`, with its special values. */
export const ieeeDecimal = (): fc.Arbitrary<G.Decimal> => ieeeDecimalWith({})
