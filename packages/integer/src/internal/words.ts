/** Up to this many words, peeling one at a time is quicker than halving. */
const PEELED_WORDS = 8

/** Writes a non-negative integer as `count` 64-bit words, least significant first. */
export const storeWords = (words: BigUint64Array, at: number, count: number, n: bigint): void => {
  if (count > PEELED_WORDS) {
    const half = count >> 1
    storeWords(words, at, half, BigInt.asUintN(64 * half, n))
    storeWords(words, at + half, count - half, n >> BigInt(64 * half))
    return
  }
  words[at] = n
  for (let i = 1; i < count; i++) words[at + i] = n >>= 64n
}

/** Reads what `storeWords` wrote. */
export const loadWords = (words: BigUint64Array, at: number, count: number): bigint => {
  if (count === 1) return words[at]
  const half = count >> 1
  return (
    (loadWords(words, at + half, count - half) << BigInt(64 * half)) | loadWords(words, at, half)
  )
}
