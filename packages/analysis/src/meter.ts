import { type Result, checkSetting, outOfDomain } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { checkContext, checkFloat } from '@exact-ts/float/internal'
import {
  type Estimate,
  type Outcome,
  type RealFunction,
  type Settings,
  noConvergence,
  show,
} from './Estimate.js'
import { type Tolerance, checkTolerance, describe } from './tolerance/Tolerance.js'
import { widthBeside } from './tolerance/width.js'

// What all solvers share: the count of calls, the tolerance, and the best estimate so far.

/** Carries a `Left` out of the depths of a method. */
class Stopped extends Error {
  constructor(readonly result: Result<never>) {
    super()
  }
}

/** Ends the method that is running. */
export const stop = (result: Result<never>): never => {
  throw new Stopped(result)
}

export interface Sample {
  readonly y: B.Float
  /** Whether y is a zero that came with `underflow`, and so may stand for any tiny number. */
  readonly isLost: boolean
  /** Whether nothing was rounded in the context that the function was handed. */
  readonly isExact: boolean
  /** Whether an operation in that context had no answer, with no overflow or underflow to blame. */
  readonly isUndefined: boolean
}

export interface Meter<X, R = Estimate> {
  /** The function, counted. It ends the method at the cap, or on a NaN. */
  readonly call: RealFunction<X>
  /** `call`, with what its flags say. */
  readonly sample: (x: X, context: B.Context) => Sample
  /** `sample` at a point where the function need not be defined. */
  readonly attempt: (x: X, context: B.Context) => Sample
  /** `attempt`, where a NaN gives nothing. */
  readonly probe: (x: X, context: B.Context) => Sample | undefined
  /** The value, rounded, with the rounding added to its error. */
  readonly estimate: (value: B.Float, error: B.Float) => Estimate
  /** The error that the tolerance leaves to the method at a value, beside the rounding. Zero if there is none. */
  readonly allowance: (value: B.Float) => B.Float
  /** Tells the best estimate so far, for a `NoConvergence` to carry. */
  readonly note: (best: () => R) => void
  readonly calls: () => number
}

/** The cap on calls where the settings have none. */
export const usualCalls = (context: B.Context): number =>
  10_000 + 200 * checkContext(context).precision

/** The settings of a method that may need several times the usual calls. */
export const generous = <S extends Settings>(settings: S): S => ({
  ...settings,
  maxCalls: settings.maxCalls ?? 4 * usualCalls(settings.context),
})

const widthOf = (tolerance: Tolerance, value: B.Float): B.Float => {
  if (!B.isFinite(value)) return B.zero
  const { top, bottom } = widthBeside(tolerance, { top: value, bottom: B.one })
  return B.div(top, bottom, B.context({ precision: 64, rounding: 'trunc' }))
}

export const largestOf = (xs: ReadonlyArray<B.Float>): B.Float =>
  xs.reduce((largest, x) => B.max(largest, B.abs(x)), B.zero)

type Found = Estimate<B.Float | ReadonlyArray<B.Float>>

/** The refusal of an answer whose error is past the tolerance. A point counts by its largest coordinate. */
const shortfall = ({ value, error }: Found, tolerance: Tolerance): Result<never> | undefined => {
  const size = largestOf([value].flat())
  return B.lte(error, widthOf(tolerance, B.isFinite(size) && B.lte(size, error) ? B.one : size))
    ? undefined
    : noConvergence(
        `the error is ${show(error)}, and the result was wanted ${describe(tolerance)}; raise the precision or widen the tolerance`,
      )
}

export const metered = <X, R extends Found>(
  f: RealFunction<X>,
  { context, maxCalls = usualCalls(context), tolerance }: Settings,
  name: (x: X) => string,
  method: (meter: Meter<X, R>) => Outcome<R>,
): Outcome<R> => {
  checkContext(context)
  checkSetting('maxCalls', maxCalls, 0, Number.MAX_SAFE_INTEGER)
  if (tolerance !== undefined) checkTolerance(tolerance)
  const up = B.context({ precision: 24, rounding: 'expand' })
  let calls = 0
  let best: (() => R) | undefined
  const counted: RealFunction<X> = (x, working) => {
    if (calls === maxCalls)
      stop(noConvergence(`the result had not settled after ${maxCalls} calls`))
    calls++
    return checkFloat(f(x, working))
  }
  const call: RealFunction<X> = (x, working) => {
    const y = counted(x, working)
    return B.isNaN(y) ? stop(outOfDomain(`the function is NaN at ${name(x)}`)) : y
  }
  const tracked =
    (g: RealFunction<X>) =>
    (x: X, working: B.Context): Sample => {
      const { value: y, flags } = B.track(working, (c) => g(x, c))
      return {
        y,
        isLost: B.isZero(y) && flags.underflow,
        isExact: !flags.inexact,
        isUndefined: (flags.invalid || flags.divisionByZero) && !flags.overflow && !flags.underflow,
      }
    }
  const meter: Meter<X, R> = {
    call,
    sample: tracked(call),
    attempt: tracked(counted),
    probe: (x, working) => {
      const found = meter.attempt(x, working)
      return B.isNaN(found.y) ? undefined : found
    },
    estimate: (exact, error) => {
      const value = B.round(exact, context)
      const total = B.add(error, B.abs(B.sub(value, exact, up)), up)
      return { value, error: B.isNaN(total) ? B.infinity : total, calls }
    },
    allowance: (value) => {
      if (tolerance === undefined || !B.isFinite(value)) return B.zero
      const left = B.sub(widthOf(tolerance, value), B.ulp(value, context), up)
      return B.gt(left, 0n) ? B.ldexp(left, -1, up) : B.zero
    },
    note: (found) => void (best = found),
    calls: () => calls,
  }
  const run = (): Outcome<R> => {
    try {
      const result = method(meter)
      if (result._tag === 'Left' || tolerance === undefined) return result
      best = () => result.right
      return shortfall(result.right, tolerance) ?? result
    } catch (thrown) {
      if (thrown instanceof Stopped) return thrown.result
      throw thrown
    }
  }
  const result = run()
  return result._tag === 'Left' && result.left._tag === 'NoConvergence' && best !== undefined
    ? { _tag: 'Left', left: { ...result.left, best: best() } }
    : result
}
