import * as B from '@exact-ts/float'
import { checkContext, orNaN2, withSign, working } from '@exact-ts/float/internal'
import { toColumns, toRows } from '../Matrix.js'
import { matrix } from './arithmetic.js'
import { largestSingularValueOf } from './decompositions.js'
import { type Span, standIn } from './enclosing/Span.js'
import { realVector } from './entries.js'
import { rootStandIn } from './exactly/standIns.js'
import { type Sum, add, dot, roundSum, scaled, sizeOf, sub, sumOf, unitOf } from './exactly/Sum.js'
import type { Kind } from './Kind.js'
import type { Operations, Vector } from './operations.js'

/** The first bounds on a sum of magnitudes have so many more bits than are kept. */
const GUARD_BITS = 32

/** A number that rounds as the Euclidean length does. Scaling first keeps the squares' exponents in range. */
const lengthOf = (parts: ReadonlyArray<Sum>, precision: number): Sum => {
  const size = parts.reduce((most, x) => Math.max(most, sizeOf(x)), -Infinity)
  const even = parts.map((x) => scaled(x, -size))
  return scaled(rootStandIn(dot(even, even), precision), size)
}

const totalOf = (xs: ReadonlyArray<Sum>): Sum =>
  dot(
    xs,
    xs.map(() => [B.one]),
  )

/** The magnitude of an entry is strictly between these, or they are equal. */
const boundsOn = (parts: ReadonlyArray<Sum>, bits: number): Span => {
  const present = parts.filter((x) => x.length > 0)
  if (present.length < 2) {
    const magnitude = present.flat().map((x) => withSign(x, 1))
    return [magnitude, magnitude]
  }
  const length = lengthOf(present, bits)
  const size = sizeOf(length)
  const [low, high] = (['floor', 'ceil'] as const).map((rounding) =>
    scaled(sumOf(roundSum(scaled(length, -size), working(bits, rounding)) as B.Finite), size),
  )
  return [low, high]
}

/** A number that rounds as a sum of magnitudes does. That is irrational if any of them is, so the search ends. */
const sumOfMagnitudes = (entries: ReadonlyArray<ReadonlyArray<Sum>>, context: B.Context): Sum => {
  for (let bits = context.precision + GUARD_BITS; ; bits *= 2) {
    const bounds = entries.map((parts) => boundsOn(parts, bits))
    const [low, high] = [0, 1].map((end) => totalOf(bounds.map((span) => span[end])))
    if (sub(high, low).length === 0) return low
    // The sum lies strictly between the two, so either may be a tie. No other tie is within a hair of them.
    const hair = scaled([B.one], Math.min(unitOf(low), unitOf(high)) - bits)
    const found = standIn([add(low, hair), sub(high, hair)], context)
    if (found !== undefined) return found
  }
}

/** NaN if any part is, and else Infinity if any is. */
const unlessSpecial = (parts: Vector<B.Float>, context: B.Context, norm: () => Sum): B.Float => {
  const special = parts.filter((x) => !B.isFinite(x))
  return special.length > 0 ? B.sum(special.map(B.abs), context) : roundSum(norm(), context)
}

const byLines = <A, W>(kind: Kind<A, W>, linesOf: typeof toRows): Operations<A>['normOne'] =>
  orNaN2((given, context) => {
    const m = matrix(kind, given)
    return unlessSpecial(m.entries.flatMap(kind.parts), checkContext(context), () =>
      linesOf(m)
        .map((line) =>
          sumOfMagnitudes(
            line.map((x) => realVector(kind, [x])),
            context,
          ),
        )
        .reduce((most, x) => (sub(x, most)[0]?.sign > 0 ? x : most), []),
    )
  })

export const normOneOf = <A, W>(kind: Kind<A, W>): Operations<A>['normOne'] =>
  byLines(kind, toColumns)

export const normInfinityOf = <A, W>(kind: Kind<A, W>): Operations<A>['normInfinity'] =>
  byLines(kind, toRows)

export const normFrobeniusOf = <A, W>(kind: Kind<A, W>): Operations<A>['normFrobenius'] =>
  orNaN2((m, context) => {
    const { entries } = matrix(kind, m)
    return unlessSpecial(entries.flatMap(kind.parts), checkContext(context), () =>
      lengthOf(realVector(kind, entries), context.precision),
    )
  })

export const normTwoOf = <A, W>(kind: Kind<A, W>): Operations<A>['normTwo'] =>
  largestSingularValueOf(kind)
