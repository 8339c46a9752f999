import { checkPrimeSync } from 'node:crypto'
import * as P from '@exact-ts/primes'
import { upTo, value } from '../../tooling/test/support.js'
import { sieve } from '../src/sieve/kernelSieve.js'
import { plainSieve } from '../src/sieve/plainSieve.js'
import { sieved } from './oracle.js'

const { take } = P.Stream
const same = (a, b) =>
  expect(
    Buffer.compare(
      Buffer.from(Float64Array.from(a).buffer),
      Buffer.from(Float64Array.from(b).buffer),
    ),
  ).toBe(0)

test('every small range, bounds included', () => {
  const all = sieved(0, 260)
  for (const low of upTo(-2, 65))
    for (const high of [...upTo(-2, 65), 163, 239, 241])
      expect([...P.primesBetween(low, high)]).toEqual(all.filter((p) => p >= low && p <= high))
  expect([...P.primesBetween(2.5, 7.5)]).toEqual([3, 5, 7])
})

test('where the list of small primes ends and the sieve begins', () => {
  const all = sieved(0, 65_600)
  const bounds = [0, 65_497, 65_498, 65_519, 65_520, 65_521, 65_522, 65_549, 65_551]
  for (const high of bounds) {
    same(P.primesUpTo(high), sieved(0, high))
    for (const low of bounds) {
      const expected = all.filter((p) => p >= low && p <= high)
      same(P.primesBetween(low, high), expected)
      same(
        [...P.primeChunks(low, high)].flatMap((chunk) => [...chunk]),
        expected,
      )
      expect(value(P.primeCountBetween(low, high))).toBe(expected.length)
    }
  }
  expect(upTo(6535, 6545).map((n) => value(P.nthPrime(n)))).toEqual(all.slice(6534, 6545))
  for (const chunk of P.primeChunks(0, 100)) chunk.fill(0)
  same(take(P.primes(), 25), all.slice(0, 25))
})

test('across all the growing windows', () => same(P.primesUpTo(4e7), sieved(0, 4e7)))

test.each([
  163 ** 2,
  167 ** 2,
  8191 ** 2,
  8209 ** 2,
  2 ** 31,
  2 ** 32,
  1048573 ** 2,
  1048583 ** 2,
  1e15,
  2 ** 53 - 1.5e6,
])('around %d', (centre) => {
  const [low, high] = [Math.max(0, centre - 1.5e6), centre + 1.5e6 - 1]
  const expected = sieved(low, high)
  same(
    [...P.primeChunks(low, high)].flatMap((chunk) => [...chunk]),
    expected,
  )
  expect(value(P.primeCountBetween(low, high))).toBe(expected.length)
})

test.each([
  [0, 1],
  [3, 7],
  [0, 4097],
  [1000, 32769],
  [1e9, 262145],
  [2e12, 1.2e6],
  [3e14, 3000],
])('kernel and plain code agree on a window from byte %d, of %d', (first, size) => {
  const window = sieve().window(first, size)
  expect(Buffer.compare(window, plainSieve.window(first, size))).toBe(0)
  expect(sieve().count(first, size)).toBe(plainSieve.count(first, size))
  same(
    sieve().list(window.subarray(0, 8191), first),
    plainSieve.list(window.subarray(0, 8191), first),
  )
})

test('streams are lazy, can be read again, and do not disturb each other', () => {
  const stream = take(P.primesUpTo(1e15), 20)
  expect([[...stream], [...stream]]).toEqual([sieved(0, 71), sieved(0, 71)])
  const pairs = [...P.Stream.zip(P.primesUpTo(3e6), P.primesFrom(1e12))]
  same(
    pairs.map(([p]) => p),
    sieved(0, 3e6),
  )
  same(
    pairs.map(([, p]) => p),
    sieved(1e12, 1e12 + 7e6).slice(0, pairs.length),
  )
})

test('a chunk belongs to its reader', () => {
  const chunks = [...P.primeChunks(0, 1e6)]
  chunks[1].fill(0)
  expect(new Set(chunks.map((chunk) => chunk.buffer)).size).toBe(chunks.length)
  same(P.primesUpTo(1000), sieved(0, 1000))
})

test('bigint bounds cross 2^53 and 2^64', () => {
  const offsets = (centre) =>
    [...P.primesBetween(centre - 120n, centre + 60n)].map((p) => Number(p - centre))
  expect(offsets(2n ** 53n)).toEqual([-111, 5, 41, 57])
  expect(offsets(2n ** 64n)).toEqual([-95, -83, -59, 13, 37, 51])
  expect([...take(P.primesFrom(10n ** 30n), 3)].map((p) => p - 10n ** 30n)).toEqual([
    57n,
    99n,
    211n,
  ])
  expect([...take(P.primesBetween(0, 10n ** 400n), 2)]).toEqual([2n, 3n])
})

// The counts are primesieve's. The ranges are wide enough to be sieved, not tested.
test.each([
  [2n ** 53n - 3_000_000n, 2n ** 53n + 3_000_000n, 163_477],
  [10n ** 17n, 10n ** 17n + 20_000_000n, 510_836],
])('the sieve goes on from %s to %s', (low, high, count) => {
  const primes = [...P.primesBetween(low, high)]
  expect(primes.length).toBe(count)
  expect(primes.every((p, i) => p > (primes[i - 1] ?? low - 1n) && p <= high)).toBe(true)
  expect(primes.slice(-2000).every((p) => checkPrimeSync(p))).toBe(true)
})

test('the last window below 2^64 is right', () => {
  const size = 2000
  const first = 2n ** 64n / 30n - BigInt(size)
  const found = [...sieve().list(sieve().wideWindow(first, size), 0)]
  expect(found).toEqual(
    upTo(0, 30 * size - 1).filter((n) => n % 2 === 1 && checkPrimeSync(30n * first + BigInt(n))),
  )
})

test('a number is never taken past 2^53', () => {
  for (const call of [
    () => P.primesUpTo(1e16),
    () => P.primesUpTo(NaN),
    () => P.primesFrom(Infinity),
    () => P.primeChunks(0, 2n ** 60n),
    () => [...P.primesFrom(2 ** 53 - 200)],
    () => P.nextPrime(2 ** 53 - 111),
  ]) {
    expect(call).toThrow(RangeError)
  }
})

test('there are 8,169 twin pairs below a million', () =>
  expect([...P.Stream.takeWhile(P.twinPrimes(), ([, q]) => q < 1e6)]).toHaveLength(8169))
