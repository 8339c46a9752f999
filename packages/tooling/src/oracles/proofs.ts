import { type Result, chainResult, mapResult } from '@exact-ts/core/internal'
import { fromPari, prove, toPari, verify } from '@exact-ts/primes/proof'
import { type Verdict, expecting } from '../conformance/Suite.js'
import { SEED, pari } from './programs.js'

/** A prime of 300 digits that is no square modulo any odd prime below 700: few discriminants serve it. */
const HARD = `(()->my(c=Mod(1,2),r,n);forprime(p=3,700,until(kronecker(r,p)==-1,r=random(p));c=chinese(c,Mod(r,p)));n=lift(c)+c.mod*(10^299\\c.mod+1);while(!ispseudoprime(n),n+=c.mod);n)()`

const times = (count: number, expression: (i: number) => string): ReadonlyArray<string> =>
  Array.from({ length: count }, (_, i) => expression(i))

/** PARI's expressions for the primes to prove. */
const PRIMES: ReadonlyArray<string> = [
  ...times(200, (i) => `randomprime([2^${i + 1},2^${i + 2}])`),
  ...times(10, (i) => `nextprime(2^${64 + 48 * i})`),
  ...times(10, (i) => `precprime(2^${64 + 48 * i})`),
  ...times(10, (i) => `nextprime(10^${20 + 15 * i})`),
  ...['2^521-1', '2^607-1', '(2^701+1)/3', '3*2^534+1', '(10^317-1)/9', '116!+1', 'fibonacci(571)'],
  ...times(2, () => 'randomprime([10^299,10^300])'),
  HARD,
]

const shown = (result: Result<string | bigint>): string =>
  result._tag === 'Left' ? result.left.message : `${result.right}`

/** PARI/GP checks our certificates of primality, and we check both its and our own. */
export function* proofs(): Generator<Verdict> {
  const primes = pari([`setrand(${SEED});0`, ...PRIMES]).slice(1)
  const theirs = pari(primes.map((n) => `primecert(${n})`))
  for (const [i, n] of primes.entries()) {
    const ours = prove(BigInt(n))
    yield expecting(`verify(prove(${n}))`, shown(chainResult(ours, verify)), n)
    const text = shown(mapResult(ours, toPari))
    if (ours._tag === 'Right')
      yield expecting(`primecertisvalid(prove(${n}))`, pari([`primecertisvalid(${text})`])[0], '1')
    const read = fromPari(theirs[i])
    yield expecting(`verify(primecert(${n}))`, shown(chainResult(read, verify)), n)
    yield expecting(`toPari(primecert(${n}))`, shown(mapResult(read, toPari)), theirs[i])
  }
}
