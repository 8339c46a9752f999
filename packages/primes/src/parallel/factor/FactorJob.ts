import { MAX_TEXT_LENGTH } from '@exact-ts/core'
import {
  type Result,
  type Untrusted,
  brief,
  fallible,
  outOfDomain,
  right,
  tooLarge,
} from '@exact-ts/core/internal'
import { bitLength, perfectPower } from '@exact-ts/integer'
import { type CurveBatch, ecm } from '../../factor/ecm.js'
import { MAX_BITS } from '../../factor/siqs/parameters.js'
import { sieveFamilies } from '../../factor/siqs/shares.js'
import { boundsFrom } from '../../factor/stages.js'
import { type Steps, finish, productWork } from '../../internal/Steps.js'

/** A share of the search for a divisor. It survives JSON, and running it again gives the same result. */
export interface FactorJob {
  /** Elliptic curves, or families of polynomials for the quadratic sieve. */
  readonly method: 'ecm' | 'siqs'
  /** The odd composite, in decimal. */
  readonly n: string
  /** For curves, the bound of the first stage. */
  readonly bound?: number
  /** The index of the first curve or family. */
  readonly first: number
  /** How many curves or families. */
  readonly count: number
}

/** What a job found. It survives JSON. */
export interface FactorJobResult {
  /** The job that this answers. */
  readonly job: FactorJob
  /** From curves: a divisor in decimal, if they found one. */
  readonly divisor?: string
  /** From the sieve: each root, in decimal, has a square that is the product of its factors modulo n. */
  readonly relations: ReadonlyArray<{
    readonly root: string
    readonly factors: ReadonlyArray<number>
  }>
}

/** The work that a job aims at: far more than sending it costs, and little to lose or to wait for. */
export const JOB_WORK = 2e7

/** A smaller number is sieved in less time than workers take to start. */
export const MIN_SIEVE_BITS = 160

// A job is a few bytes from outside, so these bound the work that it can ask for.
const MAX_BOUND = 1e6
/** For the first bounds of a job's curves, times the work of a product: a few minutes. */
const MAX_CURVES_WEIGHT = 1e10
const MAX_CURVE_INDEX = 2 ** 40
export const MAX_FAMILY_INDEX = 2 ** 17
export const MAX_FAMILIES = 16
export const maxCurves = (bound: number): number => Math.ceil(1e5 / bound)

const isBetween = (x: unknown, low: number, high: number): x is number =>
  Number.isInteger(x) && (x as number) >= low && (x as number) <= high

/** What a value from outside holds, before any of it is checked. */
export type Fields = NonNullable<Untrusted>

export const fieldsOf = (value: unknown): Fields => Object(value) as Fields

/** The integer that a value spells in at most `maxLength` characters, if it does. */
export const readInteger = (text: unknown, maxLength: number): bigint | undefined =>
  typeof text === 'string' && text.length <= maxLength && /^-?\d+$/.test(text)
    ? BigInt(text)
    : undefined

const refuse = (field: string, value: unknown): Result<never> =>
  outOfDomain(`not a factoring job: its ${field} is ${brief(value)}`)

const readJob = (value: unknown): Result<FactorJob> => {
  const { method, n, bound, first, count } = fieldsOf(value)
  if (method !== 'ecm' && method !== 'siqs') return refuse('method', method)
  const number = readInteger(n, MAX_TEXT_LENGTH)
  if (number === undefined || number < 2n ** 64n || number % 2n === 0n) return refuse('n', n)
  if (method === 'ecm') {
    if (!isBetween(bound, 100, MAX_BOUND)) return refuse('bound', bound)
    if (!isBetween(first, 0, MAX_CURVE_INDEX)) return refuse('first', first)
    if (!isBetween(count, 1, maxCurves(bound))) return refuse('count', count)
    if (count * bound * productWork(bitLength(number)) > MAX_CURVES_WEIGHT)
      return tooLarge(`curves with the bound ${bound} on ${brief(number)} are too long for one job`)
    return right({ method, n: n as string, bound, first, count })
  }
  if (!isBetween(bitLength(number), MIN_SIEVE_BITS, MAX_BITS)) return refuse('n', n)
  if (perfectPower(number)._tag === 'Some') return refuse('n', n)
  if (!isBetween(first, 0, MAX_FAMILY_INDEX)) return refuse('first', first)
  if (!isBetween(count, 1, MAX_FAMILIES)) return refuse('count', count)
  return right({ method, n: n as string, first, count })
}

export const curvesOf = ({ n, bound = 0, first, count }: FactorJob): CurveBatch => ({
  n: BigInt(n),
  ...boundsFrom(bound),
  firstCurve: first,
  count,
})

/** The result of a job that is known to be sound. */
export function* resultOf(job: FactorJob): Steps<FactorJobResult> {
  if (job.method === 'ecm') {
    const divisor = yield* ecm(curvesOf(job))
    return { job, ...(divisor !== undefined && { divisor: `${divisor}` }), relations: [] }
  }
  const relations: Array<FactorJobResult['relations'][number]> = []
  for (let family = job.first; family < job.first + job.count; family++) {
    for (const { root, factors } of sieveFamilies(BigInt(job.n), family, 1))
      relations.push({ root: `${root}`, factors })
    yield 0
  }
  return { job, relations }
}

/**
 * Runs a job of `factorizeOnQueue` on this thread: what a worker of your queue does with it.
 * `OutOfDomain` for a value that is no such job, and `TooLarge` for one that would take more than minutes.
 *
 * @example
 * const job = { method: 'ecm', n: `${2n ** 67n - 1n}`, bound: 200, first: 0, count: 50 }
 * pipe(runFactorJob(job), E.map(({ divisor }) => divisor)) // => E.right('193707721')
 */
export const runFactorJob = fallible((job: unknown): Result<FactorJobResult> => {
  const checked = readJob(job)
  return checked._tag === 'Left' ? checked : right(finish(resultOf(checked.right)))
})
