import { word } from '../primality/kernelWord.js'
import { sieve } from './kernelSieve.js'
import { LISTED_END, listedBelow, listedBetween } from './listed.js'
import { fullWindow, isSparse, piecesOf } from './schedule.js'
import { MAX_LISTED } from './Sieve.js'

/** The odd primes from an even `low` on. */
const tested = (low: number, high: number): Float64Array => {
  const { isPrimeNumber } = word()
  const primes: number[] = []
  for (let n = low + 1; n <= high; n += 2) if (isPrimeNumber(n)) primes.push(n)
  return Float64Array.from(primes)
}

const within = (chunk: Float64Array, low: number, high: number): Float64Array => {
  let start = 0
  let end = chunk.length
  while (start < end && chunk[start] < low) start++
  while (start < end && chunk[end - 1] > high) end--
  return end - start === chunk.length ? chunk : chunk.subarray(start, end)
}

function* rawChunks(low: number, high: number, test?: typeof tested): Generator<Float64Array> {
  if (low < LISTED_END) yield listedBetween(low, high)
  const first = Math.floor(Math.max(low, LISTED_END) / 30)
  for (const { offset, size, isSieved } of piecesOf(first, Math.floor(high / 30) + 1 - first)) {
    const byte = first + offset
    if (test && !isSieved) {
      yield test(30 * byte, Math.min(high, 30 * (byte + size)))
    } else {
      const window = sieve().window(byte, size)
      for (let at = 0; at < size; at += MAX_LISTED)
        yield sieve().list(window.subarray(at, at + MAX_LISTED), byte + at)
    }
  }
}

/**
 * `borrowedChunks`, but without `test` by the sieve alone. That suits a range which starts near 0, as
 * no part of it is sparse beside the whole; and a bundle then does without the test of primality.
 */
export function* sievedChunks(
  low: number,
  high: number,
  test?: typeof tested,
): Generator<Float64Array> {
  for (const raw of rawChunks(low, Math.min(high, Number.MAX_SAFE_INTEGER), test)) {
    const chunk = within(raw, low, high)
    if (chunk.length > 0) yield chunk
  }
}

/**
 * The primes between integer bounds from 0 to 2^53, in batches that are never empty. A batch is
 * good only until any stream moves on: read it at once, or copy it.
 */
export const borrowedChunks = (low: number, high: number): Iterable<Float64Array> =>
  sievedChunks(low, high, tested)

/** `borrowedChunks`, each in a fresh array. */
export function* chunksBetween(low: number, high: number): Generator<Float64Array> {
  for (const chunk of borrowedChunks(low, high)) yield chunk.slice()
}

const lengthOf = (low: number, high: number): number => {
  let count = 0
  for (const chunk of borrowedChunks(low, high)) count += chunk.length
  return count
}

/** The number of primes between integer bounds from 0 to 2^53. */
export const countBySieving = (low: number, high: number): number => {
  if (low < LISTED_END) {
    const listed = Math.max(0, listedBelow(high + 1) - listedBelow(low))
    return high < LISTED_END ? listed : listed + countBySieving(LISTED_END, high)
  }
  const [first, end] = [Math.floor(low / 30) + 1, Math.floor(high / 30)]
  if (first >= end || isSparse(high - low, high)) return lengthOf(low, high)
  let count = lengthOf(low, 30 * first) + lengthOf(30 * end, high)
  for (let byte = first; byte < end; byte += fullWindow(byte))
    count += sieve().count(byte, Math.min(fullWindow(byte), end - byte))
  return count
}

/** The primes between integer bounds from 0 to 2^53, in one array. */
export const listBySieving = (low: number, high: number): Float64Array<ArrayBuffer> => {
  const chunks = [...chunksBetween(low, high)]
  const primes = new Float64Array(chunks.reduce((length, chunk) => length + chunk.length, 0))
  chunks.reduce((at, chunk) => (primes.set(chunk, at), at + chunk.length), 0)
  return primes
}
