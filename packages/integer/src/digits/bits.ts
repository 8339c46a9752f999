import { type Dual, dual } from '@exact-ts/core'
import {
  type Result,
  checkSetting,
  fallible2,
  maxResultBits,
  outOfDomain,
  right,
  tooManyBits,
} from '@exact-ts/core/internal'
import { asBigInt } from '../internal/argument.js'
import { bitLength, twosIn } from '../internal/magnitude.js'
import { storeWords } from '../internal/words.js'
import { abs } from '../order.js'

const onesInWord = (word: number): number => {
  const pairs = word - ((word >>> 1) & 0x55555555)
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

/**
 * The number of one bits in the magnitude.
 *
 * @example
 * I.popCount(-0b1011n) // => 3
 */
export const popCount = (n: bigint): number => {
  n = asBigInt(n)
  const words = new BigUint64Array((bitLength(n) >> 6) + 1)
  storeWords(words, 0, words.length, abs(n))
  return new Uint32Array(words.buffer).reduce((total, word) => total + onesInWord(word), 0)
}

/**
 * The number of zero bits below the lowest one. `OutOfDomain` for 0.
 *
 * @example
 * I.trailingZeros(40n) // => E.right(3)
 */
export const trailingZeros = (n: bigint): Result<number> => {
  n = asBigInt(n)
  return n === 0n ? outOfDomain('0 has no lowest one bit') : right(twosIn(n))
}

/**
 * Whether a bit is one, counting from 0, in two's complement as `&` and `|` see it.
 *
 * @example
 * I.testBit(-2n, 100) // => true
 */
export const testBit: Dual<bigint, number, boolean> = dual((n, index) => {
  n = asBigInt(n)
  checkSetting('the bit index', index, 0, Number.MAX_SAFE_INTEGER)
  return ((n >> BigInt(index)) & 1n) === 1n
})

const changing = (wanted: (bit: boolean) => boolean): Dual<bigint, number, Result<bigint>> =>
  fallible2((n, index) => {
    n = asBigInt(n)
    const bit = testBit(n, index)
    if (bit === wanted(bit)) return right(n)
    return index < maxResultBits()
      ? right(n ^ (1n << BigInt(index)))
      : tooManyBits(`a number with bit ${index} changed`)
  })

/**
 * The number with a bit made one. `TooLarge` for a change past `MAX_RESULT_BITS`.
 *
 * @param n
 * @param index
 * @example
 * I.setBit(1n, 3) // => E.right(9n)
 */
export const setBit: Dual<bigint, number, Result<bigint>> = changing(() => true)

/**
 * The number with a bit made zero. `TooLarge` for a change past `MAX_RESULT_BITS`.
 *
 * @param n
 * @param index
 * @example
 * I.clearBit(9n, 3) // => E.right(1n)
 */
export const clearBit: Dual<bigint, number, Result<bigint>> = changing(() => false)

/**
 * The number with a bit changed. `TooLarge` for a change past `MAX_RESULT_BITS`.
 *
 * @param n
 * @param index
 * @example
 * I.flipBit(9n, 0) // => E.right(8n)
 */
export const flipBit: Dual<bigint, number, Result<bigint>> = changing((bit) => !bit)
