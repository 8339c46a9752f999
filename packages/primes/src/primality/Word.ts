/** Primality below 2^64. */
export interface Word {
  /** For a non-negative safe integer. */
  readonly isPrimeNumber: (n: number) => boolean
  readonly isPrime: (n: bigint) => boolean
}

export const isWord = (n: bigint): boolean => BigInt.asUintN(64, n) === n
