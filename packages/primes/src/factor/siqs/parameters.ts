/** What is tuned for the size of the number. It decides how soon the answer comes, not what it is. */
export interface Parameters {
  /** The primes in the factor base: a multiple of `LANES`, up to 65,536. */
  readonly baseSize: number
  /** The values that are sieved for each polynomial: a power of two, up to 65,536. */
  readonly intervalSize: number
  /** The first primes, which hit too often to be worth sieving: a multiple of `LANES`. */
  readonly unsieved: number
  /** The bits that those primes are hoped to give. More lets more positions past the threshold. */
  readonly unsievedBits: number
  /** A large prime may be this many times the largest of the base. */
  readonly largeMultiplier: number
  /** By how many bits a product of two large primes may exceed the bound on one; 0 allows no pairs. */
  readonly pairBits: number
  /** The bits allowed for prime powers and rounded logarithms, which the sieve does not see. */
  readonly slackBits: number
}

/** The primes that the kernel handles in one vector. */
export const LANES = 8

/** The sizes that the sieve takes. Below them a number fits a word; above, the matrix is too large. */
export const MIN_BITS = 65
export const MAX_BITS = 290

type Tuning = readonly [
  bits: number,
  baseSize: number,
  intervalSize: number,
  unsieved: number,
  unsievedBits: number,
  largeMultiplier: number,
  pairBits: number,
  slackBits: number,
]

/**
 * What was quickest at each size, on products of two equal primes. A size between two rows takes
 * the nearer, but for `baseSize`, which is interpolated.
 */
const TUNINGS: ReadonlyArray<Tuning> = [
  [MIN_BITS, 40, 4096, 8, 6, 15, 0, 2],
  [80, 72, 4096, 8, 8, 20, 0, 1],
  [100, 152, 8192, 24, 18, 25, 0, 2],
  [116, 288, 8192, 24, 18, 30, 0, 2],
  [133, 560, 16_384, 32, 22, 40, 0, 2],
  [150, 1050, 16_384, 40, 25, 40, 0, 2],
  [166, 1900, 32_768, 56, 28, 50, 0, 3],
  [183, 3400, 32_768, 64, 29, 100, 0, 3],
  [200, 5600, 32_768, 96, 33, 70, 0, 3],
  [216, 8800, 65_536, 104, 33, 60, 0, 3],
  [233, 14_400, 65_536, 112, 33, 70, 0, 3],
  [250, 23_000, 65_536, 112, 33, 100, 0, 3],
  [258, 23_000, 65_536, 112, 28, 120, 17, 1],
  [266, 27_000, 65_536, 112, 28, 150, 17, 1],
  [MAX_BITS, 48_000, 65_536, 112, 28, 150, 19, 1],
]

export const parametersFor = (bits: number): Parameters => {
  let upper = 1
  while (upper < TUNINGS.length - 1 && TUNINGS[upper][0] < bits) upper++
  const [low, high] = [TUNINGS[upper - 1], TUNINGS[upper]]
  const share = (bits - low[0]) / (high[0] - low[0])
  const [, , intervalSize, unsieved, unsievedBits, largeMultiplier, pairBits, slackBits] =
    share < 0.5 ? low : high
  const baseSize = LANES * Math.round((low[1] + share * (high[1] - low[1])) / LANES)
  return { baseSize, intervalSize, unsieved, unsievedBits, largeMultiplier, pairBits, slackBits }
}

/**
 * A generous estimate of the sieve's work: one and a half times the median that was counted at each
 * size. Few numbers need more, and none was seen to need half as much again.
 */
export const expectedWork = (bits: number): number => 1e5 + 6.5e8 * 2 ** ((bits - 200) / 9.7)
