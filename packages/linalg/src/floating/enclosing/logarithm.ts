import { refine } from '@exact-ts/ball'
import * as B from '@exact-ts/float'
import { dyadic, working } from '@exact-ts/float/internal'
import {
  type Sum,
  add,
  dot,
  negated,
  roundSum,
  scaled,
  sizeOf,
  sub,
  sumOf,
} from '../exactly/Sum.js'
import { type Span, standIn } from './Span.js'

// The logarithm and the argument of a number that lies in a span, or whose parts do.

type Side = -1 | 1

const toward = (side: Side, bits: number): B.Context => working(bits, side < 0 ? 'floor' : 'ceil')

const signOf = (x: Sum): number => x[0]?.sign ?? 0

/** A bound on a value that is zero or irrational. It is moved a hair inward, as the value cannot be the bound itself. */
const strictly = (bound: B.Float, side: Side, bits: number): Sum => {
  const x = sumOf(bound as B.Finite)
  return x.length === 0 ? x : add(x, [dyadic(BigInt(-side), sizeOf(x) - 2 * bits)])
}

const logBound = (x: Sum, side: Side, bits: number): Sum => {
  const context = toward(side, bits)
  const isNearOne = sizeOf(x) === 0 || sizeOf(x) === 1
  const bound = isNearOne
    ? B.log1p(roundSum(sub(x, [B.one]), context), context)
    : B.log(roundSum(x, context), context)
  return strictly(bound, side, bits)
}

/** The least and the greatest magnitude in a span. */
const magnitudesOf = ([low, high]: Span): Span => {
  if (signOf(low) >= 0) return [low, high]
  if (signOf(high) <= 0) return [negated(high), negated(low)]
  return [[], signOf(add(low, high)) < 0 ? negated(low) : high]
}

/** Arguments are taken to be no longer than this in judging how near a tie a result can come. */
const MAX_INPUT_BITS = 2 ** 13

/** Ziv's loop for an exact number; for a wider span, more bits would not help. */
const decided = (
  parts: ReadonlyArray<Span>,
  context: B.Context,
  spanAt: (bits: number) => Span,
): Sum | undefined =>
  parts.every(([low, high]) => low === high)
    ? refine(context.precision, MAX_INPUT_BITS, (bits) => standIn(spanAt(bits), context))
    : standIn(spanAt(context.precision + 64), context)

/** A number that rounds as the logarithm of the magnitude does; nothing if the spans are too wide, or hold zero. */
export const logOfMagnitude = (parts: ReadonlyArray<Span>, context: B.Context): Sum | undefined => {
  const magnitudes = parts.map(magnitudesOf)
  const [low, high] = [0, 1].map((end) => magnitudes.map((span) => span[end]))
  if (low.every((x) => x.length === 0)) return undefined
  const bound = (xs: ReadonlyArray<Sum>, side: Side, bits: number): Sum =>
    xs.length === 1 ? logBound(xs[0], side, bits) : scaled(logBound(dot(xs, xs), side, bits), -1)
  return decided(parts, context, (bits) => [bound(low, -1, bits), bound(high, 1, bits)])
}

/** The same for the argument. In a box that does not hold zero it is extreme at the corners, or spans the cut from -π to π. */
export const argumentOf = (parts: ReadonlyArray<Span>, context: B.Context): Sum | undefined =>
  decided(parts, context, (bits) => {
    const [xs, ys] = parts.map(([low, high]) => [
      roundSum(low, toward(-1, bits)),
      roundSum(high, toward(1, bits)),
    ])
    const bound = (side: Side): Sum => {
      const corners = xs.flatMap((x) => ys.map((y) => B.atan2(y, x, toward(side, bits))))
      return strictly(
        corners.reduce((a, b) => (side < 0 ? B.min(a, b) : B.max(a, b))),
        side,
        bits,
      )
    }
    return [bound(-1), bound(1)]
  })
