import { brief } from '@exact-ts/core/internal'

/** How much work a proof, or its check, may take. */
export interface ProofOptions {
  /**
   * The work to allow, as a multiple of the default, which is about half a minute on a fast machine.
   * Any positive number, or `Infinity`.
   */
  readonly effort?: number
}

/** In the unit of `productWork`. Primes of 300 digits that are built to be hard need about half. */
export const DEFAULT_WORK = 3e10

export const workFor = ({ effort = 1 }: ProofOptions): number => {
  if (typeof effort !== 'number' || !(effort > 0))
    throw new RangeError(`effort must be a positive number, not ${brief(effort)}`)
  return effort * DEFAULT_WORK
}
