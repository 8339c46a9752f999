import { orThrow } from '@exact-ts/core/internal'
import * as P from '@exact-ts/primes'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { type Verdict, expecting } from '../conformance/Suite.js'
import { SEED, pari, primecount } from './programs.js'

const sample = <A>(values: fc.Arbitrary<A>, numRuns: number): ReadonlyArray<A> =>
  fc.sample(values, { seed: SEED, numRuns })

/** Factoring against PARI/GP, and prime counting against primecount. */
export function* numberTheory(): Generator<Verdict> {
  const ns = [
    ...sample(fc.bigInt(1n, 2n ** 64n), 1000),
    ...sample(fc.bigInt(1n, 2n ** 150n), 100),
    ...sample(T.semiprimeWith({ maxBits: 140 }), 200).map(({ value }) => value),
    ...sample(T.pseudoprime(), 200).filter((n) => n < 2n ** 150n),
    ...sample(fc.tuple(T.primeWith({ maxBits: 50 }), fc.bigInt(2n, 5n), T.prime()), 100).map(
      ([p, k, q]) => p ** k * q,
    ),
  ]
  const factors = pari(
    ns
      .map((n) => `my(f=factor(${n}));strjoin(vector(#f~,i,Str(f[i,1],"^",f[i,2]))," ")`)
      .map((body) => `(()->${body})()`),
  )
  for (const [i, n] of ns.entries()) {
    yield expecting(
      `factorize(${n})`,
      orThrow(P.factorize(n))
        .map(({ prime, exponent }) => `${prime}^${exponent}`)
        .join(' '),
      factors[i],
    )
  }
  for (const x of sample(fc.tuple(fc.bigInt(0n, 10n ** 13n), fc.bigInt(0n, 6n)), 100).map(
    ([n, k]) => n / 10n ** k,
  )) {
    yield expecting(`primeCount(${x})`, `${orThrow(P.primeCount(x))}`, primecount(x))
  }
}
