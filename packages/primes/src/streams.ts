import { brief, restartable } from '@exact-ts/core/internal'
import { type IntegerLike, max } from '@exact-ts/integer'
import { type InKind, NUMBER_LIMIT, pastNumberLimit, toBound } from './kind.js'
import { isPrime } from './primality/isPrime.js'
import { borrowedChunks, chunksBetween } from './sieve/windows.js'

function* chunks(low: number, high: number): Generator<Float64Array, undefined> {
  yield* borrowedChunks(low, high)
  if (high === Infinity) throw pastNumberLimit()
  return undefined
}

/** The generator's batches, a prime at a time. Resuming a generator for each would cost more than the sieve. */
const numbers = (low: number, high: number): IterableIterator<number> => {
  const source = chunks(low, high)
  let batch = new Float64Array()
  let [at, end] = [0, 0]
  const refill = (): boolean => {
    const { done, value } = source.next()
    if (done) return false
    if (value.length > batch.length) batch = new Float64Array(2 * value.length)
    batch.set(value)
    ;[at, end] = [0, value.length]
    return true
  }
  return {
    next: () => {
      const done = at >= end && !refill()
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

function* bigints(low: bigint, high: bigint | number): Generator<bigint> {
  if (low < NUMBER_LIMIT)
    for (const p of numbers(Number(low), Math.min(Number(high), NUMBER_LIMIT))) yield BigInt(p)
  for (let n = max(low, BigInt(NUMBER_LIMIT)) | 1n; n <= high; n += 2n) if (isPrime(n)) yield n
}

const stream = <N extends IntegerLike>(
  low: IntegerLike,
  high: IntegerLike | undefined,
): Iterable<InKind<N>> => {
  const from = max(0n, toBound(low, Math.ceil))
  const to = high === undefined ? Infinity : toBound(high, Math.floor)
  const wantsBigints = typeof low === 'bigint' || typeof high === 'bigint'
  return restartable<IntegerLike>(() =>
    wantsBigints ? bigints(from, to) : numbers(Number(from), Number(to)),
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
  return stream(low, high ?? NaN)
}

/**
 * The primes up to and including `limit`.
 *
 * @example
 * [...primesUpTo(11n)] // => [2n, 3n, 5n, 7n, 11n]
 */
export const primesUpTo = <N extends IntegerLike>(limit: N): Iterable<InKind<N>> =>
  stream(0, limit ?? NaN)

/**
 * The primes from `start` on. A stream of `number`s throws `RangeError` when read past 2^53.
 *
 * @example
 * Stream.head(primesFrom(10n ** 30n)) // => O.some(10n ** 30n + 57n)
 */
export const primesFrom = <N extends IntegerLike>(start: N): Iterable<InKind<N>> =>
  stream(start, undefined)

/**
 * All the primes.
 *
 * @example
 * pipe(primes(), Stream.take(5), Stream.toReadonlyArray) // => [2, 3, 5, 7, 11]
 */
export const primes = (): Iterable<number> => primesFrom(0)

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
