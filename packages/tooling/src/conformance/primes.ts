import { join } from 'node:path'
import { MAX_PRIME_COUNT_BOUND, MAX_PRIME_INDEX } from '@exact-ts/core'
import { type Ring, ringModulo } from '@exact-ts/integer/internal'
import { isPrime, nthPrime, primeCount, primeFactors } from '@exact-ts/primes'
import {
  BPSW_REGISTERS,
  finish,
  isStrongLucasProbablePrime,
  isStrongProbablePrime,
} from '@exact-ts/primes/internal'
import * as E from 'fp-ts/lib/Either.js'
import { type Verdict, expecting, rowsOf } from './Suite.js'

const PAST_LIMIT = 'past the limit of 10^16, and refused as TooLarge'

const ringFor = (n: bigint): Ring => ringModulo(n, BPSW_REGISTERS)

export function* primes(folder: string): Generator<Verdict> {
  const tables = [
    ['pi', 'pi-powers-of-10.tsv', primeCount<bigint>, MAX_PRIME_COUNT_BOUND],
    ['nth', 'nth-prime-powers-of-10.tsv', nthPrime<bigint>, MAX_PRIME_INDEX],
  ] as const
  for (const [name, file, compute, limit] of tables) {
    for (const [exponent, expected] of rowsOf(join(folder, file))) {
      const [id, n] = [`${name}(10^${exponent})`, 10n ** BigInt(exponent)]
      const result = compute(n)
      const actual = E.isRight(result) ? `${result.right}` : result.left._tag
      yield n > limit && actual === 'TooLarge'
        ? { id, excluded: PAST_LIMIT }
        : expecting(id, actual, expected)
    }
  }
  // Each pseudoprime must fool the half of the test that it is listed for, and not the whole.
  for (const [, , text] of rowsOf(join(folder, 'strong-pseudoprimes-first-k-bases.tsv'))) {
    yield expecting(
      text,
      `${finish(isStrongProbablePrime(ringFor(BigInt(text))))} ${isPrime(BigInt(text))}`,
      'true false',
    )
  }
  for (const [, text, smallest] of rowsOf(join(folder, 'strong-lucas-pseudoprimes.tsv'))) {
    const n = BigInt(text)
    yield expecting(
      text,
      `${finish(isStrongLucasProbablePrime(ringFor(n)))} ${isPrime(n)} ${E.getOrElseW(() => [])(primeFactors(n))[0]}`,
      `true false ${smallest}`,
    )
  }
}
