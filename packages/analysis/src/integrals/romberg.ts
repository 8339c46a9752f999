import { outOfDomain } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { type Arithmetic, noConvergence, show, sizeOf } from '../Estimate.js'
import { type Sample, largestOf, stop } from '../meter.js'
import { hiddenPeak } from './features.js'
import { type Integrand, oddParts } from './integrand.js'
import type { Panel } from './panels.js'

// At level L a panel has 2^L steps.

/** Sums on fewer nodes may agree by chance. */
const MIN_LEVEL = 5

/** From here on a panel may be halved, as its quarters have errors to compare. */
const CUTTING_LEVEL = 7

/** An integral is taken to be zero only after so fine a search for anything else. */
const EMPTY_LEVEL = 12

/** Each extrapolation of a smooth function gains at least this many bits. */
const SMOOTH_GAIN = 5

/** The value at a place, not a whole number, of the polynomial through the `count` nearest of values at 0, 1, 2 and so on. */
const interpolated = (
  { add, sub, mul, div }: Arithmetic,
  values: ReadonlyArray<B.Float>,
  place: B.Float,
  count: number,
): B.Float => {
  const first = Math.max(
    0,
    Math.min(Math.ceil(B.toNumber(place) - count / 2), values.length - count),
  )
  let [top, bottom, binomial]: [B.Float, B.Float, bigint] = [B.zero, B.zero, 1n]
  for (let k = 0; k < count; k++) {
    const weight = div(B.fromInteger(binomial), sub(place, B.fromNumber(first + k)))
    ;[top, bottom] = [add(top, mul(weight, values[first + k])), add(bottom, weight)]
    binomial = (binomial * BigInt(k + 1 - count)) / BigInt(k + 1)
  }
  return div(top, bottom)
}

/** The function, or its limit where it has a removable singularity. `sides` are those that lie inside the interval. */
const valueAt = (f: Integrand, x: B.Float, step: B.Float, sides: ReadonlyArray<number>): Sample => {
  const { context, distance, shift, mul } = f.math
  const found = f.at(x, Math.max(0, sizeOf(x) - sizeOf(step)))
  if (B.isFinite(found.y)) return found
  if (!B.isNaN(found.y))
    stop(outOfDomain(`the function is infinite at ${show(x)}; integrate allows a singularity`))
  const scale = B.min(step, B.one)
  const beside = sides.flatMap((side) =>
    [1, 2].map((k) => {
      const bits = k * context.precision + Math.max(0, sizeOf(x)) - sizeOf(scale)
      const offset = mul(B.fromNumber(side), shift(scale, -k * context.precision))
      return f.at(B.add(x, offset, B.withExtraPrecision(context, bits)), 4 * bits)
    }),
  )
  const size = largestOf([
    beside[1].y,
    f.near(B.fma(B.fromNumber(sides[0] / 2), step, x, context), step),
  ])
  return B.isFinite(size) &&
    beside.every(({ y }) => B.lte(distance(y, beside[1].y), shift(size, -f.precision - 8)))
    ? beside[1]
    : stop(outOfDomain(`the function is NaN at ${show(x)}`))
}

/** The last entry of Romberg's table for values across a width, with its error. */
const extrapolate = (
  { math, precision }: Integrand,
  values: ReadonlyArray<B.Float>,
  width: B.Float,
): Pick<Panel, 'area' | 'bulk' | 'error'> => {
  const { context, add, sub, mul, div, shift, distance } = math
  const steps = values.length - 1
  const trapezoid = (ys: ReadonlyArray<B.Float>, stride: number): B.Float => {
    const inner = ys.filter((_, k) => k % stride === 0 && k % steps !== 0)
    const sum = B.sum([shift(ys[0], -1), ...inner, shift(ys[steps], -1)], context)
    return mul(mul(sum, B.fromNumber(stride / steps)), width)
  }
  let row: B.Float[] = []
  const changes: B.Float[] = []
  for (let stride = steps; stride >= 1; stride /= 2) {
    const next = [trapezoid(values, stride)]
    row.forEach((older, k) =>
      next.push(add(next[k], div(sub(next[k], older), B.fromInteger(4n ** BigInt(k + 1) - 1n)))),
    )
    if (row.length > 0) changes.unshift(distance(next[row.length], row[row.length - 1]))
    row = next
  }
  const bulk = trapezoid(values.map(B.abs), 1)
  const [last = B.infinity, before = B.infinity, earlier = B.infinity] = changes
  const isSmooth =
    B.lte(last, shift(before, -SMOOTH_GAIN)) && B.lte(before, shift(earlier, -SMOOTH_GAIN))
  const isNoise = B.lte(before, shift(bulk, -precision))
  const error = isNoise
    ? last
    : isSmooth
      ? B.max(last, shift(div(mul(before, before), earlier), -SMOOTH_GAIN))
      : shift(B.max(last, before), 2)
  return { area: row[row.length - 1], bulk, error: B.isNaN(error) ? last : error }
}

