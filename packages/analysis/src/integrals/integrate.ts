import type { Dual } from '@exact-ts/core'
import { type Result, fallible2, outOfDomain, right, twoTo } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { topOf } from '@exact-ts/float/internal'
import {
  type Arithmetic,
  type Estimate,
  type Interval,
  type RealFunction,
  arithmeticAt,
  metered,
  noConvergence,
  show,
  withFiniteInterval,
} from '../Estimate.js'

const GUARD_BITS = 32

/** Sums on so few nodes may agree by chance. */
const MIN_LEVELS = 4

/** The most bits that are added near an end at zero. */
const MAX_ZERO_BITS = 2 ** 15

const underflowed = (): Result<never> =>
  noConvergence('the function is zero at every sample, and at some only by underflow')

/** A node, as an offset from a point so that no bit of it is lost, and its weight over du/dt. */
type Node = readonly [origin: B.Float, offset: B.Float, weight: B.Float]

/** The substitution x(u) for an interval, as a function of e^u, where u = π/2 · sinh t. */
const substitution = (
  { add, sub, mul, div, shift }: Arithmetic,
  low: B.Float,
  high: B.Float,
  f: (x: B.Float) => B.Float,
): ((grown: B.Float) => Node) => {
  if (B.isInfinite(low) && B.isInfinite(high))
    return (g) => [B.zero, shift(sub(g, div(B.one, g)), -1), shift(add(g, div(B.one, g)), -1)]
  if (B.isInfinite(low) || B.isInfinite(high)) {
    const [end, direction] = B.isInfinite(high) ? [low, B.one] : [high, B.negate(B.one)]
    // A tail that starts far out falls on the scale of 1 or of its start: whichever holds more area.
    const area = (offset: B.Float): B.Float => B.abs(mul(f(add(end, offset)), offset))
    const unit =
      B.gt(mul(end, direction), 16n) && B.gt(area(end), area(direction)) ? end : direction
    return (g) => [end, mul(unit, g), mul(B.abs(unit), g)]
  }
  const width = sub(high, low)
  return (g) => {
    const isUpper = B.gt(g, B.one)
    const squared = isUpper ? div(B.one, mul(g, g)) : mul(g, g)
    const offset = div(mul(width, squared), add(B.one, squared))
    return [
      isUpper ? high : low,
      isUpper ? B.negate(offset) : offset,
      shift(div(offset, add(B.one, squared)), 1),
    ]
  }
}

/** The sum of the terms at t = first, first + stride, and so on outward; nothing if they do not die away. */
const outward = (
  term: (t: number) => B.Float,
  first: number,
  stride: number,
  lastT: number,
  isNegligible: (y: B.Float) => boolean,
): B.Float[] | undefined => {
  const terms: B.Float[] = []
  for (let [t, quiet] = [first, 0]; quiet < 2; t += stride) {
    if (Math.abs(t) > lastT) return quiet > 0 ? terms : undefined
    terms.push(term(t))
    quiet = Math.abs(t) > 2.5 && isNegligible(terms[terms.length - 1]) ? quiet + 1 : 0
  }
  return terms
}

/**
 * The integral, by the tanh-sinh rule. Either end may be infinite, and the function may be singular at
 * an end: near one it is handed more bits, so that the distance to the end is kept. It must be smooth
 * inside. The error is held below the last bit of the integral of its magnitude.
 *
 * The added bits cover a cancellation of the second order, as in 1 - cos x at 0. `NoConvergence` if
 * underflow leaves every sample zero; a narrow peak that no sample meets is otherwise missed.
 *
 * @example
 * const area = integrate((x, c) => B.exp(B.negate(B.square(x, c)), c), { low: B.negativeInfinity, high: B.infinity, context: B.binary64 })
 * pipe(area, E.map(({ value }) => value)) // => E.right(B.sqrt(B.pi(B.binary128), B.binary64))
 */
