import { batched, brief, iteratorResult, restartable } from '@exact-ts/core/internal'
import { type IntegerLike, max } from '@exact-ts/integer'
import { type InKind, NUMBER_LIMIT, pastNumberLimit, toBound } from './kind.js'
import { isPrime } from './primality/isPrime.js'
import { plainWord } from './primality/plainWord.js'
import { WIDE_LIMIT, tested, wideBatches } from './sieve/wide.js'
import { borrowedChunks, chunksBetween } from './sieve/windows.js'

/** The sieve's batches, each copied into this reader's own array, as other streams may move meanwhile. */
function* numberBatches(low: number, high: number): Generator<Float64Array, undefined> {
  let own = new Float64Array()
  for (const chunk of borrowedChunks(low, high)) {
    if (chunk.length > own.length) own = new Float64Array(2 * chunk.length)
    own.set(chunk)
    yield own.subarray(0, chunk.length)
  }
  if (high === Infinity) throw pastNumberLimit()
  return undefined
}

/** The generator's batches, a prime at a time. Resuming a generator for each would cost more than the sieve. */
const numbers = (low: number, high: number): IterableIterator<number> => {
  const source = numberBatches(low, high)
  let batch: Float64Array = new Float64Array()
  let [at, end] = [0, 0]
  const refill = (): boolean => {
    const { done, value } = source.next()
    if (done) return false
    ;[batch, at, end] = [value, 0, value.length]
    return true
  }
  return {
    next: () => {
      const done = at >= end && !refill()
      return iteratorResult(done ? undefined : batch[at++], done)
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
  tail: Tail,
): Generator<Iterable<bigint>> {
  if (low < NUMBER_LIMIT)
    for (const primes of numberBatches(Number(low), Math.min(Number(high), NUMBER_LIMIT)))
      for (let at = 0; at < primes.length;) {
        const batch: bigint[] = []
        while (batch.length < BIGINT_BATCH && at < primes.length) batch.push(BigInt(primes[at++]))
        yield batch
      }
  yield* tail(max(low, BigInt(NUMBER_LIMIT)), high)
}

function* bigints(low: bigint, high: bigint | number, tail: Tail): Generator<bigint> {
  for (const batch of bigintBatches(low, high, tail)) for (const p of batch) yield p
}

const stream = <N extends IntegerLike>(
  low: IntegerLike,
  high: IntegerLike | undefined,
  tail: Tail,
): Iterable<InKind<N>> => {
  const from = max(0n, toBound(low, Math.ceil))
  const to = high === undefined ? Infinity : toBound(high, Math.floor)
  const wantsBigints = typeof low === 'bigint' || typeof high === 'bigint'
  return batched<IntegerLike>(
    () => (wantsBigints ? bigints(from, to, tail) : numbers(Number(from), Number(to))),
    () => (wantsBigints ? bigintBatches(from, to, tail) : numberBatches(Number(from), Number(to))),
  ) as Iterable<InKind<N>>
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
  return stream(low, high === undefined ? NaN : high, sievedTail)
}

/**
 * The primes up to and including `limit`.
 *
 * @example
 * [...primesUpTo(11n)] // => [2n, 3n, 5n, 7n, 11n]
 */
export const primesUpTo = <N extends IntegerLike>(limit: N): Iterable<InKind<N>> =>
  stream(0, limit === undefined ? NaN : limit, plainTail)

/**
 * The primes from `start` on. A stream of `number`s throws `RangeError` when read past 2^53.
 *
 * @example
 * Stream.head(primesFrom(10n ** 30n)) // => O.some(10n ** 30n + 57n)
 */
export const primesFrom = <N extends IntegerLike>(start: N): Iterable<InKind<N>> =>
  stream(start, undefined, sievedTail)

/**
 * All the primes.
 *
 * @example
 * pipe(primes(), Stream.take(5), Stream.toReadonlyArray) // => [2, 3, 5, 7, 11]
 */
export const primes = (): Iterable<number> => stream<number>(0, undefined, plainTail)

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
  return restartable(function* () {
    let last: InKind<N> | undefined
    for (const p of source) {
      if (last !== undefined && Number(p - last) === 2) yield [last, p] as const
      last = p
    }
  })
}

/**
 * All the pairs of primes p and p + 2.
 *
 * @example
 * [...Stream.take(twinPrimes(), 3)] // => [[3, 5], [5, 7], [11, 13]]
 */
export const twinPrimes = (): Iterable<readonly [number, number]> => twinPrimesFrom(0)
