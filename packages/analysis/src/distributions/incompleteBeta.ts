import * as Ball from '@exact-ts/ball'
import { betaTail } from '@exact-ts/ball/distributions'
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
import { checkFloat, invalid, settleNear } from '@exact-ts/float/internal'
import * as F from '@exact-ts/fraction'
import { lift, mention } from '@exact-ts/fraction/internal'
import { sumSeries } from '@exact-ts/integer/internal'
import { bitLength } from '@exact-ts/integer'
import { type Tail, distribution, isPositive, isProbability, never, surely } from './probability.js'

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
 * `TooLarge` for shapes that would make the work too long.
 *
 * @param x
 * @param options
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

/** Any positive shapes. A `number` counts as the binary value that it holds. */
export interface RealShapes {
  readonly a: number | B.Float
  readonly b: number | B.Float
}

const shapeOf = (shape: number | B.Float): B.Float => {
  if (typeof shape !== 'number') return checkFloat(shape)
  if (shape > 0 && shape < Infinity) return B.fromNumber(shape)
  throw new RangeError(`a shape must be positive and finite, not ${shape}`)
}

/**
 * The regularised incomplete beta function, which is the beta distribution. A shape that is not
 * positive and finite throws `RangeError` if it is a `number`, and gives NaN if it is a float.
 *
 * @example
 * incompleteBeta(B.fromNumber(0.25), { a: 2.5, b: 1 }, B.binary64) // => B.fromNumber(1 / 32)
 */
export const incompleteBeta: Dual3<B.Float, RealShapes & Tail, B.Context, B.Float> = distribution(
  [],
  (x, options, context) => {
    const [a, b] = [shapeOf(options.a), shapeOf(options.b)]
    const isLower = options.tail !== 'upper'
    if (!isProbability(x) || !isPositive(a) || !isPositive(b)) return invalid(context)
    if (B.isZero(x) || B.equals(x, 1n))
      return B.isZero(x) === isLower ? never(options) : surely(options)
    if (!options.log && B.equals(a, b) && B.equals(x, B.fromNumber(0.5))) return B.round(x, context)
    return settleNear(context, [x, a, b], (w) =>
      betaTail([x, a, b].map(Ball.of), isLower, Boolean(options.log), w),
    )
  },
)
