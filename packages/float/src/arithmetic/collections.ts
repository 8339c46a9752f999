import type { Dual, Dual3 } from '@exact-ts/core'
import { foldBalanced, checkIterable } from '@exact-ts/core/internal'
import { bitLength, product as integerProduct } from '@exact-ts/integer'
import { isFinite, isInfinite, isNaN, isRegular, isZero } from '../classify.js'
import { type Context, checkContext, working } from '../Context.js'
import {
  type Binary,
  type Ordered,
  binary,
  exactly,
  invalid,
  orNaN2,
  orNaN3,
  propagate,
} from '../flags.js'
import {
  type Finite,
  type Float,
  checkFloat,
  signOf,
  signedInfinity,
  signedZero,
  topOf,
  withSign,
  zero,
} from '../Float.js'
import { hairBits, nudged, roundFinite, roundQuotient, roundTo } from '../round.js'
import { cancelled, div, sub, timesOrdered } from './basic.js'
import { minus, plus } from './dyadic.js'

/** The exact sums that are not zero, largest first, of runs of terms with no gap of `gap` bits in them. */
function* clusters(terms: ReadonlyArray<Finite>, gap: number): Generator<Finite, undefined> {
  const sorted = [...terms].sort((x, y) => topOf(y) - topOf(x))
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    for (
      let lowest = sorted[start].exponent;
      end < sorted.length && topOf(sorted[end]) > lowest - gap;
      end++
    )
      lowest = Math.min(lowest, sorted[end].exponent)
    const total = foldBalanced(sorted.slice(start, end), zero, plus)
    if (total.precision !== 0) yield total
  }
  return undefined
}

const sumOrdered = (terms: ReadonlyArray<Ordered>, context: Context): Float => {
  const infinite = terms.find(isInfinite)
  if (infinite)
    return terms.some((x) => isInfinite(x) && x.sign !== infinite.sign)
      ? invalid(context)
      : exactly(infinite, context)
  // All that lies below the first cluster is a hair, so only its sign counts.
  const [head, tail] = clusters(terms.filter(isRegular) as Finite[], hairBits(context) + 64)
  if (head !== undefined)
    return tail === undefined
      ? roundFinite(head, context)
      : nudged(head, head.sign === tail.sign ? 1 : -1, context)
  return terms.every((x) => x.sign === terms[0].sign)
    ? exactly(terms[0] ?? zero, context)
    : cancelled(context)
}

/**
 * The sum, rounded once, however far apart the terms are.
 *
 * @example
 * B.sum([1e300, 1, -1e300].map(B.fromNumber), B.binary64) // => B.one
 */
export const sum: Dual<Iterable<Float>, Context, Float> = orNaN2((values, context) => {
  checkContext(context)
  const terms = Array.from(checkIterable(values))
  return terms.some(isNaN) ? propagate(terms, context) : sumOrdered(terms as Ordered[], context)
})

/** The product, rounded once. */
export const product: Dual<Iterable<Float>, Context, Float> = orNaN2((values, context) => {
  checkContext(context)
  const factors = Array.from(checkIterable(values))
  if (factors.some(isNaN)) return propagate(factors, context)
  const sign = signOf(factors.filter((x) => x.sign < 0).length % 2 === 1)
  if (!factors.every(isFinite))
    return factors.some(isZero) ? invalid(context) : exactly(signedInfinity(sign), context)
  if (factors.some(isZero)) return exactly(signedZero(sign), context)
  const m = integerProduct(factors.map((x) => x.significand))
  return roundTo(
    sign,
    m,
    Number(factors.reduce((total, x) => total + BigInt(x.exponent), 0n)),
    bitLength(m),
    false,
    context,
  )
})

/** The sum of the products of the pairs, rounded once. Lengths that differ give NaN and `invalid`. */
export const dot: Dual3<Iterable<Float>, Iterable<Float>, Context, Float> = orNaN3(
  (first, second, context) => {
    checkContext(context)
    const [xs, ys] = [
      Array.from(checkIterable(first), checkFloat),
      Array.from(checkIterable(second), checkFloat),
    ]
    if (xs.length !== ys.length) return invalid(context)
    if (xs.some(isNaN) || ys.some(isNaN)) return propagate([...xs, ...ys], context)
    const terms = xs.map((x, i) => timesOrdered(x as Ordered, ys[i] as Ordered))
    return terms.includes(undefined) ? invalid(context) : sumOrdered(terms as Ordered[], context)
  },
)

/** |x - y| / |x|, rounded once. */
export const relativeDifference: Binary = binary((x, y, context) => {
  if (!isFinite(x) || !isFinite(y) || isZero(x))
    return div(withSign(sub(x, y, working(2, 'expand')), 1), withSign(x, 1), context)
  const size = withSign(x, 1)
  if (isRegular(y) && Math.abs(topOf(x) - topOf(y)) > hairBits(context, x, y) + 2) {
    return roundQuotient(
      topOf(x) > topOf(y) ? size : withSign(y, 1),
      size,
      x.sign === y.sign ? -1 : 1,
      context,
    )
  }
  return div(withSign(minus(x, y), 1), size, context)
})
