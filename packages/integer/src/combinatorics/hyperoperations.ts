import type { Dual, Dual3 } from '@exact-ts/core'
import {
  type Result,
  brief,
  fallible2,
  fallible3,
  maxResultBits,
  right,
  tooManyBits,
} from '@exact-ts/core/internal'
import { type IntegerLike, withAtLeast } from '../internal/argument.js'
import { power, powerBits } from '../power/pow.js'

/** From this rank up, every result that is not trivial is at least 2↑↑↑4, a tower of 65,536 twos. */
const EXPLOSIVE_RANK = 6n

/** The result, or undefined where it is too large. */
const hyper = (a: bigint, rank: bigint, b: bigint): bigint | undefined => {
  if (rank === 0n) return b + 1n
  if (rank === 1n) return a + b
  if (rank === 2n) return a * b
  if (rank === 3n) return powerBits(a, b) < maxResultBits() ? power(a, b) : undefined
  if (a === 0n) return 1n - (b % 2n)
  if (a === 1n || b === 0n) return 1n
  if (b === 1n) return a
  if (a === 2n && b === 2n) return 4n
  // A tower of three is too large from 9 up, and its lower floors may be long to compute.
  if (rank >= EXPLOSIVE_RANK || (b > 2n && a > 8n)) return undefined
  let result: bigint | undefined = a
  for (let i = 1n; i < b && result !== undefined; i++) result = hyper(a, rank - 1n, result)
  return result
}

/**
 * The hyperoperation of a rank, on non-negative integers: 0 is the successor of b, 1 adds, 2
 * multiplies, 3 raises, 4 is tetration, and so on. `TooLarge`, at once, where it explodes.
 * `OutOfDomain` for any other argument.
 *
 * @param a
 * @param rank
 * @param b
 * @example
 * I.hyperoperation(2, 4, 4) // => E.right(65536n)
 */
export const hyperoperation: Dual3<
  IntegerLike,
  IntegerLike,
  IntegerLike,
  Result<bigint>
> = fallible3((left, level, other) =>
  withAtLeast('the left operand', left, 0n, (a) =>
    withAtLeast('the rank', level, 0n, (rank) =>
      withAtLeast('the right operand', other, 0n, (b) => {
        const result = hyper(a, rank, b)
        return result === undefined
          ? tooManyBits(`hyperoperation ${brief(rank)} of ${brief(a)} and ${brief(b)}`)
          : right(result)
      }),
    ),
  ),
)

/**
 * Knuth's a ↑ⁿ b: no arrow multiplies, one raises, two make a tower.
 *
 * @errors `OutOfDomain` for an argument that is no integer, or is negative where it may not be;
 * `TooLarge`, at once, for a result past `MAX_RESULT_BITS`.
 * @example
 * I.upArrow(3, 2, 3) // => E.right(7625597484987n)
 */
export const upArrow: Dual3<IntegerLike, IntegerLike, IntegerLike, Result<bigint>> = fallible3(
  (a, arrows, b) =>
    withAtLeast('the number of arrows', arrows, 0n, (n) => hyperoperation(a, n + 2n, b)),
)

/**
 * The Ackermann-Péter function A(m, n).
 *
 * @param m
 * @param n
 * @errors `OutOfDomain` for an argument that is no integer, or is negative where it may not be;
 * `TooLarge`, at once, for a result past `MAX_RESULT_BITS`.
 * @example
 * I.ackermann(3, 3) // => E.right(61n)
 */
export const ackermann: Dual<IntegerLike, IntegerLike, Result<bigint>> = fallible2(
  (first, second) =>
    withAtLeast('the first argument', first, 0n, (m) =>
      withAtLeast('the second argument', second, 0n, (n) => {
        const result = hyper(2n, m, n + 3n)
        return result === undefined
          ? tooManyBits(`A(${brief(m)}, ${brief(n)})`)
          : right(result - 3n)
      }),
    ),
)
