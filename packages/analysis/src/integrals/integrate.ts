import type { Dual } from '@exact-ts/core'
import { checkIterable, fallible2, outOfDomain, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import {
  type Interval,
  type Outcome,
  type RealFunction,
  arithmeticAt,
  show,
  withFiniteInterval,
} from '../Estimate.js'
import { type Meter, generous, metered } from '../meter.js'
import { type Integrand, integrandOf, oddParts } from './integrand.js'
import { growthFor } from './nodes.js'
import { type Panel, piecesOf, sumPanels } from './panels.js'
import { rombergRule } from './romberg.js'
import { tanhSinh } from './tanhSinh.js'

/** Where a function is integrated. */
export interface IntegralOptions extends Interval {
  /** Places to cut the interval at, in any order: jumps, kinks, singularities and narrow peaks. Those outside it are ignored. */
  readonly breakpoints?: ReadonlyArray<B.Float>
}

type Span = readonly [B.Float, B.Float]

/** A few places inside a span, which may have an infinite end. */
const placesIn = ([low, high]: Span, precision: number): B.Float[] => {
  const math = arithmeticAt(precision + 64)
  const { add, sub, mul } = math
  const width = sub(high, low)
  return oddParts(math).map((part) => {
    if (B.isFinite(width)) return add(low, mul(part, width))
    return B.isFinite(low) ? add(low, part) : sub(high, part)
  })
}

const integrateBy = (
  f: RealFunction,
  options: IntegralOptions,
  rule: (integrand: Integrand) => (span: Span) => Panel[],
): Outcome =>
  metered(f, generous(options), show, (meter: Meter<B.Float>) => {
    const { low, high, context, breakpoints = [], tolerance } = options
    const given = Array.from(checkIterable(breakpoints))
    if ([low, high].some(B.isNaN)) return outOfDomain('an end of the interval is NaN')
    if (given.some(B.isNaN)) return outOfDomain('a breakpoint is NaN')
    if (B.equals(low, high)) return right(meter.estimate(B.zero, B.zero))
    const pieces = piecesOf([low, high], [...given, B.zero])
    const places = pieces.flatMap((piece) => placesIn(piece, context.precision))
    const integrand = integrandOf(meter, context.precision, places)
    const start = rule(integrand)
    return sumPanels(
      meter,
      integrand,
      pieces.flatMap((piece) => start(piece)),
      {
        sign: B.lt(low, high) ? 1 : -1,
        hasTolerance: tolerance !== undefined,
        isUnbounded: [low, high].some(B.isInfinite),
      },
    )
  })

/**
 * The integral, by the tanh-sinh rule. Either end may be infinite, and the function may be singular
 * at an end: near one it is handed more bits, as many as its formula cancels there. The interval is
 * cut at the breakpoints, at zero, and at the kinks, jumps, singularities and peaks that the
 * samples show; a peak of which they show nothing is missed. The error is held below the last bit
 * of the integral of the magnitude. `NoConvergence` if the integral diverges, or if underflow
 * leaves every sample zero. `OutOfDomain` if an end, a breakpoint or a sample is NaN, or the
 * integral is past the range of a float.
 *
 * @example
 * const area = integrate((x, c) => B.exp(B.negate(B.square(x, c)), c), { low: B.negativeInfinity, high: B.infinity, context: B.binary64 })
 * pipe(area, E.map(({ value }) => value)) // => E.right(B.sqrt(B.pi(B.binary128), B.binary64))
 */
export const integrate: Dual<RealFunction, IntegralOptions, Outcome> = fallible2((f, options) =>
  integrateBy(f, options, (integrand) => {
    const growth = growthFor(integrand.math)
    return (span) => tanhSinh(integrand, growth, span)
  }),
)

/**
 * The integral of a bounded function over a finite interval, ends included, by Romberg's method.
 * The interval is halved where one part needs a finer step than another. `NoConvergence` if
 * underflow leaves every sample zero; a peak of which the samples show nothing is missed.
 * `OutOfDomain` if an end or a sample is not finite, or the integral is past the range of a float.
 *
 * @example
 * const area = romberg(B.exp, { low: B.zero, high: B.one, context: B.binary64 })
 * pipe(area, E.map(({ value }) => value)) // => E.right(B.expm1(B.one, B.binary64))
 */
export const romberg: Dual<RealFunction, IntegralOptions, Outcome> = fallible2((f, options) =>
  withFiniteInterval(options, () =>
    integrateBy(f, options, (integrand) => (span) => rombergRule(integrand, span)),
  ),
)
