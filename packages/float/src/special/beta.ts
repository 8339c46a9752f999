import * as Ball from '@exact-ts/ball'
import { giveUp, unlessGivenUp } from '@exact-ts/ball'
import { digamma, logGamma } from '@exact-ts/ball/special'
import { type Dual3, MAX_SPECIAL_PRECISION } from '@exact-ts/core'
import { checkSetting, foldBalanced, raise } from '@exact-ts/core/internal'
import { factorialOf } from '@exact-ts/integer/internal'
import { div } from '../arithmetic/basic.js'
import { minus, plus, times } from '../arithmetic/dyadic.js'
import { settle } from '../settle.js'
import {
  isFinite,
  isInfinite,
  isInteger,
  isNaN,
  isOddInteger,
  isUnit,
  isZero,
} from '../classify.js'
import { type Context, checkContext } from '../Context.js'
import { log } from '../elementary/exponential.js'
import { isTiny, settleExp } from '../elementary/shortcuts.js'
import {
  type Binary,
  type Ordered,
  binary,
  exactly,
  invalid,
  orNaN3,
  pole,
  propagate,
} from '../flags.js'
import {
  type Finite,
  type Float,
  type Sign,
  checkFloat,
  fromInteger,
  infinity,
  negated,
  one,
  shifted,
  signOf,
  signedInfinity,
  signedZero,
  topOf,
  withSign,
  zero,
} from '../Float.js'
import { byValue } from '../order.js'
import { hairBits, roundFinite, roundQuotient } from '../round.js'
import { isPole, signOfGamma, sizeOf } from './gamma.js'

// Quotients of gamma functions.

/** A product of up to this many bits is formed exactly, which also finds the results that are exact. */
const MAX_EXACT_BITS = 2 ** 19

const spanOf = (...xs: ReadonlyArray<Finite>): number =>
  Math.max(...xs.map(topOf)) - Math.min(...xs.map((x) => x.exponent))

const whole = (n: number): Finite => fromInteger(BigInt(n))

/** log |Π Γ(above) / Π Γ(below)|. The terms are as large as x log x, and may cancel. */
const logQuotient = (
  above: ReadonlyArray<Finite>,
  below: ReadonlyArray<Finite>,
  given: number,
): Ball.Ball => {
  const w = given + Math.max(0, ...[...above, ...below].map(topOf)) + 20
  if (w > MAX_SPECIAL_PRECISION) giveUp()
  const total = (xs: ReadonlyArray<Finite>): Ball.Ball =>
    xs.reduce((sum, x) => Ball.add(sum, logGamma(Ball.of(x), w), w), Ball.ZERO)
  return Ball.sub(total(above), total(below), w)
}

/**
 * log |B(a, b)|, for a ≥ b. Where a dwarfs b, log Γ(a + b) - log Γ(a) is taken as b ψ(a + s) for some
 * s between 0 and b, which does not cancel.
 */
const logOfBeta = (a: Finite, b: Finite, given: number): Ball.Ball => {
  const w = given + Math.max(0, topOf(b)) + 40
  if (a.sign < 0 || topOf(a) < 2 * w) return logQuotient([a, b], [plus(a, b)], given)
  const slope = digamma(Ball.widen(Ball.of(a), topOf(b), w), w)
  return Ball.sub(logGamma(Ball.of(b), w), Ball.mul(Ball.of(b), slope, w), w)
}

const gammaQuotient = (
  sign: number,
  above: ReadonlyArray<Finite>,
  below: ReadonlyArray<Finite>,
  context: Context,
): Float =>
  settleExp(
    [...above, ...below].reduce((total, x) => total * signOfGamma(x), sign) as Sign,
    context,
    [...above, ...below],
    (w) => logQuotient(above, below, w),
  )

/**
 * The exact product of x + k for `count` integers k from `first`, if that is short enough. An x so
 * large or so small that it or they are a hair is first brought nearer, and the product scaled back.
 */
const exactProduct = (
  x: Finite,
  first: number,
  count: number,
  context: Context,
): Finite | undefined => {
  const reach = hairBits(context) + count * (x.precision + 2 * Math.log2(count + 1)) + 64
  const moved = Math.max(0, x.exponent - reach) + Math.min(0, topOf(x) + reach)
  const near = shifted(x, -Math.trunc(moved))
  if (count * spanOf(near, one, whole(count)) > MAX_EXACT_BITS) return undefined
  const product = foldBalanced(
    Array.from({ length: count }, (_, k) =>
      first + k === 0 ? near : plus(near, whole(first + k)),
    ),
    one,
    times,
  )
  return shifted(product, Math.trunc(moved) * (moved > 0 ? count : 1))
}

