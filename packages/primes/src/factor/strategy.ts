import { bitLength } from '@exact-ts/integer'
import type { Steps } from '../internal/Steps.js'
import { ecm } from './ecm.js'
import { pMinusOne } from './pMinusOne.js'
import { rho } from './rho.js'
import { MAX_BITS, MIN_BITS, expectedWork } from './siqs/parameters.js'
import { siqs } from './siqs/siqs.js'
import { boundsFrom } from './stages.js'

/** The methods of factoring, as progress reports name them. */
export type Method = 'trialDivision' | 'primality' | 'rho' | 'pMinusOne' | 'ecm' | 'siqs'

/** A round of elliptic curves, from curve 0. */
export interface Round {
  readonly n: bigint
  readonly bound: number
  readonly curves: number
  /** The round is given up after so much work, so no curve past it is worth starting. */
  readonly maxWork: number
}

/** The methods whose work can be shared among workers. */
export interface LongMethods {
  readonly curves: (round: Round) => Steps<bigint | undefined>
  readonly sieve: (n: bigint) => Steps<bigint>
}

const ON_THIS_THREAD: LongMethods = {
  curves: ({ n, bound, curves }) => ecm({ n, ...boundsFrom(bound), firstCurve: 0, count: curves }),
  sieve: siqs,
}

/** What a running factorization shares with the code that drives it. */
export interface Run {
  method: Method
  /** The work that may still be spent. The driver lowers it at each pause. */
  workLeft: number
  readonly shared?: LongMethods
}

/** The work that is left for one part of the search. */
interface Allowance {
  work: number
}

const RHO_ITERATIONS = 1024

/** First bounds, and the curves for each: rising rounds for factors of about 10, 13, 15, 18, 20, 25, 30 and 35 digits. */
const ECM_ROUNDS: ReadonlyArray<readonly [bound: number, curves: number]> = [
  [200, 8],
  [700, 14],
  [2000, 24],
  [5000, 50],
  [11_000, 400],
  [50_000, 300],
  [250_000, 700],
  [1_000_000, Infinity],
]

/** p - 1 costs a seventh of a curve, so it goes before these rounds with a larger bound. */
const P_MINUS_ONE_BOUNDS: Readonly<Record<number, number | undefined>> = {
  2000: 11_000,
  11_000: 250_000,
}

/** Before the sieve, this share of its work goes to looking for a small factor. */
const SHARE_BEFORE_SIEVE = 0.08

/** The methods whose work follows the size of the factor. They go on until they find one. */
function* searchForSmallFactor(
  n: bigint,
  run: Run,
  allowance: Allowance,
): Steps<bigint | undefined> {
  run.method = 'rho'
  let divisor = yield* rho(n, RHO_ITERATIONS)
  for (const [bound, curves] of ECM_ROUNDS) {
    const smoothBound = P_MINUS_ONE_BOUNDS[bound]
    run.method = 'pMinusOne'
    if (smoothBound !== undefined) divisor ??= yield* pMinusOne(n, boundsFrom(smoothBound))
    run.method = 'ecm'
    const maxWork = Math.min(allowance.work, run.workLeft)
    divisor ??= yield* (run.shared ?? ON_THIS_THREAD).curves({ n, bound, curves, maxWork })
  }
  return divisor
}

function* atMost<A>(allowance: Allowance, steps: Steps<A>): Steps<A | undefined> {
  while (allowance.work > 0) {
    const step = steps.next()
    if (step.done) return step.value
    allowance.work -= step.value
    yield step.value
  }
  return undefined
}

/** A proper divisor of a composite past 2^64 that has no tiny factor and is not a perfect power. */
export function* findDivisor(n: bigint, run: Run): Steps<bigint> {
  const bits = bitLength(n)
  const sieveFits = bits >= MIN_BITS && bits <= MAX_BITS && 2 * expectedWork(bits) < run.workLeft
  const allowance = { work: sieveFits ? SHARE_BEFORE_SIEVE * expectedWork(bits) : Infinity }
  const divisor = yield* atMost(allowance, searchForSmallFactor(n, run, allowance))
  if (divisor !== undefined) return divisor
  run.method = 'siqs'
  return yield* (run.shared ?? ON_THIS_THREAD).sieve(n)
}