const panelOf = (
  f: Integrand,
  low: B.Float,
  width: B.Float,
  grid: ReadonlyArray<Sample>,
): Panel => {
  const { context, mul, shift, distance } = f.math
  const steps = grid.length - 1
  const level = 31 - Math.clz32(steps)
  const step = shift(width, -level)
  const fine = B.withExtraPrecision(context, Math.max(0, sizeOf(low) - sizeOf(step)))
  const placeOf = (k: B.Float): B.Float => B.fma(step, k, low, fine)
  const values = grid.map(({ y }) => y)
  const sums = extrapolate(f, values, width)

  const finer = (): Panel[] => {
    const between = (k: number): Sample => valueAt(f, placeOf(B.fromNumber(k + 0.5)), step, [1, -1])
    return [
      panelOf(
        f,
        low,
        width,
        grid.flatMap((y, k) => (k < steps ? [y, between(k)] : [y])),
      ),
    ]
  }
  /** Whether one quarter has twice as many good bits as another: then the same step does not suit all. */
  const isUneven = (): boolean => {
    const bits = [0, 1, 2, 3].map((k) => {
      const quarter = values.slice((k * steps) / 4, ((k + 1) * steps) / 4 + 1)
      const { error } = extrapolate(f, quarter, shift(width, -2))
      return B.isZero(error) ? Infinity : sizeOf(sums.bulk) - sizeOf(error)
    })
    return Math.min(...bits) < Infinity && Math.max(...bits) > 2 * Math.min(...bits) + 8
  }
  const refine = (): Panel[] => {
    if (level < CUTTING_LEVEL || !isUneven()) return finer()
    if (!B.isZero(low) && fine.precision > 3 * context.precision)
      stop(
        noConvergence(
          `the function is too rough near ${show(low)}; integrate allows a singularity`,
        ),
      )
    return [0, steps / 2].map((k) =>
      panelOf(f, placeOf(B.fromNumber(k)), shift(width, -1), grid.slice(k, k + steps / 2 + 1)),
    )
  }
  /** An even grid can keep step with a wave, so it must also predict the function at places off it. */
  const misfit = (): B.Float =>
    largestOf(
      oddParts(f.math).map((part) => {
        const k = shift(part, level)
        const { y } = valueAt(f, placeOf(k), step, [1, -1])
        return mul(distance(interpolated(f.math, values, k, 2 * level + 8), y), width)
      }),
    )
  const panel = {
    ...sums,
    isSparse: level < MIN_LEVEL,
    isLost: grid.some(({ isLost }) => isLost),
    refine,
  }
  return {
    ...panel,
    audit: (goal) => {
      if (B.isZero(goal) && level < EMPTY_LEVEL) return finer()
      const points = values.map((y, k) => ({ x: placeOf(B.fromNumber(k)), y }))
      const [start, end] = [points[0], points[steps]].map(({ x }) => ({ x, y: B.zero }))
      if (hiddenPeak(f, [start, start, ...points, end, end], goal)) return refine()
      const unseen = misfit()
      const isNoise = B.lte(unseen, shift(mul(sums.bulk, f.noise()), 2))
      return isNoise ? undefined : [{ ...panel, error: f.math.add(sums.error, unseen) }]
    },
  }
}

/** Romberg's rule on a finite span. */
export const rombergRule = (f: Integrand, [low, high]: readonly [B.Float, B.Float]): Panel[] => {
  const width = f.math.sub(high, low)
  if (!B.isFinite(width)) stop(outOfDomain('the width is past the range of a float'))
  return [panelOf(f, low, width, [valueAt(f, low, width, [1]), valueAt(f, high, width, [-1])])]
}
