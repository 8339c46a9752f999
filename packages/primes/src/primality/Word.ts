/** Primality and factoring below 2^64. */
export interface Word {
  /** For a non-negative safe integer. */
  readonly isPrimeNumber: (n: number) => boolean
  readonly isPrime: (n: bigint) => boolean
  /** The prime factors of a positive n, ascending, with repeats. */
  readonly factor: (n: bigint) => bigint[]
  /** `factor` for a safe integer. */
  readonly factorNumber: (n: number) => number[]
}

export const isWord = (n: bigint): boolean => BigInt.asUintN(64, n) === n
