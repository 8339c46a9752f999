import type { Dual } from '@exact-ts/core'
import { checkSetting, fallible2, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { checkContext } from '@exact-ts/float/internal'
import {
  type Outcome,
  type RealFunction,
  type Settings,
  arithmeticAt,
  noConvergence,
} from './Estimate.js'
import { type Meter, metered } from './meter.js'

/** The terms of an alternating binomial sum. */
export interface BinomialSumOptions extends Settings {
  readonly n: number
  /** The first k. 0 by default. */
  readonly from?: number
}

/**
 * Σ (-1)^(n-k) C(n, k) f(k): the n-th forward difference of f. About n bits cancel, so f is handed
 * that many more, and more again while the error is above the last bit. Where the sum is zero, the
 * error says how near. `OutOfDomain` if f is NaN; `NoConvergence` if it is infinite, or the calls
 * run out.
 *
 * @example
 * const sum = alternatingBinomialSum((k, c) => B.reciprocal(B.fromNumber(k + 1), c), { n: 200, context: B.binary64 })
 * pipe(sum, E.map(({ value }) => B.toNumber(value))) // => E.right(1 / 201)
 */
export const alternatingBinomialSum: Dual<
  RealFunction<number>,
  BinomialSumOptions,
  Outcome
> = fallible2((f, options) => {
  const { n, from = 0 } = options
  const wanted = checkContext(options.context).precision
  checkSetting('n', n, 0, 100_000)
  checkSetting('from', from, 0, n)
  return metered(
    f,
    { ...options, maxCalls: options.maxCalls ?? 5 * (n + 1) },
    String,
    ({ call, estimate, note, allowance }: Meter<number>) => {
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
        note(() => estimate(sum, error))
        if (tries === 5 || B.lte(error, B.max(shift(B.abs(sum), -wanted - 8), allowance(sum))))
          return right(estimate(sum, error))
      }
    },
  )
})
