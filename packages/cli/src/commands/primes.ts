import { brief } from '@exact-ts/core/internal'
import { bitLength, max } from '@exact-ts/integer'
import {
  Stream,
  isPrime,
  nthPrime,
  primeChunks,
  primeCountBetween,
  primesBetween,
} from '@exact-ts/primes'
import { isBestSieved } from '@exact-ts/primes/internal'
import { countInParallelWith, listInParallelWith } from '@exact-ts/primes/parallel'
import type { Flags } from '../arguments.js'
import { Failure, orFail } from '../Failure.js'
import { QUIET_MS, print, progressLine } from '../output.js'
import { type Command, integerOperand } from './Command.js'

const CHUNKS_END = 2n ** 53n
/** A long batch is printed in parts of this many primes. */
const PRINTED_AT_ONCE = 16_384
/** From here, counting takes long enough to say so. */
const SLOW_COUNT_FROM = 10n ** 14n

/** A primality test of this many bits takes about a minute. */
const MAX_TESTED_BITS = 2 ** 15

const testable = (text: string, flags: Flags): bigint => {
  const n = integerOperand(text, flags)
  if (bitLength(n) > MAX_TESTED_BITS)
    throw new Failure(`${brief(text)} is too large to test: the limit is ${MAX_TESTED_BITS} bits`)
  return n
}

const boundsOf = (operands: ReadonlyArray<string>, flags: Flags): readonly [bigint, bigint] => {
  const bounds = operands.map((text) => testable(text, flags))
  return bounds.length === 1 ? [0n, bounds[0]] : [max(0n, bounds[0]), bounds[1]]
}

export const listPrimes: Command = {
  operands: [1, 2],
  flags: ['threads', 'locale'],
  run: async (operands, flags) => {
    const [low, high] = boundsOf(operands, flags)
    const { threads = 1 } = flags
    if (low <= high && low < CHUNKS_END) {
      const range = { low: Number(low), high: Number(high < CHUNKS_END ? high : CHUNKS_END) }
      const progress = progressLine(QUIET_MS)
      for await (const chunk of threads > 1
        ? listInParallelWith(range, { threads })
        : primeChunks(range.low, range.high)) {
        for (let at = 0; at < chunk.length; at += PRINTED_AT_ONCE)
          await print(`${chunk.subarray(at, at + PRINTED_AT_ONCE).join('\n')}\n`)
        if (!process.stdout.isTTY && chunk.length > 0)
          progress.show(
            () => `${Math.floor((100 * (chunk[0] - range.low)) / Number(high - low))}% sieved`,
          )
      }
      progress.clear()
    }
    // Primes that must be tested come slowly, so each is printed at once.
    const atOnce = bitLength(high) <= 64 ? PRINTED_AT_ONCE : 1
    for (const primes of Stream.chunksOf(primesBetween(max(low, CHUNKS_END), high), atOnce))
      await print(`${primes.join('\n')}\n`)
  },
}

/** Counting cannot pause to tell how far it is, so a terminal is told only that it has begun. */
const announcing = async (
  isSlow: boolean,
  work: () => Promise<bigint | number> | bigint,
): Promise<void> => {
  const progress = progressLine(0)
  if (isSlow) progress.show(() => 'counting primes...')
  try {
    const answer = await work()
    progress.clear()
    await print(`${answer}\n`)
  } finally {
    progress.clear()
  }
}

export const countPrimes: Command = {
  operands: [1, 2],
  flags: ['threads', 'locale'],
  run: (operands, flags) => {
    const [low, high] = boundsOf(operands, flags)
    const { threads = 1 } = flags
    return announcing(high >= SLOW_COUNT_FROM, () =>
      threads > 1 && low <= high && isBestSieved(low, high)
        ? countInParallelWith({ low: Number(low), high: Number(high) }, { threads })()
        : orFail(primeCountBetween(low, high)),
    )
  },
}

export const findNthPrime: Command = {
  operands: [1, 1],
  flags: ['locale'],
  run: ([text], flags) => {
    const n = integerOperand(text, flags)
    return announcing(30n * n >= SLOW_COUNT_FROM, () => orFail(nthPrime(n)))
  },
}

export const testPrimes: Command = {
  operands: [1, Infinity],
  flags: ['locale'],
  run: async (operands, flags) => {
    for (const n of operands.map((text) => testable(text, flags)))
      await print(`${n} is ${isPrime(n) ? '' : 'not '}prime\n`)
  },
}
