import { bitLength } from '@exact-ts/integer'
import { approximateLog2 } from '@exact-ts/integer/internal'
import type { Steps } from '../../internal/Steps.js'
import { buildFactorBase } from './factorBase.js'
import { LANES, type Parameters, parametersFor } from './parameters.js'

/** All that is fixed while one number is sieved. */
export interface Setting {
  readonly n: bigint
  /** The number times a small multiplier: 1 modulo 8. */
  readonly kn: bigint
  /** The odd primes modulo which `kn` is a square. */
  readonly primes: Int32Array
  readonly squareRoots: Int32Array
  /** Rounded base-2 logarithms. Past the narrow primes, each `LANES` in a row share one. */
  readonly logs: Int32Array
  readonly intervalSize: number
  readonly unsieved: number
  /** How many of the primes the kernel sieves in blocks: a multiple of `LANES`. */
  readonly narrow: number
  /** A position is looked at if the logarithms of its sieved primes add up to this. */
  readonly threshold: number
  /** It is factored if the logarithms of all the primes leave at most this many bits of its odd part. */
  readonly missingBits: number
  readonly maxLargePrime: number
  /** Above `maxLargePrime` if a relation may have two large primes. */
  readonly maxCofactor: number
}

/** The kernel's block: the primes below it hit each block, and fit lanes of 16 bits. */
const BLOCK = 32_768

/** The setting for n; or a prime of the size of its factor base, if one divides it. */
export function* settingFor(
  n: bigint,
  parameters: Parameters = parametersFor(bitLength(n)),
): Steps<Setting | bigint> {
  const { baseSize, intervalSize, unsieved, largeMultiplier, pairBits } = parameters
  const base = yield* buildFactorBase(n, baseSize)
  if (typeof base === 'bigint') return base
  const { kn, primes, squareRoots } = base
  const block = Math.min(BLOCK, intervalSize)
  let narrow = 0
  while (narrow < baseSize && primes[narrow + LANES - 1] < block) narrow += LANES
  const logs = new Int32Array(baseSize)
  for (let i = 0; i < baseSize; i++) {
    const p = primes[i < narrow ? i : i - (i % LANES)]
    // A prime of the multiplier has one root, which the sieve counts twice.
    const isHalved = squareRoots[i] === 0 && i >= unsieved
    logs[i] = (32 - Math.clz32(p * Math.SQRT1_2)) >> Number(isHalved)
  }
  const maxLargePrime = primes[baseSize - 1] * largeMultiplier
  const maxCofactor = maxLargePrime * 2 ** pairBits
  const missingBits = Math.round(Math.log2(maxCofactor) + parameters.slackBits)
  // The largest of the values ((2Ax + B)² - kn) / 4A over the interval: intervalSize · √(kn / 32).
  const valueBits = approximateLog2(kn) / 2 + Math.log2(intervalSize) - 2.5
  const threshold = Math.round(valueBits - missingBits - parameters.unsievedBits)
  return {
    n,
    kn,
    primes,
    squareRoots,
    logs,
    intervalSize,
    unsieved,
    narrow,
    threshold,
    missingBits,
    maxLargePrime,
    maxCofactor,
  }
}
