/** Gives integers of exactly so many bits, the same in every run with the same seed. */
export const seededBits = (seed = 1n): ((bits: number) => bigint) => {
  let state = seed
  return (bits) => {
    let hex = '0x'
    for (let i = 0; i < bits; i += 32) {
      state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n)
      hex += (state >> 32n).toString(16).padStart(8, '0')
    }
    return BigInt.asUintN(bits, BigInt(hex)) | (1n << BigInt(bits - 1))
  }
}
