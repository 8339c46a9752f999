import type { FactorBase } from './factorBase.js'
import type { Family } from './families.js'
import type { Parameters } from './parameters.js'

/** Sieves one polynomial after another. Position i stands for x = i - intervalSize / 2. */
export interface PolynomialSieve {
  /** Moves to the first polynomial of a family. */
  readonly startFamily: (family: Family) => void
  /** Moves to the polynomial whose B has twice term j added, or taken away, and so is `b`. */
  readonly step: (j: number, raisesB: boolean, b: bigint) => void
  /**
   * The positions where the logarithms of the primes that divide the value reach the threshold, and
   * those of the sieved primes alone come within `allowance` of it.
   */
  readonly sieve: (threshold: number, allowance: number) => Int32Array
  /**
   * Divides the base out of (2Ax + B)² - kn at a position, and gives what is left; or `Infinity`,
   * if that is far too large to be of use.
   */
  readonly factorAt: (position: number) => number
  /** What the last `factorAt` found, with repeats: 0 for -1, 1 for 2, and i + 2 for prime i. */
  readonly columns: () => number[]
}

export type Setting = FactorBase & Parameters
