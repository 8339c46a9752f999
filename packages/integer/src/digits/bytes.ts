import { type Dual, MAX_RESULT_BITS, dual } from '@exact-ts/core'
import {
  type Result,
  brief,
  checkChoice,
  checkSetting,
  fallible2,
  outOfDomain,
  overflow,
  right,
} from '@exact-ts/core/internal'
import { asBigInt } from '../internal/argument.js'
import { bitLength } from '../internal/magnitude.js'
import { loadWords, storeWords } from '../internal/words.js'

/** How an integer lies in bytes. */
export interface ByteLayout {
  /** `'big'` puts the most significant byte first. */
  readonly endian: 'big' | 'little'
  /** Two's complement if true. False by default. */
  readonly signed?: boolean
}

/** How an integer is laid out in bytes, and in how many. */
export interface SizedByteLayout extends ByteLayout {
  /** The number of bytes. By default, the fewest that hold the value, and at least one. */
  readonly length?: number
}

/** Turns little-endian bytes into the given order, or back, in place. */
const inOrder = (
  bytes: Uint8Array<ArrayBuffer>,
  endian: ByteLayout['endian'],
): Uint8Array<ArrayBuffer> => {
  checkChoice('endian', endian, ['big', 'little'])
  return endian === 'big' ? bytes.reverse() : bytes
}

/**
 * The bytes of an integer. `OutOfDomain` if it is negative and the layout unsigned; `Overflow` if
 * it does not fit the length.
 *
 * @param n
 * @param layout
 * @example
 * I.toBytes(-2n, { endian: 'big', signed: true, length: 2 }) // => E.right(Uint8Array.of(255, 254))
 */
export const toBytes: Dual<bigint, SizedByteLayout, Result<Uint8Array>> = fallible2(
  (n, { endian, signed = false, length }) => {
    n = asBigInt(n)
    if (length !== undefined) checkSetting('length', length, 0, MAX_RESULT_BITS / 8)
    if (n < 0n && !signed) return outOfDomain(`${brief(n)} is negative, and the layout is unsigned`)
    const needed = n === 0n ? 0 : Math.ceil((bitLength(n < 0n ? ~n : n) + (signed ? 1 : 0)) / 8)
    const size = length ?? Math.max(1, needed)
    if (needed > size) return overflow(`${brief(n)} needs ${needed} bytes, not ${size}`)
    const words = new BigUint64Array((size >> 3) + 1)
    storeWords(words, 0, words.length, BigInt.asUintN(8 * size, n))
    const view = new DataView(words.buffer)
    words.forEach((word, i) => view.setBigUint64(8 * i, word, true))
    return right(inOrder(new Uint8Array(words.buffer.slice(0, size)), endian))
  },
)

/**
 * The integer that some bytes hold; 0 if there are none.
 *
 * @param bytes
 * @param layout
 * @example
 * I.fromBytes(Uint8Array.of(0, 1), { endian: 'little' }) // => 256n
 */
export const fromBytes: Dual<Uint8Array, ByteLayout, bigint> = dual(
  (bytes, { endian, signed = false }) => {
    const words = new BigUint64Array((bytes.length >> 3) + 1)
    const copy = new Uint8Array(words.buffer, 0, bytes.length)
    copy.set(bytes)
    inOrder(copy, endian)
    const view = new DataView(words.buffer)
    for (let i = 0; i < words.length; i++) words[i] = view.getBigUint64(8 * i, true)
    const unsigned = loadWords(words, 0, words.length)
    return signed ? BigInt.asIntN(8 * bytes.length, unsigned) : unsigned
  },
)
