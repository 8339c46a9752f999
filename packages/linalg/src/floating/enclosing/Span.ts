import type { Ball } from '@exact-ts/ball'
import type { Recorder } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { dyadic } from '@exact-ts/float/internal'
import { type Sum, add, roundSum, sumOf } from '../exactly/Sum.js'

/** The ends of an interval that holds a number. */
export type Span = readonly [low: Sum, high: Sum]

/** An exact center, which may be far longer than the precision of the offset from it. */
export const spanOf = (center: Sum, { mid, rad, exp }: Ball): Span => {
  const reach = BigInt(Math.ceil(rad))
  return [
    add(center, sumOf(dyadic(mid - reach, exp))),
    add(center, sumOf(dyadic(mid + reach, exp))),
  ]
}

/**
 * A number that rounds as all of the span does, with the same flags if they are tracked; or nothing,
 * if its ends differ. It raises no flag itself.
 */
export const standIn = ([low, high]: Span, context: B.Context): Sum | undefined => {
  const [first, second] = [low, high].map((end) => {
    const recorder: Recorder | undefined = context.recorder && { raised: 0, lastRounding: 0 }
    return { recorder, value: roundSum(end, recorder ? { ...context, recorder } : context) }
  })
  return first.value.sign === second.value.sign &&
    B.equals(first.value, second.value) &&
    first.recorder?.raised === second.recorder?.raised &&
    first.recorder?.lastRounding === second.recorder?.lastRounding
    ? low
    : undefined
}

/** All of the values, unless one is missing. */
export const ifAll = <A>(values: ReadonlyArray<A | undefined>): A[] | undefined =>
  values.includes(undefined) ? undefined : (values as A[])
