export interface Parameters {
  /** The primes in the factor base: a multiple of 4, for the kernel's vectors. */
  readonly baseSize: number
  /** The values that are sieved for each polynomial. */
  readonly intervalSize: number
  /** The first primes, which hit too often to be worth sieving: a multiple of 4. */
  readonly unsieved: number
  /** A large prime may be this many times the largest of the base. */
  readonly largeMultiplier: number
}

/** The sizes that the sieve takes. Below them elliptic curves are quicker; above, its matrix is too large. */
export const MIN_BITS = 72
export const MAX_BITS = 290

/** Bits, and the size of the base that was quickest there. Sizes between are interpolated. */
const BASE_SIZES: ReadonlyArray<readonly [number, number]> = [
  [MIN_BITS, 72],
  [100, 160],
  [133, 440],
  [166, 1350],
  [200, 4400],
  [233, 11_000],
  [266, 26_000],
  [MAX_BITS, 40_000],
]

export const parametersFor = (bits: number): Parameters => {
  const upper = Math.max(
    1,
    BASE_SIZES.findIndex(([top]) => top >= bits),
  )
  const [[lowBits, lowSize], [highBits, highSize]] = BASE_SIZES.slice(upper - 1)
  const size = lowSize * (highSize / lowSize) ** ((bits - lowBits) / (highBits - lowBits))
  return {
    baseSize: 4 * Math.round(size / 4),
    intervalSize:
      bits < 90 ? 8192 : bits < 120 ? 16_384 : bits < 215 ? 32_768 : bits < 250 ? 65_536 : 131_072,
    unsieved: bits < 120 ? 8 : bits < 150 ? 16 : bits < 180 ? 32 : 56,
    largeMultiplier: bits < 150 ? 50 : 120,
  }
}

/** About the work that the sieve needs, which doubles every ten bits. */
export const expectedWork = (bits: number): number => 2e6 + 1e9 * 2 ** ((bits - 200) / 10)
