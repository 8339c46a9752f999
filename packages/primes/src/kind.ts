import { type Result, brief, overflow, right } from '@exact-ts/core/internal'
import type { IntegerLike } from '@exact-ts/integer'
import { checkIntegerLike } from '@exact-ts/integer/internal'

/** The type of an answer: `bigint` for a `bigint` argument, and `number` for a `number`. */
export type InKind<N extends IntegerLike> = N extends bigint ? bigint : number

/** For an answer that is known to fit the kind of the argument. */
export const like = <N extends IntegerLike>(argument: N, answer: IntegerLike): InKind<N> =>
  (typeof argument === 'bigint' ? BigInt(answer) : Number(answer)) as InKind<N>

/** `like`, or `Overflow` where a `number` might not hold the answer exactly. */
export const checkedLike = <N extends IntegerLike>(
  argument: N,
  answer: bigint,
): Result<InKind<N>> =>
  typeof argument === 'bigint' || answer <= Number.MAX_SAFE_INTEGER
    ? right(like(argument, answer))
    : overflow(`the answer for ${brief(argument)} is past 2^53 - 1; pass a bigint`)

/** The largest bound that a `number` may be, and where the sieve ends. */
export const NUMBER_LIMIT = 2 ** 53

export const pastNumberLimit = (): RangeError =>
  new RangeError('the next prime is past 2^53, where a number is not exact; pass a bigint')

/** A bound as an integer. Throws `RangeError` for NaN, or a `number` past 2^53. */
export const toBound = (bound: IntegerLike, round: (n: number) => number): bigint => {
  if (typeof bound === 'bigint') return bound
  if (!(checkIntegerLike(bound) <= NUMBER_LIMIT)) {
    throw new RangeError(`a bound must be a bigint, or a number up to 2^53, not ${brief(bound)}`)
  }
  return BigInt(round(Math.max(bound, -1)))
}
