import { batched, brief, restartable } from '@exact-ts/core/internal'
import { filter, map, suspend } from '@exact-ts/core/stream'
import { type IntegerLike, max } from '@exact-ts/integer'
import { type InKind, NUMBER_LIMIT, pastNumberLimit, toBound } from './kind.js'
import { isPrime } from './primality/isPrime.js'
import { plainWord } from './primality/plainWord.js'
import { LISTED_END, listedBetween } from './sieve/listed.js'
import { WIDE_LIMIT, tested, wideBatches } from './sieve/wide.js'
import { borrowedChunks, chunksBetween, sievedChunks } from './sieve/windows.js'

/** The way to the primes of a range up to 2^53. */
type Chunks = (low: number, high: number) => Iterable<Float64Array>

/** The sieve's batches are copied into this reader's own array, as other streams may move meanwhile. */
function* numberBatches(
  low: number,
  high: number,
  chunks: Chunks,
): Generator<Float64Array, undefined> {
  if (low < LISTED_END) {
    const listed = listedBetween(low, high)
    if (listed.length > 0) yield listed
  }
  if (high < LISTED_END) return undefined
  let own = new Float64Array()
  for (const chunk of chunks(Math.max(low, LISTED_END), high)) {
    if (chunk.length > own.length) own = new Float64Array(2 * chunk.length)
    own.set(chunk)
    yield own.subarray(0, chunk.length)
  }
  if (high === Infinity) throw pastNumberLimit()
  return undefined
}

/** The generator's batches, a prime at a time. Resuming a generator for each would cost more than the sieve. */
const numbers = (source: Generator<Float64Array, undefined>): IterableIterator<number> => {
  let batch: Float64Array
  let at = 0
  let end = 0
  const refill = (): boolean => {
    const { done, value } = source.next()
    if (done) return false
    batch = value
    at = 0
    end = value.length
    return true
  }
  return {
    next: () => {
      const done = at >= end && !refill()
      // A literal, as a loop then makes no object at all; `iteratorResult` takes half as long again.
      return { done, value: done ? undefined : batch[at++] } as IteratorResult<number>
    },
    return: () => {
      at = end
      return source.return(undefined) as IteratorResult<number>
    },
    [Symbol.iterator]() {
      return this
    },
  }
}

/** The primes of a range that starts at 2^53 or later, in batches. */
type Tail = (low: bigint, high: bigint | number) => Iterable<Iterable<bigint>>

function* sievedTail(low: bigint, high: bigint | number): Generator<Iterable<bigint>> {
  const to = high < WIDE_LIMIT ? BigInt(high) : WIDE_LIMIT
  if (low <= to) yield* wideBatches(low, to)
  yield tested(max(low, WIDE_LIMIT), high, isPrime)
}

/** For a stream from 0, which takes months to get there: its bundle does without the faster means. */
const plainTail: Tail = (low, high) => [tested(low, high, plainWord.isPrime)]

/** Few enough that a batch of bigints dies young, and that a reader who stops has wasted little. */
const BIGINT_BATCH = 256

function* bigintBatches(
  low: bigint,
  high: bigint | number,
  chunks: Chunks,
  tail: Tail,
): Generator<Iterable<bigint>> {
  if (low < NUMBER_LIMIT)
    for (const primes of numberBatches(Number(low), Math.min(Number(high), NUMBER_LIMIT), chunks))
      for (let at = 0; at < primes.length;) {
        const batch: bigint[] = []
        while (batch.length < BIGINT_BATCH && at < primes.length) batch.push(BigInt(primes[at++]))
        yield batch
      }
  yield* tail(max(low, BigInt(NUMBER_LIMIT)), high)
}

function* bigints(batches: Iterable<Iterable<bigint>>): Generator<bigint> {
  for (const batch of batches) for (const p of batch) yield p
}

const numberStream = (low: number, high: number, chunks: Chunks): Iterable<number> => {
  const batches = (): Generator<Float64Array, undefined> => numberBatches(low, high, chunks)
  return batched(() => numbers(batches()), batches)
}

