import { type Dual, dual } from '@exact-ts/core'
import { type Result, outOfDomain, right } from '@exact-ts/core/internal'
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
} from './Estimate.js'

const GUARD_BITS = 32

/** Sums on so few nodes may agree by chance. */
const MIN_LEVELS = 4

/** A node, as an offset from a point so that no bit of it is lost, and its weight over du/dt. */
type Node = readonly [origin: B.Float, offset: B.Float, weight: B.Float]

/** The substitution x(u) for an interval, as a function of e^u, where u = π/2 · sinh t. */
const substitution = (
  { add, sub, mul, div, shift }: Arithmetic,
  low: B.Float,
  high: B.Float,
): ((grown: B.Float) => Node) => {
  if (B.isInfinite(low) && B.isInfinite(high))
    return (g) => [B.zero, shift(sub(g, div(B.one, g)), -1), shift(add(g, div(B.one, g)), -1)]
  if (B.isInfinite(low) || B.isInfinite(high))
    return (g) => (B.isInfinite(high) ? [low, g, g] : [high, B.negate(g), g])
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
 * @example
 * const area = integrate((x, c) => B.exp(B.negate(B.square(x, c)), c), { low: B.negativeInfinity, high: B.infinity, context: B.binary64 })
 * pipe(area, E.map(({ value }) => value)) // => E.right(B.sqrt(B.pi(B.binary128), B.binary64))
 */
export const integrate: Dual<RealFunction, Interval, Result<Estimate>> = dual((f, options) =>
  metered(f, options, show, ({ call, estimate }) => {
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
    )
    const halfPi = shift(B.pi(context), -1)
    const lastT = Math.ceil(Math.asinh(10 * context.precision))
    let [sum, bulk, previous]: B.Float[] = [B.zero, B.zero, B.nan]
    const term = (t: number): B.Float => {
      const [origin, offset, weight] = nodeAt(
        B.exp(mul(halfPi, B.sinh(B.fromNumber(t), context)), context),
      )
      const near = B.isZero(origin)
        ? context
        : B.withExtraPrecision(
            context,
            Math.max(0, topOf(origin as B.Finite) - topOf(offset as B.Finite)),
          )
      const y = mul(
        mul(call(B.add(origin, offset, near), near), weight),
        mul(halfPi, B.cosh(B.fromNumber(t), context)),
      )
      bulk = add(bulk, B.abs(y))
      return y
    }
    const isNegligible = (y: B.Float): boolean => B.lte(B.abs(y), shift(bulk, -context.precision))

    for (let level = 0; ; level++) {
      const step = 2 ** -level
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
        return right(estimate(area, add(change, shift(bulk, 8 - level - context.precision))))
      previous = area
    }
  }),
)

/** The integral of a smooth function over a finite interval, ends included, by Romberg's method. */
export const romberg: Dual<RealFunction, Interval, Result<Estimate>> = dual((f, options) =>
  withFiniteInterval(options, () =>
    metered(f, options, show, ({ call, estimate }) => {
      const { low, high } = options
      const { precision } = options.context
      const { context, add, sub, mul, div, shift, distance } = arithmeticAt(precision + GUARD_BITS)
      const width = sub(high, low)
      let samples = [low, high].map((x) => shift(call(x, context), -1))
      let [sum, bulk]: B.Float[] = [B.zero, B.zero]
      let row: B.Float[] = []
      for (let level = 0; ; level++) {
        sum = B.sum([sum, ...samples], context)
        bulk = B.sum([bulk, ...samples.map(B.abs)], context)
        if (!B.isFinite(bulk))
          return outOfDomain(
            'the function is infinite in the interval; integrate allows that at an end',
          )
        const next = [shift(mul(sum, width), -level)]
        row.forEach((older, k) =>
          next.push(
            add(next[k], div(sub(next[k], older), B.fromInteger(4n ** BigInt(k + 1) - 1n))),
          ),
        )
        const [change, scale] = [
          distance(next[level], row[level - 1] ?? B.nan),
          shift(mul(bulk, B.abs(width)), -level),
        ]
        if (level > MIN_LEVELS && B.lte(change, shift(scale, -precision - 4)))
          return right(estimate(next[level], add(change, shift(scale, 8 - context.precision))))
        row = next
        samples = Array.from({ length: 2 ** level }, (_, k) =>
          call(B.fma(width, B.fromNumber((k + 0.5) / 2 ** level), low, context), context),
        )
      }
    }),
  ),
)
