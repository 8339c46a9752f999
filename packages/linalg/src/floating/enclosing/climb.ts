import { FREE_WORK } from '../exactly/budget.js'

/** Two ways to an answer. Each gives nothing where it fails. */
export interface Routes<R> {
  readonly firstBits: number
  /** The work of `enclosing`. */
  readonly workAt: (bits: number) => number
  readonly enclosing: (bits: number) => R | undefined
  /** Gives up rather than pass the budget. */
  readonly exactly: (budget: number) => R | undefined
  /** Whether the exact route is in proportion to the input, so that it may take as long as it must. */
  readonly isFair: boolean
}

/** A result is enclosed to so many more bits than are kept, so that few enclosures hold a tie. */
export const GUARD_BITS = 32

/** However large the input, the work may grow by this factor from the first attempt. */
const LEAST_GROWTH = 32

/**
 * Enclosures settle all but zeros and ties, and exact arithmetic settles anything at a price. They
 * take turns on a growing budget, so the whole costs a small multiple of the cheaper one.
 */
export const climb = <R>({
  firstBits,
  workAt,
  enclosing,
  exactly,
  isFair,
}: Routes<R>): R | undefined => {
  const limit = isFair ? Infinity : Math.max(FREE_WORK / 8, LEAST_GROWTH * workAt(firstBits))
  for (let bits = firstBits; workAt(bits) < limit; bits *= 2) {
    const answer = exactly((bits === firstBits ? 1 / 2 : 8) * workAt(bits)) ?? enclosing(bits)
    if (answer !== undefined) return answer
  }
  return exactly(Math.max(FREE_WORK, limit))
}
