import {
  type Result,
  brief,
  fallible,
  maxResultBits,
  right,
  tooManyBits,
} from '@exact-ts/core/internal'
import { type IntegerLike, withInteger } from '../internal/argument.js'
import { abs } from '../order.js'

/** The base-2 logarithm of the golden ratio. */
const BITS_PER_TERM = 0.6942419136306174

const alternating = (k: number): bigint => (k % 2 === 0 ? 1n : -1n)

/** F(k - 1) and F(k), by doubling, with two squarings a step. */
const pairAt = (k: number): readonly [bigint, bigint] => {
  if (k === 0) return [1n, 0n]
  const [before, at] = pairAt(k >> 1).map((f) => f * f)
  const below = at + before
  const above = 4n * at - before + 2n * alternating(k >> 1)
  return k % 2 === 0 ? [below, above - below] : [above - below, above]
}

/** The last doubling needs only one of the pair, and so only one product. */
const fibonacciAt = (n: number): bigint => {
  const [before, at] = pairAt(n >> 1)
  return n % 2 === 0
    ? at * (at + 2n * before)
    : (2n * at + before) * (2n * at - before) + 2n * alternating(n >> 1)
}

const lucasAt = (n: number): bigint => {
  const [before, at] = pairAt(n >> 1)
  const half = at + 2n * before
  return n % 2 === 0
    ? half * half - 2n * alternating(n >> 1)
    : half * (3n * at + before) - alternating(n >> 1)
}

/** At a negative index the term is negated where the index has the given parity. */
const sequence = (
  name: string,
  termAt: (n: number) => bigint,
  parity: number,
  index: IntegerLike,
): Result<bigint> =>
  withInteger('the index', index, (n) => {
    const size = Number(abs(n))
    if (size * BITS_PER_TERM >= maxResultBits()) return tooManyBits(`${name} number ${brief(n)}`)
    return right(n < 0n && size % 2 === parity ? -termAt(size) : termAt(size))
  })

/**
 * The Fibonacci number at any index, negative too: F(0) = 0 and F(1) = 1.
 *
 * @errors `OutOfDomain` for a `number` that is no safe integer; `TooLarge`, at once, for a result
 * past `MAX_RESULT_BITS`.
 * @example
 * I.fibonacci(90) // => E.right(2880067194370816120n)
 */
export const fibonacci = fallible((index: IntegerLike): Result<bigint> =>
  sequence('Fibonacci', fibonacciAt, 0, index),
)

/**
 * The Lucas number at any index, negative too: L(0) = 2 and L(1) = 1.
 *
 * @errors `OutOfDomain` for a `number` that is no safe integer; `TooLarge`, at once, for a result
 * past `MAX_RESULT_BITS`.
 * @example
 * I.lucas(10) // => E.right(123n)
 */
export const lucas = fallible((index: IntegerLike): Result<bigint> =>
  sequence('Lucas', lucasAt, 1, index),
)
