import type { NoConvergence, NumericError } from '@exact-ts/core'
import { failure, outOfDomain } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { dyadic, topOf } from '@exact-ts/float/internal'
import type { Either } from 'fp-ts/lib/Either.js'
import type { Tolerance } from './tolerance/Tolerance.js'

/** A function to be studied. It should compute with the context that it is handed, which has guard bits. */
export type RealFunction<X = B.Float> = (x: X, context: B.Context) => B.Float

/** The precision that a method aims at, and the work that it may spend. */
export interface Settings {
  /** The precision that is wanted, and how the result is rounded. */
  readonly context: B.Context
  /** Past this many calls of the function the answer is `NoConvergence`. By default 10,000 and 200 more for each bit, and four times that for an integral or a pattern search. */
  readonly maxCalls?: number
  /**
   * The error that will do; by default the method aims at the last place. An answer whose error is
   * past it is `NoConvergence`. Where the value cannot be told from zero, it is taken at 1.
   */
  readonly tolerance?: Tolerance
}

/** The settings of a method that works between two bounds. */
export interface Interval extends Settings {
  readonly low: B.Float
  readonly high: B.Float
}

/** An approximate answer, and how good it seems to be. */
export interface Estimate<X = B.Float> {
  readonly value: X
  /** An estimate of the distance to the true value, not a proof: a function can hide anything between its samples. */
  readonly error: B.Float
  readonly calls: number
}

/** A `NoConvergence` that tells how far the method came. */
export interface Unsettled<R = Estimate> extends NoConvergence {
  /** The best estimate so far, if there is one. Its error is infinite where nothing supports it. */
  readonly best?: R
}

/** What a solver gives. */
export type Outcome<R = Estimate> = Either<Exclude<NumericError, NoConvergence> | Unsettled<R>, R>

export const noConvergence = failure('NoConvergence')

/** Arithmetic in one context, so that a formula reads as one. */
export interface Arithmetic {
  readonly context: B.Context
  readonly add: (x: B.Float, y: B.Float) => B.Float
  readonly sub: (x: B.Float, y: B.Float) => B.Float
  readonly mul: (x: B.Float, y: B.Float) => B.Float
  readonly div: (x: B.Float, y: B.Float) => B.Float
  /** x · 2^k. */
  readonly shift: (x: B.Float, k: number) => B.Float
  readonly distance: (x: B.Float, y: B.Float) => B.Float
}

export const arithmeticAt = (precision: number): Arithmetic => {
  const context = B.context({ precision })
  return {
    context,
    add: (x, y) => B.add(x, y, context),
    sub: (x, y) => B.sub(x, y, context),
    mul: (x, y) => B.mul(x, y, context),
    div: (x, y) => B.div(x, y, context),
    shift: (x, k) => B.ldexp(x, k, context),
    distance: (x, y) => B.abs(B.sub(x, y, context)),
  }
}

export const show = (x: B.Float): string => B.toPrecision(x, 10, 'halfEven')

/** The least k with |x| < 2^k; 0 where there is none. */
export const sizeOf = (x: B.Float): number => (B.isFinite(x) && !B.isZero(x) ? topOf(x) : 0)

/** The number with the fewest bits from `low` to `high`: where a kink or a pole most likely is. */
export const shortestBetween = (low: B.Float, high: B.Float): B.Float => {
  if (B.lte(low, 0n) && B.gte(high, 0n)) return B.zero
  if (B.isNegative(low)) return B.negate(shortestBetween(B.negate(high), B.negate(low)))
  const cutTo = (precision: number): B.Float =>
    precision === 1
      ? dyadic(1n, sizeOf(high) - 1)
      : B.round(high, B.context({ precision, rounding: 'floor' }))
  let [few, enough] = [0, (high as B.Finite).precision]
  while (enough - few > 1) {
    const bits = (few + enough) >> 1
    if (B.gte(cutTo(bits), low)) enough = bits
    else few = bits
  }
  return cutTo(enough)
}

export const withFiniteInterval = <R>(
  { low, high }: Interval,
  body: () => Outcome<R>,
): Outcome<R> =>
  B.isFinite(low) && B.isFinite(high)
    ? body()
    : outOfDomain(`the interval from ${show(low)} to ${show(high)} is not finite`)

/** How near to x a search should come: within its last bit. */
export const closeEnough = ({ shift }: Arithmetic, x: B.Float, precision: number): B.Float =>
  shift(B.abs(x), -precision - 4)

/** How near to zero, which has no last bit, a search should come: far below both the width and 1. */
export const nearZero = ({ shift }: Arithmetic, width: B.Float, precision: number): B.Float =>
  shift(B.min(width, B.one), -3 * precision)

/** A place whose exponent is within this is of ordinary size. */
const ORDINARY_BITS = 16

/** A formula may lose up to this power of a tiny or huge place, as sin x - x + x³/6 loses the fourth. */
const LOST_ORDER = 4
const MAX_LOST_BITS = 4096

/** The bits that confirm what was found at x with so many: twice as many, and those that its size may cost. */
export const confirmingBits = (bits: number, x: B.Float): number =>
  2 * bits + Math.min(MAX_LOST_BITS, LOST_ORDER * Math.max(0, Math.abs(sizeOf(x)) - ORDINARY_BITS))

/** A result is checked with twice the bits, and if that moves it, sought again with them: this many searches in all. */
export const MAX_SEARCHES = 3
