import { type Dual, MAX_PRECISION, type RoundingMode } from '@exact-ts/core'
import { type Recorder, checkSetting, fallible2, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { INEXACT, checkContext } from '@exact-ts/float/internal'
import { type Outcome, type Settings, arithmeticAt, noConvergence, show } from './Estimate.js'
import { type Meter, largestOf, metered } from './meter.js'

/** How far the working precision may be raised. */
export interface PrecisionOptions extends Settings {
  /** The most bits to try. By default 64 times the precision, and at least 16,384. */
  readonly maxPrecision?: number
}

/** A result is confirmed with this many bits at least, and this many for each of its roundings. */
const CONFIRMING_BITS = 2048
const BITS_A_ROUNDING = 16

/** Ends a run whose loop the directed roundings keep from ending. */
class Runaway extends Error {}

/** One run of the computation: how to round at each step, and how many steps to allow. */
interface Plan {
  readonly roundingAt: (step: number) => RoundingMode
  readonly maxSteps: number
}

const NEAREST: Plan = { roundingAt: () => 'halfEven', maxSteps: Infinity }

/**
 * All roundings down, all up, and each way by each bit of the step's number. So any two roundings go
 * opposite ways in some run, and errors that cancel when all go one way are seen.
 */
const disturbances = (steps: number): Plan[] =>
  Array.from({ length: 33 - Math.clz32(steps) }, (_, bit) =>
    [0, 1].map((way) => ({
      roundingAt: (step: number): RoundingMode =>
        (((2 * step) >> bit) & 1) === way ? 'floor' : 'ceil',
      maxSteps: 4 * steps + 1000,
    })),
  ).flatMap((pair, bit) => (bit < 3 ? pair : [pair[bit % 2]]))

interface Run {
  readonly value: B.Float
  readonly isExact: boolean
  readonly steps: number
}

const runWith = (
  compute: (context: B.Context) => B.Float,
  base: B.Context,
  plan: Plan,
): Run | undefined => {
  let steps = 0
  let lastRounding: Recorder['lastRounding'] = 0
  // An operation reports to the recorder when it is done, which is the only sight that we get of it.
  // The mode must not change sooner: one that rounds the two ends of an interval would never see them agree.
  const recorder: Recorder = {
    raised: 0,
    get lastRounding(): Recorder['lastRounding'] {
      return lastRounding
    },
    set lastRounding(side: Recorder['lastRounding']) {
      lastRounding = side
      if (++steps > plan.maxSteps) throw new Runaway()
    },
  }
  try {
    const value = compute({
      ...base,
      recorder,
      get rounding(): RoundingMode {
        return plan.roundingAt(steps)
      },
    })
    return { value, isExact: (recorder.raised & INEXACT) === 0, steps }
  } catch (thrown) {
    if (thrown instanceof Runaway) return undefined
    throw thrown
  }
}

/**
 * Repeats a computation at rising precision until it settles, or else gives `NoConvergence`. It has
 * settled when it agrees with the last precision, with runs that round up, down and both ways in turn,
 * and with a run at far more bits: 16 for each rounding and at least 2,048, up to `maxPrecision`. The
 * error is 0 only if nothing was rounded.
 *
 * That is strong evidence and no proof. For a proof, write the formula with `exact-ts/real`.
 *
 * @example
 * const tiny = B.fromNumber(1e-300)
 * const difference = autoPrecision((c) => B.sub(B.add(B.one, tiny, c), B.one, c), { context: B.binary64 })
 * pipe(difference, E.map(({ value }) => value)) // => E.right(tiny)
 */
export const autoPrecision: Dual<(context: B.Context) => B.Float, PrecisionOptions, Outcome> =
  fallible2((compute, options) => {
    const wanted = checkContext(options.context).precision
    const { maxPrecision = Math.min(MAX_PRECISION, Math.max(64 * wanted, 16_384)) } = options
    checkSetting('maxPrecision', maxPrecision, 2, MAX_PRECISION)
    let last: Run | undefined
    const counted = (plan: Plan, context: B.Context): B.Float => {
      last = runWith(compute, context, plan)
      // A NaN may come of too few bits, so it must not end the search.
      return last === undefined || B.isNaN(last.value) ? B.zero : last.value
    }
    return metered(counted, options, String, ({ call, estimate, allowance, note }: Meter<Plan>) => {
      const run = (precision: number, plan: Plan): Run | undefined => {
        call(plan, B.context({ precision }))
        return last
      }
      let previous: B.Float = B.nan
      let wasExact = false
      for (let precision = wanted + 32; precision <= maxPrecision;) {
        const { distance, shift } = arithmeticAt(precision)
        const { value, isExact, steps } = run(precision, NEAREST) as Run
        if (B.isFinite(value)) note(() => estimate(value, B.infinity))
        if (isExact && B.isFinite(value) && B.equals(value, previous))
          return right(estimate(value, B.zero))
        const limit = B.max(shift(B.abs(value), -wanted - 8), shift(allowance(value), -1))
        const gaps = [distance(value, previous), shift(B.abs(value), -precision)]
        const agrees = (other: B.Float): boolean =>
          B.lte(gaps[gaps.push(distance(value, other)) - 1], limit)
        const far = Math.min(
          maxPrecision,
          Math.max(4 * precision, CONFIRMING_BITS, BITS_A_ROUNDING * steps),
        )
        // Exact work is confirmed by the next precision. Two such runs that differ have rounded in a context of their own.
        const isSettled =
          (!isExact || wasExact) &&
          B.isFinite(value) &&
          agrees(previous) &&
          disturbances(steps).every((plan) => agrees(run(precision, plan)?.value ?? value)) &&
          agrees((run(far, NEAREST) as Run).value)
        // A zero from inexact work has no last place to be right in.
        const error = B.max(shift(largestOf(gaps), 1), B.isZero(value) ? limit : B.zero)
        if (isSettled && !B.isZero(error)) return right(estimate(value, error))
        ;[previous, wasExact] = [value, isExact]
        // The last try is at the limit itself.
        precision = precision < maxPrecision ? Math.min(2 * precision, maxPrecision) : Infinity
      }
      return noConvergence(
        B.isFinite(previous) || maxPrecision < wanted + 32
          ? `the result had not settled at ${maxPrecision} bits; raise maxPrecision, or write the formula with exact-ts/real`
          : `the result is still ${show(previous)} at ${maxPrecision} bits; the formula may have no finite value`,
      )
    })
  })