export const integrate: Dual<RealFunction, Interval, Result<Estimate>> = fallible2((f, options) =>
  metered(f, options, show, ({ call, sample, estimate }) => {
    if (B.isNaN(options.low) || B.isNaN(options.high))
      return outOfDomain('an end of the interval is NaN')
    if (B.equals(options.low, options.high)) return right(estimate(B.zero, B.zero))
    const { precision } = options.context
    const math = arithmeticAt(precision + GUARD_BITS)
    const { context, add, mul, shift, distance } = math
    const nodeAt = substitution(
      math,
      B.min(options.low, options.high),
      B.max(options.low, options.high),
      (x) => call(x, context),
    )
    const width = distance(options.low, options.high)
    const widthTop = B.isFinite(width) ? Math.max(0, topOf(width)) : 0
    const extraBits = (origin: B.Float, offset: B.Float): number => {
      if (B.isZero(offset) || !B.isFinite(offset) || !B.isFinite(origin)) return 0
      return B.isZero(origin)
        ? Math.min(MAX_ZERO_BITS, 2 * (widthTop - topOf(offset)))
        : 2 * (topOf(origin) - topOf(offset))
    }
    let anyLost = false
    const halfPi = shift(B.pi(context), -1)
    const lastT = Math.ceil(Math.asinh(10 * context.precision))
    let [sum, bulk, previous]: B.Float[] = [B.zero, B.zero, B.nan]
    const term = (t: number): B.Float => {
      const [origin, offset, weight] = nodeAt(
        B.exp(mul(halfPi, B.sinh(B.fromNumber(t), context)), context),
      )
      const near = B.withExtraPrecision(context, Math.max(0, extraBits(origin, offset)))
      const found = sample(B.add(origin, offset, near), near)
      anyLost ||= found.isLost
      const y = mul(mul(found.y, weight), mul(halfPi, B.cosh(B.fromNumber(t), context)))
      bulk = add(bulk, B.abs(y))
      return y
    }
    const isNegligible = (y: B.Float): boolean => B.lte(B.abs(y), shift(bulk, -context.precision))

    for (let level = 0; ; level++) {
      const step = twoTo(-level)
      const stride = level === 0 ? 1 : 2 * step
      const [up, down] = [
        outward(term, level === 0 ? 0 : step, stride, lastT, isNegligible),
        outward(term, -step, -stride, lastT, isNegligible),
      ]
      if (up === undefined || down === undefined || !B.isFinite(bulk))
        return noConvergence(
          'the function is infinite inside the interval, or does not die away at an end',
        )
      sum = B.sum([sum, ...up, ...down], context)
      const area = shift(B.lt(options.low, options.high) ? sum : B.negate(sum), -level)
      const change = distance(area, previous)
      if (level >= MIN_LEVELS && B.lte(change, shift(bulk, -level - precision - 4)))
        return anyLost && B.isZero(bulk)
          ? underflowed()
          : right(estimate(area, add(change, shift(bulk, 8 - level - context.precision))))
      previous = area
    }
  }),
)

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

/**
 * The integral of a smooth function over a finite interval, ends included, by Romberg's method. An
 * even grid can keep step with a wave, so it must also predict the function at three places off it.
 * `NoConvergence` if underflow leaves every sample zero; a narrow peak that no sample meets is
 * otherwise missed.
 */
export const romberg: Dual<RealFunction, Interval, Result<Estimate>> = fallible2((f, options) =>
  withFiniteInterval(options, () =>
    metered(f, options, show, ({ sample, estimate }) => {
      const { low, high } = options
      const { precision } = options.context
      const math = arithmeticAt(precision + GUARD_BITS)
      const { context, add, sub, mul, div, shift, distance } = math
      const width = sub(high, low)
      let anyLost = false
      const at = (x: B.Float): B.Float => {
        const { y, isLost } = sample(x, context)
        anyLost ||= isLost
        return y
      }
      let grid = [low, high].map(at)
      let samples = grid.map((y) => shift(y, -1))
      const misfit = (level: number): B.Float =>
        [0.07, 0.3, 0.6].reduce<B.Float>((worst, square) => {
          const part = B.sqrt(B.fromNumber(square), context)
          const predicted = interpolated(math, grid, shift(part, level), 2 * level + 8)
          return add(worst, distance(predicted, at(B.fma(width, part, low, context))))
        }, B.zero)
      let [sum, bulk]: B.Float[] = [B.zero, B.zero]
      let row: B.Float[] = []
      for (let level = 0; ; level++) {
        sum = B.sum([sum, ...samples], context)
        bulk = B.sum([bulk, ...samples.map(B.abs)], context)
        if (!B.isFinite(bulk))
          return outOfDomain(
            'the function is infinite in the interval; integrate allows that at an end',
          )
        const next = [mul(shift(sum, -level), width)]
        if (!B.isFinite(next[0])) return outOfDomain('the integral is past the range of a float')
        row.forEach((older, k) =>
          next.push(
            add(next[k], div(sub(next[k], older), B.fromInteger(4n ** BigInt(k + 1) - 1n))),
          ),
        )
        const [change, scale] = [
          distance(next[level], row[level - 1] ?? B.nan),
          mul(shift(bulk, -level), B.abs(width)),
        ]
        if (level > MIN_LEVELS && B.lte(change, shift(scale, -precision - 4))) {
          const unseen = mul(misfit(level), B.abs(width))
          if (anyLost && B.isZero(bulk)) return underflowed()
          if (B.lte(unseen, shift(scale, -precision)))
            return right(
              estimate(next[level], add(add(change, unseen), shift(scale, 8 - context.precision))),
            )
        }
        row = next
        samples = Array.from({ length: twoTo(level) }, (_, k) =>
          at(B.fma(width, B.fromNumber((k + 0.5) / twoTo(level)), low, context)),
        )
        grid = grid.flatMap((y, k) => (k < samples.length ? [y, samples[k]] : [y]))
      }
    }),
  ),
)