const stream = <N extends IntegerLike>(
  low: IntegerLike,
  high: IntegerLike | undefined,
  chunks: Chunks,
  tail: Tail,
): Iterable<InKind<N>> => {
  const from = max(0n, toBound(low, Math.ceil))
  const to = high === undefined ? Infinity : toBound(high, Math.floor)
  if (typeof low !== 'bigint' && typeof high !== 'bigint')
    return numberStream(Number(from), Number(to), chunks) as Iterable<InKind<N>>
  const batches = (): Generator<Iterable<bigint>> => bigintBatches(from, to, chunks, tail)
  return batched(() => bigints(batches()), batches) as Iterable<InKind<N>>
}

/**
 * The primes from `low` to `high`, both included. Like every stream here it is lazy, and can be
 * read any number of times. Throws `RangeError` for NaN, or a `number` bound past 2^53.
 *
 * @example
 * [...primesBetween(10, 23)] // => [11, 13, 17, 19, 23]
 */
export function primesBetween(low: number, high: number): Iterable<number>
export function primesBetween(low: bigint, high: IntegerLike): Iterable<bigint>
export function primesBetween(low: IntegerLike, high: bigint): Iterable<bigint>
export function primesBetween(low: IntegerLike, high: IntegerLike): Iterable<IntegerLike>
export function primesBetween(low: IntegerLike, high: IntegerLike): Iterable<IntegerLike> {
  return stream(low, high === undefined ? NaN : high, borrowedChunks, sievedTail)
}

/**
 * The primes up to and including `limit`.
 *
 * @example
 * [...primesUpTo(11n)] // => [2n, 3n, 5n, 7n, 11n]
 */
export const primesUpTo = <N extends IntegerLike>(limit: N): Iterable<InKind<N>> =>
  stream(0, limit === undefined ? NaN : limit, sievedChunks, plainTail)

/**
 * The primes from `start` on. A stream of `number`s throws `RangeError` when read past 2^53.
 *
 * @example
 * Stream.head(primesFrom(10n ** 30n)) // => O.some(10n ** 30n + 57n)
 */
export const primesFrom = <N extends IntegerLike>(start: N): Iterable<InKind<N>> =>
  stream(start, undefined, borrowedChunks, sievedTail)

/**
 * All the primes.
 *
 * @example
 * pipe(primes(), Stream.take(5), Stream.toReadonlyArray) // => [2, 3, 5, 7, 11]
 */
export const primes = (): Iterable<number> => numberStream(0, Infinity, sievedChunks)

/** The bounds of a range that only the sieve serves. Throws `RangeError` past 2^53. */
export const sieveBounds = (low: IntegerLike, high: IntegerLike): readonly [number, number] => {
  const [from, to] = [toBound(low, Math.ceil), toBound(high, Math.floor)]
  if (max(from, to) > NUMBER_LIMIT)
    throw new RangeError(`the sieve ends at 2^53, before ${brief(max(from, to))}`)
  return [Number(max(0n, from)), Number(max(0n, to))]
}

/**
 * The primes of `primesBetween` in fresh, non-empty batches, which is several times quicker.
 * Throws `RangeError` for a bound past 2^53.
 *
 * @example
 * Stream.reduce(primeChunks(0, 1e6), 0, (count, chunk) => count + chunk.length) // => 78498
 */
export const primeChunks = (low: IntegerLike, high: IntegerLike): Iterable<Float64Array> => {
  const [from, to] = sieveBounds(low, high)
  return restartable(() => chunksBetween(from, to))
}

/**
 * The pairs of primes p and p + 2, with p from `start` on.
 *
 * @example
 * Stream.head(twinPrimesFrom(100n)) // => O.some([101n, 103n])
 */
export const twinPrimesFrom = <N extends IntegerLike>(
  start: N,
): Iterable<readonly [InKind<N>, InKind<N>]> => {
  const source = primesFrom(start)
  return suspend(() => {
    let last: InKind<N> | undefined
    let before = last
    const seconds = filter(source, (p) => {
      before = last
      last = p
      return before !== undefined && Number(p - before) === 2
    })
    return map(seconds, (p) => [before as InKind<N>, p] as const)
  })
}

/**
 * All the pairs of primes p and p + 2.
 *
 * @example
 * [...Stream.take(twinPrimes(), 3)] // => [[3, 5], [5, 7], [11, 13]]
 */
export const twinPrimes = (): Iterable<readonly [number, number]> => twinPrimesFrom(0)
