import { max, min } from '@exact-ts/integer'
import { word } from '../primality/kernelWord.js'
import { sieve } from './kernelSieve.js'
import { piecesOf } from './schedule.js'

/** The last number that `wideBatches` reaches. */
export const WIDE_LIMIT: bigint = 0xffff_ffff_ffff_ffffn

/** The bytes of a batch, which then has a few hundred bigints, so that they die young. */
const BATCH_BYTES = 512

/** The odd primes of a range, one by one. */
export function* tested(
  low: bigint,
  high: bigint | number,
  isPrime: (n: bigint) => boolean,
): Generator<bigint> {
  for (let n = low | 1n; n <= high; n += 2n) if (isPrime(n)) yield n
}

/** The primes between bounds from 7 to `WIDE_LIMIT`, in batches, each to be read once. */
export function* wideBatches(low: bigint, high: bigint): Generator<Iterable<bigint>> {
  const { wideWindow, list } = sieve()
  const first = low / 30n
  for (const { offset, size, isSieved } of piecesOf(
    Number(first),
    Number(high / 30n - first + 1n),
  )) {
    const byte = first + BigInt(offset)
    const start = 30n * byte
    if (!isSieved || wideWindow === undefined) {
      yield tested(max(low, start), min(high, start + BigInt(30 * size)), word().isPrime)
      continue
    }
    const window = wideWindow(byte, size)
    const [from, to] = [Number(low - start), Number(high - start)]
    for (let at = 0; at < size; at += BATCH_BYTES) {
      const batch: bigint[] = []
      for (const n of list(window.subarray(at, at + BATCH_BYTES), at))
        if (n >= from && n <= to) batch.push(start + BigInt(n))
      yield batch
    }
  }
}
