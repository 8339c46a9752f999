import type { Family } from './families.js'

/** A record's fields before its columns. */
export const HEADER = 4
/** A record gives its cofactor in two digits of this radix. */
export const COFACTOR_RADIX = 2 ** 30
/** Once a polynomial's records are this long, it gives no more. */
export const FULL_LENGTH = 8192
/** A value is dropped if this much is left after one division by each odd prime, as a word must hold it. */
export const MAX_REST = 9e18

/**
 * Sieves one polynomial after another. Position i stands for x = i - intervalSize / 2, and the last
 * position is not used.
 */
export interface PolynomialSieve {
  readonly startFamily: (family: Family) => void
  /** Sieves the family's next polynomial, and gives the length of its records in `found`. */
  readonly sieveNext: () => number
  /**
   * A record for each value (2Ax + B)² - kn that the base divides but for a small cofactor: where
   * the record ends, the position, the cofactor's low and high digits, and then the factors in the
   * base as columns, with repeats: 0 for -1, 1 for 2, and i + 2 for prime i.
   */
  readonly found: Int32Array
}
