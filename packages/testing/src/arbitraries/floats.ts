import * as B from '@exact-ts/float'
import type { Complex } from '@exact-ts/float/complex'
import { checkContext, dyadic, withSign } from '@exact-ts/float/internal'
import { bitLength } from '@exact-ts/integer'
import fc from 'fast-check'
import { roundingMode } from './fractions.js'
import { integerWith } from './integers.js'

/** Which floats are generated. */
export interface FloatConstraints {
  /** Every value is one of this context's. By default `binary128`. */
  readonly context?: B.Context
  /** Leaves out the infinities and the NaNs. */
  readonly finite?: boolean
}

/**
 * Floats, biased to exponents near 0, to runs of ones and zeros, and to the ends of the range.
 *
 * @param constraints
 */
export const floatWith = ({
  context = B.binary128,
  finite = false,
}: FloatConstraints): fc.Arbitrary<B.Float> => {
  const toward = B.context({ ...checkContext(context), rounding: 'trunc', recorder: undefined })
  const exponent = fc.oneof(
    { withCrossShrink: true },
    { weight: 6, arbitrary: fc.integer({ min: -8, max: 8 }) },
    { weight: 2, arbitrary: fc.integer({ min: -200, max: 200 }) },
    {
      weight: 1,
      arbitrary: fc.bigInt(BigInt(B.minValue(context).exponent), BigInt(context.emax)).map(Number),
    },
  )
  const regular = fc
    .tuple(integerWith({ maxBits: context.precision }), exponent)
    .map(([m, top]) => B.round(dyadic(m, top + 1 - bitLength(m)), toward))
  const signed = (values: ReadonlyArray<B.Float>): fc.Arbitrary<B.Float> =>
    fc
      .tuple(fc.constantFrom(...values), fc.constantFrom(1, -1))
      .map(([x, sign]) => withSign(x, sign))
  const edges = [B.zero, B.minValue(context), B.minNormal(context), B.maxValue(context)]
  const specials: ReadonlyArray<B.Float> = finite
    ? []
    : [B.infinity, B.nan, { ...B.nan, signalling: true, payload: 1n }]
  return fc.oneof(
    { withCrossShrink: true },
    { weight: 7, arbitrary: regular },
    { weight: 1, arbitrary: signed([...edges, ...specials]) },
  )
}

/** `floatWith` at its defaults: the values of `binary128`, with the infinities and NaN. */
export const float = (): fc.Arbitrary<B.Float> => floatWith({})

/** `float` without the infinities and NaN. */
export const finiteFloat = (): fc.Arbitrary<B.Float> => floatWith({ finite: true })

/** Contexts of the widest range, in every mode, from 2 to 300 bits. */
export const floatContext = (): fc.Arbitrary<B.Context> =>
  fc
    .record({ precision: fc.integer({ min: 2, max: 300 }), rounding: roundingMode() })
    .map(B.context)

/** Complex numbers whose parts are drawn from `floatWith`. */
export const complexWith = (constraints: FloatConstraints): fc.Arbitrary<Complex> =>
  fc.tuple(floatWith(constraints), floatWith(constraints)).map(([re, im]) => ({ re, im }))

/** `complexWith` at its defaults: both parts are drawn from `float`. */
export const complex = (): fc.Arbitrary<Complex> => complexWith({})
