import { bitLength } from '@exact-ts/integer'
import type { Steps } from '../../internal/Steps.js'
import { dependencies } from './dependencies.js'
import { buildFactorBase } from './factorBase.js'
import { parametersFor } from './parameters.js'
import { polynomialSieveSource } from './kernelPolynomialSieve.js'
import { relationSource } from './relations.js'
import { divisorFrom } from './squareRoot.js'

/**
 * The self-initialising quadratic sieve, with one large prime: a proper divisor of an odd composite
 * that is not a prime power.
 */
export function* siqs(n: bigint): Steps<bigint> {
  const parameters = parametersFor(bitLength(n))
  const base = yield* buildFactorBase(n, parameters.baseSize)
  if (typeof base === 'bigint') return base
  const setting = { ...base, ...parameters }
  const lease = polynomialSieveSource()(setting)
  try {
    const collect = relationSource(setting, lease.value)
    // Some primes occur in no relation, so as many relations as primes leave a surplus.
    for (let wanted = parameters.baseSize + 4; ; wanted += 0.02 * parameters.baseSize + 8) {
      const relations = yield* collect(wanted)
      for (const chosen of yield* dependencies(
        relations.map(({ columns }) => columns),
        parameters.baseSize + 2,
      )) {
        const divisor = divisorFrom(
          n,
          base.primes,
          chosen.map((index) => relations[index]),
        )
        if (divisor !== 1n && divisor !== n) return divisor
        yield 1000 * chosen.length
      }
    }
  } finally {
    lease.release()
  }
}
