import { lazy } from '@exact-ts/core/internal'
import { abs } from '../order.js'
import { asBigInt } from './argument.js'

/** An integer of at most this many bits converts to a finite `number`. */
const DOUBLE_BITS = 1023

const scratch = lazy(() => new DataView(new ArrayBuffer(8)))

const shortBitLength = (n: bigint): number => {
  const rounded = Number(n)
  if (rounded < 2 ** 32) return 32 - Math.clz32(rounded)
  const view = scratch()
  view.setFloat64(0, rounded)
  const high = view.getUint32(0)
  const length = (high >>> 20) - 1022
  const isPowerOfTwo = high << 12 === 0 && view.getUint32(4) === 0
  return isPowerOfTwo && n < rounded ? length - 1 : length
}

/**
 * The number of bits in the magnitude; none for zero.
 *
 * @example
 * I.bitLength(-255n) // => 8
 */
export const bitLength = (n: bigint): number => {
  n = asBigInt(n)
  let rest = abs(n)
  let bound = DOUBLE_BITS
  while (BigInt.asUintN(bound, rest) !== rest) bound = 2 * bound + 2
  let dropped = 0
  while (bound > DOUBLE_BITS) {
    bound >>= 1
    const high = rest >> BigInt(bound)
    if (high === 0n) continue
    rest = high
    dropped += bound
  }
  return dropped + shortBitLength(rest)
}

/** The base-2 logarithm of the magnitude, to the precision of a `number`, for sizing results. */
export const approximateLog2 = (n: bigint): number => {
  const dropped = Math.max(0, bitLength(n) - 64)
  return dropped + Math.log2(Number(abs(n) >> BigInt(dropped)))
}

/** The count of factors 2 in a non-zero integer. */
export const twosIn = (n: bigint): number => {
  const low = Number(BigInt.asIntN(32, n))
  return low === 0 ? bitLength(n & -n) - 1 : 31 - Math.clz32(low & -low)
}