/** (x + first)(x + first + 1)... with `count` factors, one of them x itself, over `divisor`!. */
const product = (
  x: Float,
  first: number,
  count: number,
  divisor: number,
  context: Context,
): Float => {
  checkSetting('the count', count, 0, Number.MAX_SAFE_INTEGER)
  if (isNaN(x)) return propagate([x], context)
  if (count === 0) return roundFinite(one, context)
  if (isInfinite(x)) return exactly(signedInfinity(count % 2 === 0 ? 1 : x.sign), context)
  if (isInteger(x) && sizeOf(x) + first <= 0 && sizeOf(x) + first + count > 0)
    return exactly(zero, context)
  const exact = exactProduct(x, first, count, context)
  if (exact) return div(exact, fromInteger(factorialOf(divisor)), context)
  if (spanOf(x, one) > MAX_EXACT_BITS) return invalid(context)
  const [low, end] = [first, first + count].map((k) => plus(x, whole(k)))
  const factorial = plus(whole(divisor), one)
  // A product of negative integers is that of their magnitudes.
  return isPole(low)
    ? gammaQuotient(
        count % 2 === 0 ? 1 : -1,
        [minus(one, low)],
        [minus(one, end), factorial],
        context,
      )
    : gammaQuotient(1, [end], [low, factorial], context)
}

/**
 * The rising factorial x (x + 1) ... (x + n - 1) of a real x.
 *
 * @example
 * pochhammer(B.fromNumber(0.5), 3, B.binary64) // => B.fromNumber(1.875)
 */
export const pochhammer: Dual3<Float, number, Context, Float> = orNaN3((x, n, context) =>
  product(checkFloat(x), 0, n, 0, checkContext(context)),
)

/**
 * x choose k, for a real x.
 *
 * @example
 * binomial(B.fromNumber(0.5), 2, B.binary64) // => B.fromNumber(-0.125)
 */
export const binomial: Dual3<Float, number, Context, Float> = orNaN3((x, k, context) => {
  checkFloat(x)
  checkContext(context)
  checkSetting('the count', k, 0, Number.MAX_SAFE_INTEGER)
  if (!isFinite(x) || !isInteger(x) || topOf(x) > 54) return product(x, 1 - k, k, k, context)
  // For an integer, the other side of Pascal's triangle may have far fewer factors.
  const isBelowZero = x.sign < 0 && !isZero(x)
  const n = isBelowZero ? minus(whole(k - 1), x) : x
  const rest = sizeOf(minus(n, whole(k)))
  if (rest < 0 || rest >= k) return product(x, 1 - k, k, k, context)
  return isBelowZero && k % 2 === 1
    ? negatedResult((mirrored) => binomial(n, Math.abs(rest), mirrored), context)
    : binomial(n, Math.abs(rest), context)
})

const MIRRORED = {
  ceil: 'floor',
  floor: 'ceil',
  halfCeil: 'halfFloor',
  halfFloor: 'halfCeil',
} as const

/** The correctly rounded negative of what `compute` gives. */
const negatedResult = (compute: (context: Context) => Float, context: Context): Float => {
  const result = compute({
    ...context,
    rounding: MIRRORED[context.rounding as keyof typeof MIRRORED] ?? context.rounding,
  })
  raise(context, 0, (0 - (context.recorder?.lastRounding ?? 0)) as -1 | 0 | 1)
  return negated(result)
}

/** MPFR's values where an argument is zero or infinite; a is the greater. */
const betaAtEdge = (a: Ordered, b: Ordered, context: Context): Float => {
  if (isInfinite(a) && a.sign > 0) {
    if (isInfinite(b)) return b.sign > 0 ? exactly(zero, context) : invalid(context)
    return isPole(b)
      ? invalid(context)
      : exactly(b.sign > 0 ? zero : signedInfinity(signOfGamma(b)), context)
  }
  if (isInfinite(b))
    return isInteger(a) && !isPole(a)
      ? exactly(signedZero(isOddInteger(a) ? -1 : 1), context)
      : invalid(context)
  if (isZero(b) ? isZero(a) && a.sign !== b.sign : isPole(b)) return invalid(context)
  return pole(isZero(b) ? b.sign : a.sign, context)
}

