import { type Dual, MAX_LIST_LENGTH, dual } from '@exact-ts/core'
import { type Result, brief, outOfDomain, right, tooLarge } from '@exact-ts/core/internal'
import { smallPrimesUpTo, withAtLeast } from '@exact-ts/integer/internal'
import type { IntegerLike } from '@exact-ts/integer'

/**
 * A fresh table whose entry n is the smallest prime factor of n, for each n from 2 to `limit`;
 * entries 0 and 1 are 0. `OutOfDomain` unless the limit is an integer from 0; `TooLarge` past
 * `MAX_LIST_LENGTH`.
 *
 * @example
 * smallestFactorTable(9) // => E.right(Uint32Array.of(0, 0, 2, 3, 2, 5, 2, 7, 2, 3))
 */
export const smallestFactorTable = (limit: IntegerLike): Result<Uint32Array> =>
  withAtLeast('the limit', limit, 0n, (last) => {
    if (last > MAX_LIST_LENGTH)
      return tooLarge(`a table up to ${brief(limit)} is past the limit of 2^24 entries`)
    const table = new Uint32Array(Number(last) + 1)
    for (let n = 2; n < table.length; n++) table[n] = n % 2 === 0 ? 2 : n
    // Going down the primes leaves the smallest last.
    for (const p of smallPrimesUpTo(Math.floor(Math.sqrt(table.length)))
      .slice(1)
      .reverse()) {
      for (let n = p * p; n < table.length; n += 2 * p) table[n] = p
    }
    return right(table)
  })

/**
 * `primeFactors` by look-ups in a `smallestFactorTable`. `OutOfDomain` for an n outside it.
 *
 * @example
 * pipe(smallestFactorTable(100), E.flatMap((table) => primeFactorsByTable(84, table))) // => E.right([2, 2, 3, 7])
 */
export const primeFactorsByTable: Dual<number, Uint32Array, Result<ReadonlyArray<number>>> = dual(
  (n, table) => {
    if (!Number.isInteger(n) || n < 1 || n >= table.length)
      return outOfDomain(`${brief(n)} is not an integer from 1 to ${table.length - 1}`)
    const factors: number[] = []
    for (let rest = n; rest > 1; rest /= table[rest]) {
      if (table[rest] < 2 || rest % table[rest] !== 0)
        return outOfDomain(`entry ${rest} of the table is not a factor of ${rest}`)
      factors.push(table[rest])
    }
    return right(factors)
  },
)
