import type { Result } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { type Arithmetic, type Estimate, noConvergence } from '../Estimate.js'

/** `value` is where a local minimum lies, and `minimum` is the least value of the function. */
export interface Minimum<X = B.Float> extends Estimate<X> {
  readonly minimum: B.Float
  /** An estimate of the error of `minimum`. Every solver gives it. */
  readonly minimumError?: B.Float
}

/** The fields for the least value. One that cannot be told from zero is zero. */
export const minimumOf = ({ value, error }: Estimate): Pick<Minimum, 'minimum' | 'minimumError'> =>
  B.isFinite(error) && !B.isZero(value) && B.lte(B.abs(value), error)
    ? {
        minimum: B.zero,
        minimumError: B.add(error, B.abs(value), B.context({ precision: 24, rounding: 'ceil' })),
      }
    : { minimum: value, minimumError: error }

export const bottomless = (place: string): Result<never> =>
  noConvergence(`the function falls without bound toward ${place}`)

/** The rings around a minimum: the first is far enough out that its error hardly counts. */
const RING_BITS = [6, 10, 14]

/** Falls from ring to ring that shrink by less than this do not add up to anything finite that we can tell. */
const SLOWEST_DECAY = 0.95

/**
 * How far the function may fall below y, its value within `error` of the minimum. Its least values on
 * three rings fall as a geometric series: quickly in a bowl, slowly in a cusp, and without end, which
 * gives infinity, at a pole. Nothing if a ring has no values.
 */
export const remainingFall = (
  { sub, mul, div, shift }: Arithmetic,
  y: B.Float,
  error: B.Float,
  ring: (radius: B.Float) => ReadonlyArray<B.Float>,
): B.Float | undefined => {
  const rings = RING_BITS.map((bits) => ring(shift(error, bits)))
  if (rings.some((values) => values.length === 0)) return undefined
  const [inner, middle, outer] = rings.map((values) => values.reduce((a, b) => B.min(a, b)))
  const [near, far] = [sub(middle, inner), sub(outer, middle)]
  if (!B.gt(near, 0n) || !B.gt(far, 0n) || !B.isFinite(far))
    return B.isFinite(inner) ? B.abs(sub(inner, y)) : B.zero
  const decay = div(near, far)
  if (B.gt(decay, B.fromNumber(SLOWEST_DECAY))) return B.infinity
  // The series from the inner ring on, less its first term, which ends outside the error.
  return shift(div(mul(near, mul(decay, decay)), sub(B.one, decay)), 1)
}