/** B(t, x) where it is a hair from 1 / t: log (t B) is t (ψ(1 + s) - ψ(x + s)) for some s between 0 and t. */
const betaOfTiny = (t: Finite, x: Finite, context: Context): Float | undefined => {
  if (!isTiny(t, 1, context) || isPole(x)) return undefined
  const slopeAt = (w: number): Ball.Ball => {
    const near = (y: Finite): Ball.Ball => digamma(Ball.widen(Ball.of(y), topOf(t), w), w)
    return unlessGivenUp(() => Ball.sub(near(one), near(x), w)) ?? Ball.UNKNOWN
  }
  const rough = slopeAt(128)
  const slope = Ball.isNarrow(rough) ? rough : slopeAt(128 + x.precision)
  return Ball.isNarrow(slope) && -(topOf(t) + Ball.top(slope)) > hairBits(context, t) + 2
    ? roundQuotient(one, t, signOf(slope.mid < 0n !== t.sign < 0), context)
    : undefined
}

/** B(a, b) where it is a hair from (a + b) / ab: for small a and b, it is about 1 - ζ(2) ab times that. */
const betaOfTwoTiny = (a: Finite, b: Finite, sum: Finite, context: Context): Float | undefined =>
  Math.max(topOf(a), topOf(b)) < -3 && -(topOf(a) + topOf(b)) > hairBits(context, a, b, sum) + 4
    ? roundQuotient(sum, times(a, b), signOf(a.sign === b.sign), context)
    : undefined

/**
 * Γ(a) Γ(b) / Γ(a + b), with MPFR's values at the poles, but for two signs: B(n, -n) is -1/n for an odd n,
 * and B(∞, b) for a negative b has the sign of Γ(b). Work past the limits gives NaN with `invalid`
 * at once: where both arguments pass about 2^32000, or where they are over 2^19 bits apart and the
 * lesser is neither tiny nor a small positive integer.
 *
 * @example
 * beta(B.fromNumber(2), B.fromNumber(3), B.binary64) // => B.fromNumber(1 / 12)
 */
export const beta: Binary = binary((x, y, context) => {
  const [a, b] = byValue(x, y) < 0 ? [y, x] : [x, y]
  if (isInfinite(a) || isInfinite(b) || isZero(a) || isZero(b)) return betaAtEdge(a, b, context)
  // With a positive integer n, it is (n - 1)! over n factors from the other argument.
  const [n, other] = isInteger(b) && b.sign > 0 ? [b, a] : [a, b]
  const exact =
    isInteger(n) && n.sign > 0 && topOf(n) < 20
      ? exactProduct(other, 0, sizeOf(n), context)
      : undefined
  if (exact)
    return isZero(exact)
      ? invalid(context)
      : div(fromInteger(factorialOf(sizeOf(n) - 1)), exact, context)
  const lopsided = topOf(a) < topOf(b) ? betaOfTiny(a, b, context) : betaOfTiny(b, a, context)
  if (lopsided) return lopsided
  if (spanOf(a, b) > MAX_EXACT_BITS) return invalid(context)
  const sum = plus(a, b)
  if (isPole(b) && isInteger(a) && a.sign > 0 && isPole(sum))
    return spanOf(a, b, one) > MAX_EXACT_BITS
      ? invalid(context)
      : gammaQuotient(signOf(isOddInteger(a)), [a, minus(one, sum)], [minus(one, b)], context)
  if (isPole(a) || isPole(b)) return invalid(context)
  if (isPole(sum)) return exactly(zero, context)
  return (
    betaOfTwoTiny(a, b, sum, context) ??
    settleExp((signOfGamma(a) * signOfGamma(b) * signOfGamma(sum)) as Sign, context, [a, b], (w) =>
      logOfBeta(a, b, w),
    )
  )
})

/** log B(a, b), for arguments that are not negative. */
export const logBeta: Binary = binary((a, b, context) => {
  if ([a, b].some((x) => x.sign < 0 && !isZero(x))) return invalid(context)
  if (isZero(a) || isZero(b))
    return isInfinite(a) || isInfinite(b) ? invalid(context) : pole(1, context)
  if (isInfinite(a) || isInfinite(b)) return exactly(withSign(infinity, -1), context)
  if (isUnit(a) && isUnit(b)) return exactly(zero, context)
  if (isUnit(a) || isUnit(b))
    return negatedResult((mirrored) => log(isUnit(a) ? b : a, mirrored), context)
  return spanOf(a, b) > MAX_EXACT_BITS
    ? invalid(context)
    : settle(context, [a, b], (w) => (byValue(a, b) < 0 ? logOfBeta(b, a, w) : logOfBeta(a, b, w)))
})
