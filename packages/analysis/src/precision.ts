import { type Dual, MAX_PRECISION, type RoundingMode } from '@exact-ts/core'
import { type Result, checkSetting, fallible2, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { checkContext } from '@exact-ts/float/internal'
import {
  type Estimate,
  type RealFunction,
  type Settings,
  arithmeticAt,
  metered,
  noConvergence,
} from './Estimate.js'

/** How far the working precision may be raised. */
export interface PrecisionOptions extends Settings {
  /** The most bits to try. By default 64 times the precision, and at least 16,384. */
  readonly maxPrecision?: number
}

/**
 * Repeats a computation at rising precision until it settles, or else gives `NoConvergence`. It has
 * settled when rounding to nearest, rounding up, rounding down and the last precision
 * all agree; so a term that is lost at two precisions alike is still noticed.
 *
 * @example
 * const tiny = B.fromNumber(1e-300)
 * const difference = autoPrecision((c) => B.sub(B.add(B.one, tiny, c), B.one, c), { context: B.binary64 })
 * pipe(difference, E.map(({ value }) => value)) // => E.right(tiny)
 */
export const autoPrecision: Dual<
  (context: B.Context) => B.Float,
  PrecisionOptions,
  Result<Estimate>
> = fallible2((compute, options) => {
  const wanted = checkContext(options.context).precision
  const { maxPrecision = Math.min(MAX_PRECISION, Math.max(64 * wanted, 16_384)) } = options
  checkSetting('maxPrecision', maxPrecision, 2, MAX_PRECISION)
  let last: B.Tracked<B.Float> | undefined
  // A NaN may come of too few bits, so it must not end the search.
  const tracked: RealFunction<undefined> = (_, context) => (
    (last = B.track(context, compute)),
    B.zero
  )
  return metered(tracked, options, String, ({ call, estimate }) => {
    const run = (precision: number, rounding: RoundingMode): B.Tracked<B.Float> => (
      call(undefined, B.context({ precision, rounding })),
      last as B.Tracked<B.Float>
    )
    let previous: B.Float = B.nan
    for (let precision = wanted + 32; precision <= maxPrecision; precision *= 2) {
      const { distance, shift } = arithmeticAt(precision)
      const { value, flags } = run(precision, 'halfEven')
      const agrees = (other: B.Float): boolean =>
        B.lte(distance(value, other), shift(B.abs(value), -wanted - 8))
      if (B.isFinite(value) && agrees(previous)) {
        const others = [
          previous,
          ...(flags.inexact ? [run(precision, 'floor').value, run(precision, 'ceil').value] : []),
        ]
        if (others.every(agrees) && !(B.isZero(value) && flags.inexact))
          return right(estimate(value, others.map((other) => distance(value, other)).reduce(B.max)))
      }
      previous = value
    }
    return noConvergence(`the result had not settled at ${maxPrecision} bits`)
  })
})

/** The terms of an alternating binomial sum. */
export interface BinomialSumOptions extends Settings {
  readonly n: number
  /** The first k. 0 by default. */
  readonly from?: number
}

/**
 * Σ (-1)^(n-k) C(n, k) f(k): the n-th forward difference of f. About n bits cancel, so f is handed that
 * many more, and more again while the error is above the last bit. Where the sum is zero, the error
 * says how near.
 *
 * @example
 * const sum = alternatingBinomialSum((k, c) => B.reciprocal(B.fromNumber(k + 1), c), { n: 200, context: B.binary64 })
 * pipe(sum, E.map(({ value }) => B.toNumber(value))) // => E.right(1 / 201)
 */
export const alternatingBinomialSum: Dual<
  RealFunction<number>,
  BinomialSumOptions,
  Result<Estimate>
> = fallible2((f, options) => {
  const { n, from = 0 } = options
  const wanted = checkContext(options.context).precision
  checkSetting('n', n, 0, 100_000)
  checkSetting('from', from, 0, n)
  return metered(
    f,
    { ...options, maxCalls: options.maxCalls ?? 5 * (n + 1) },
    String,
    ({ call, estimate }) => {
      for (let [precision, tries] = [wanted + n + 64, 1]; ; precision *= 2, tries++) {
        const { context, shift } = arithmeticAt(precision)
        const [weights, values]: B.Float[][] = [[], []]
        for (
          let [k, weight] = [n, 1n];
          k >= from;
          weight = (-weight * BigInt(k)) / BigInt(n - k + 1), k--
        ) {
          weights.push(B.fromInteger(weight))
          values.push(call(k, context))
        }
        const sum = B.dot(weights, values, context)
        const error = shift(B.dot(weights.map(B.abs), values.map(B.abs), context), 4 - precision)
        if (!B.isFinite(sum)) return noConvergence('the function is infinite at one of the points')
        if (tries === 5 || B.lte(error, shift(B.abs(sum), -wanted - 8)))
          return right(estimate(sum, error))
      }
    },
  )
})
