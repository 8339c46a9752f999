/** Factoring below 2^64. */
export interface WordFactoring {
  /** The prime factors of a positive n, ascending, with repeats. */
  readonly factor: (n: bigint) => bigint[]
  /** `factor` for a safe integer. */
  readonly factorNumber: (n: number) => number[]
}
