import * as B from '@exact-ts/float'
import { type Arithmetic, arithmeticAt, sizeOf } from '../Estimate.js'
import { type Meter, type Sample, largestOf } from '../meter.js'

/** The bits past the precision at which the integrand is called, so that its rounding is not taken for a feature. */
const GUARD_BITS = 32

/** The guard bits grow fourfold at most so many times, for a function that cancels. */
const MAX_RAISES = 3

/** So many different values, all of them short, tell a function that keeps no guard bits. */
const TELLING_VALUES = 48

/** A function under an integral. */
export interface Integrand {
  /** The bits that are wanted of the integral. */
  readonly precision: number
  readonly math: Arithmetic
  /** The function, with so many bits beyond the working ones. It may be NaN or infinite. */
  readonly at: (x: B.Float, extraBits: number) => Sample
  /** The function, with the bits to tell x from its neighbours at a distance. */
  readonly near: (x: B.Float, distance: B.Float) => B.Float
  /** The relative error of the values so far. It is large for a function that keeps no guard bits. */
  readonly noise: () => B.Float
}

/** The extra bits with which the function agrees, at a few places, with itself at far more. */
const bitsLost = (
  meter: Meter<B.Float>,
  precision: number,
  places: ReadonlyArray<B.Float>,
): number => {
  const { distance, shift } = arithmeticAt(precision + GUARD_BITS)
  const valuesWith = (extra: number): B.Float[] =>
    places.map((x) => meter.attempt(x, B.context({ precision: precision + GUARD_BITS + extra })).y)
  for (let [extra, values, raises] = [0, valuesWith(0), 0]; raises <= MAX_RAISES; raises++) {
    const more = Math.max(4 * extra, 256)
    const finer = valuesWith(more)
    const limit = shift(largestOf(finer.filter(B.isFinite)), -precision - GUARD_BITS + 12)
    if (!values.some((y, i) => B.gt(distance(y, finer[i]), limit))) return extra
    ;[extra, values] = [more, finer]
  }
  return 0
}

/** The function, with as many guard bits as it needs at some typical places. */
export const integrandOf = (
  meter: Meter<B.Float>,
  precision: number,
  places: ReadonlyArray<B.Float>,
): Integrand => {
  const math = arithmeticAt(precision + GUARD_BITS)
  const working = math.context.precision + bitsLost(meter, precision, places)
  const seen = new Set<bigint>()
  let longest = 0
  const at: Integrand['at'] = (x, extraBits) => {
    const found = meter.attempt(x, B.context({ precision: working + extraBits }))
    if (B.isFinite(found.y)) {
      longest = Math.max(longest, found.y.precision)
      if (seen.size < TELLING_VALUES) seen.add(found.y.significand)
    }
    return found
  }
  return {
    precision,
    math,
    at,
    near: (x, distance) => at(x, 2 * Math.max(0, sizeOf(x) - sizeOf(distance))).y,
    noise: () =>
      math.shift(
        B.one,
        Math.max(14 - math.context.precision, seen.size < TELLING_VALUES ? -Infinity : 2 - longest),
      ),
  }
}

/** Parts of an interval that no grid or symmetry is likely to meet. */
export const oddParts = ({ context }: Arithmetic): B.Float[] =>
  [0.07, 0.3, 0.6].map((square) => B.sqrt(B.fromNumber(square), context))
