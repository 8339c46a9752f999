import {
  type FactorProgress,
  type Method,
  type PartialFactorization,
  type PrimePower,
  factorizeTask,
} from '@exact-ts/primes'
import { optionsOf, piped, program } from '../program.js'
import type { Factors, Job, Program } from '../protocol.js'
import { faulted, readInteger } from './read.js'
import { throttled } from './throttle.js'

const METHODS: Readonly<Record<Method, string>> = {
  trialDivision: 'Dividing by small primes',
  primality: 'Testing for a prime',
  rho: 'Trying Pollard’s rho',
  pMinusOne: 'Trying Pollard’s p − 1',
  ecm: 'Trying elliptic curves',
  siqs: 'Running the quadratic sieve',
}

const programFor = (code: string, effort: number): Program =>
  program(
    'factorizeTask',
    `const n = ${piped(code, 'E.map(F.floor)')}`,
    'const { signal } = new AbortController() // Its abort() stops the work.',
    'const onProgress = ({ primes }: { primes: readonly bigint[] }) => console.debug(primes)',
    `const task = factorizeTask(${optionsOf(effort, 'signal', 'onProgress')})`,
    'const result = await TE.flatMap(TE.fromEither(n), task)()',
  )

const factorsOf = (powers: ReadonlyArray<PrimePower<bigint>>, rest: bigint): Factors => ({
  type: 'factors',
  powers: powers.map(({ prime, exponent }) => ({ prime: String(prime), exponent })),
  rest: rest === 1n ? undefined : String(rest),
})

const factorsSoFar = ({ primes, composite }: PartialFactorization): Factors => {
  const exponents = new Map<bigint, number>()
  for (const prime of primes) exponents.set(prime, (exponents.get(prime) ?? 0) + 1)
  const powers = Array.from(exponents, ([prime, exponent]) => ({ prime, exponent }))
  return factorsOf(powers, composite)
}

/** Reports the factors of a text's value, again each time that one is found. */
export const factor: Job<'factor'> = async ({ text, effort }, report) => {
  const value = readInteger(text)
  if (value.type === 'fault') return report(value)
  const n = value.x.numerator
  if (n > 0n) {
    report({ type: 'number', digits: String(n), program: programFor(value.code, effort) })
    report(factorsOf([], n))
  }

  // Nobody knows when a factor will turn up, only when the search will be given up.
  const tell = throttled(({ method, effortSpent }: FactorProgress) => {
    const share = effortSpent / effort
    const doing = `${METHODS[method]}; ${(100 * share).toFixed(1)}% of the allowance used`
    report({ type: 'progress', doing, share })
  })
  let found = 0
  const onProgress = (progress: FactorProgress): void => {
    if (progress.primes.length > found) report(factorsSoFar(progress))
    found = progress.primes.length
    tell(progress)
  }
  const outcome = await factorizeTask(n, { effort, onProgress })()
  if (outcome._tag === 'Right') return report(factorsOf(outcome.right, 1n))
  if (outcome.left._tag === 'TooHard') report(factorsSoFar(outcome.left))
  report(faulted(outcome.left))
}
