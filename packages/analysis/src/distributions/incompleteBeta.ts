import { logBetaTail } from '@exact-ts/ball/distributions'
import { type Dual, type Dual3, MAX_RESULT_BITS } from '@exact-ts/core'
import {
  type Result,
  checkSetting,
  fallible2,
  outOfDomain,
  right,
  tooManyBits,
} from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { invalid } from '@exact-ts/float/internal'
import * as F from '@exact-ts/fraction'
import { lift, mention } from '@exact-ts/fraction/internal'
import { sumSeries } from '@exact-ts/integer/internal'
import { bitLength } from '@exact-ts/integer'
import {
  type Tail,
  complementFromLog,
  distribution,
  fromLog,
  isProbability,
  never,
  surely,
} from './probability.js'

// For whole shapes, I(x; a, b) is x^a · Σ C(a + k - 1, k) (1 - x)^k over k below b, and its upper tail
// is I(1 - x; b, a). All the terms are positive.

/** Whole numbers from 1 to 100,000. */
export interface Shapes {
  readonly a: number
  readonly b: number
}

const checkShapes = ({ a, b }: Shapes): void =>
  [a, b].forEach((shape) => checkSetting('a shape', shape, 1, 100_000))

/**
 * The regularised incomplete beta function, exactly. `OutOfDomain` unless x is from 0 to 1.
 *
 * @example
 * incompleteBetaExact(F.unsafeMake(1, 3), { a: 2, b: 3 }) // => F.make(11, 27)
 */
export const incompleteBetaExact: Dual<
  F.Operand,
  Shapes & Pick<Tail, 'tail'>,
  Result<F.Fraction>
> = fallible2((operand, options) => {
  checkShapes(options)
  const { a, b } = options
  const x = lift(operand)
  if (F.isNegative(x) || F.gt(x, 1n)) return outOfDomain(`${mention(x)} is not a probability`)
  if ((a + b) * bitLength(x.denominator) > MAX_RESULT_BITS / 16)
    return tooManyBits('the work for that probability')
  const [top, bottom] =
    b === 1
      ? [0n, 1n]
      : sumSeries(1, b, (k) => [
          (BigInt(a) + k - 1n) * (x.denominator - x.numerator),
          k * x.denominator,
          1n,
        ])
  const lower = F.unsafeMake(
    (top + bottom) * x.numerator ** BigInt(a),
    bottom * x.denominator ** BigInt(a),
  )
  return right(options.tail === 'upper' ? F.sub(1n, lower) : lower)
})

/** The regularised incomplete beta function, for whole shapes. */
export const incompleteBeta: Dual3<B.Float, Shapes & Tail, B.Context, B.Float> = distribution(
  [],
  (x, options, context) => {
    checkShapes(options)
    const { a, b, tail } = options
    if (!isProbability(x)) return invalid(context)
    if (B.isZero(x) || B.equals(x, 1n))
      return B.isZero(x) === (tail === 'upper') ? surely(options) : never(options)
    // The tail on the near side of the mean is the smaller, or nearly; the other is 1 less that.
    const isLower = B.lt(x, F.unsafeMake(a, a + b))
    return (isLower === (tail === 'upper') ? complementFromLog : fromLog)(
      options,
      context,
      [x],
      (point, w) => logBetaTail(point, a, b, isLower, w),
    )
  },
)
