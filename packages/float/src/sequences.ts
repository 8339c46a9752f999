import * as Ball from '@exact-ts/ball'
import { type Dual, dual } from '@exact-ts/core'
import {
  type Result,
  allOrNothing,
  checkSetting,
  fallible,
  guard,
  outOfDomain,
  restartable,
  right,
} from '@exact-ts/core/internal'
import { asBigInt } from '@exact-ts/integer/internal'
import { div, fma } from './arithmetic/basic.js'
import { dot, sum } from './arithmetic/collections.js'
import { times } from './arithmetic/dyadic.js'
import { settle } from './settle.js'
import { isFinite, isZero } from './classify.js'
import { type Context, checkContext, working } from './Context.js'
import { type Float, checkFloat, dyadic, fromInteger, negated } from './Float.js'
import { orNaN, tooLarge } from './flags.js'
import { round } from './round.js'

/** `valueAt(0)`, `valueAt(1)` and so on, until it gives nothing. */
function* valuesOf(valueAt: (k: bigint) => Float | undefined): Generator<Float> {
  for (let k = 0n, value; (value = valueAt(k)) !== undefined; k++) yield value
}

/**
 * `start + k * step` for k from 0, each rounded once, while the true value has not passed `end`.
 * `OutOfDomain` unless all three are finite and the step is not zero.
 */
export const range = fallible(
  (start: Float, end: Float, step: Float, context: Context): Result<Iterable<Float>> => {
    checkFloat(start)
    checkFloat(end)
    checkFloat(step)
    checkContext(context)
    if (!isFinite(start) || !isFinite(end) || !isFinite(step) || isZero(step))
      return outOfDomain('a range needs finite bounds and a finite step that is not zero')
    const overshoot = allOrNothing((k: bigint) =>
      sum([start, times(step, fromInteger(k)), negated(end)], working(2, 'expand')),
    )
    const valueAt = (k: bigint): Float | undefined => {
      const past = overshoot(k)
      const hasPassed = !isZero(past) && past.sign === step.sign
      return hasPassed ? undefined : fma(step, fromInteger(k), start, context)
    }
    return right(restartable(() => valuesOf(valueAt)))
  },
)

/**
 * `count` evenly spaced values from `start` to `end`, each rounded once. A single one is `start`.
 *
 * @example
 * [...B.linspace(B.zero, B.one, 11, B.binary64)].map(B.toNumber)[3] // => 0.3
 */
export const linspace = (
  start: Float,
  end: Float,
  count: number,
  context: Context,
): Iterable<Float> => {
  checkFloat(start)
  checkFloat(end)
  checkContext(context)
  checkSetting('count', count, 0, Number.MAX_SAFE_INTEGER)
  const gaps = BigInt(count - 1)
  // Rounded to odd this wide, the numerator stays on its side of every tie times the divisor.
  const wide = { ...working(context.precision + 60, 'zeroFiveUp'), emax: Infinity }
  const between = orNaN<[bigint]>((k) =>
    div(
      dot([start, end], [fromInteger(gaps - k), fromInteger(k)], wide),
      fromInteger(gaps),
      context,
    ),
  )
  const valueAt = (k: bigint): Float | undefined => {
    if (k > gaps) return undefined
    return k === 0n || k === gaps ? round(k === 0n ? start : end, context) : between(k, context)
  }
  return restartable(() => valuesOf(valueAt))
}

/** A random value, and the seed for the next. */
export type Draw = readonly [value: Float, seed: bigint]

/** SplitMix64. It is not for cryptography. */
const randomBits = (seed: bigint, bits: number): readonly [bigint, bigint] => {
  let hex = '0x'
  for (let done = 0; done < bits; done += 64) {
    seed = BigInt.asUintN(64, seed + 0x9e3779b97f4a7c15n)
    let z = BigInt.asUintN(64, (seed ^ (seed >> 30n)) * 0xbf58476d1ce4e5b9n)
    z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn)
    hex += (z ^ (z >> 31n)).toString(16).padStart(16, '0')
  }
  return [BigInt(hex) >> BigInt(-bits & 63), seed]
}

/**
 * A multiple of 2^-precision from 0 up to 1, each as likely. The low 64 bits of the seed count, and
 * the same seed always gives the same value.
 *
 * @example
 * B.toNumber(B.randomUniform(0n, B.binary64)[0]) // => Number(0xe220a8397b1dcdafn >> 11n) / 2 ** 53
 */
export const randomUniform: Dual<bigint, Context, Draw> = dual(
  guard(
    (seed, context) => {
      seed = asBigInt(seed)
      checkContext(context)
      const [bits, next] = randomBits(seed, context.precision)
      return [round(dyadic(bits, -context.precision), context), next]
    },
    ([seed, context]) => [tooLarge(context), seed],
  ),
)

/** A value from the standard normal distribution, by the Box-Muller transform. */
export const randomNormal: Dual<bigint, Context, Draw> = dual(
  guard(
    (seed, context) => {
      seed = asBigInt(seed)
      checkContext(context)
      const length = context.precision + 64
      const [first, middle] = randomBits(seed, length)
      const [second, next] = randomBits(middle, length)
      const [u, v] = [first, second].map((bits) => dyadic(bits | 1n, -length))
      const value = settle(context, [u, v], (w) => {
        const radius = Ball.sqrt(Ball.shift(Ball.negate(Ball.logRelative(Ball.of(u), w)), 1), w)
        return Ball.mul(radius, Ball.cosSin(Ball.mul(Ball.of(v), Ball.pi(w), w), w)[0], w)
      })
      return [value, next]
    },
    ([seed, context]) => [tooLarge(context), seed],
  ),
)
