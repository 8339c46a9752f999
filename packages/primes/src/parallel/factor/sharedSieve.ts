import { bitLength } from '@exact-ts/integer'
import { expectedWork } from '../../factor/siqs/parameters.js'
import { collectorFor } from '../../factor/siqs/shares.js'
import { siqs } from '../../factor/siqs/siqs.js'
import type { Steps } from '../../internal/Steps.js'
import { type Accept, type Crew, uncounted } from './Crew.js'
import {
  type FactorJob,
  JOB_WORK,
  MAX_FAMILIES,
  MAX_FAMILY_INDEX,
  MIN_SIEVE_BITS,
  fieldsOf,
  readInteger,
} from './FactorJob.js'

/** Workers that have not brought enough after so many times the expected work are holding back. */
const PATIENCE = 8

/**
 * `siqs` on a crew. Relations count as they come, so the families that it takes vary from run to
 * run. The work that it reports does not: in all, it is the expected work.
 */
export function* sharedSieve(crew: Crew, n: bigint): Steps<bigint> {
  if (bitLength(n) < MIN_SIEVE_BITS) return yield* siqs(n)
  const expected = expectedWork(bitLength(n))
  let [done, reported] = [0, 0]
  const collector = yield* uncounted(collectorFor(n))
  const count = Math.min(Math.ceil(JOB_WORK / collector.familyWork), MAX_FAMILIES)
  const families = Math.min((PATIENCE * expected) / collector.familyWork, MAX_FAMILY_INDEX)
  const text = `${n}`

  function* jobs(): Generator<FactorJob> {
    for (let first = 0; first < families; first += count)
      yield { method: 'siqs', n: text, first, count }
  }

  const add = (relation: unknown): boolean => {
    const { root, factors } = fieldsOf(relation)
    return collector.add({ root: readInteger(root, text.length), factors })
  }

  const accept: Accept = (_job, { relations }) => {
    if (!Array.isArray(relations) || !Array.from(relations).every(add)) return false
    done = Math.min(expected, done + count * collector.familyWork)
    return true
  }

  let divisor: bigint | undefined
  for (const pause of crew.share(jobs(), accept)) {
    yield pause + done - reported
    reported = done
    if (collector.progress() === 1) divisor = yield* uncounted(collector.divisor())
    if (divisor !== undefined) break
  }
  divisor ??= yield* uncounted(siqs(n))
  yield expected - reported
  return divisor
}
