import { ecm } from '../../factor/ecm.js'
import { boundsFrom } from '../../factor/stages.js'
import type { Round } from '../../factor/strategy.js'
import type { Steps } from '../../internal/Steps.js'
import type { Accept, Crew } from './Crew.js'
import { type FactorJob, JOB_WORK, curvesOf, maxCurves, readInteger } from './FactorJob.js'

/** With fewer jobs than this, starting workers costs more than it saves. */
const MIN_JOBS = 3

/**
 * `ecm` on a crew, with the same divisor. Results come in any order but count in the order of the
 * curves, so neither the divisor nor the work depends on which worker is quickest.
 */
export function* sharedCurves(crew: Crew, round: Round): Steps<bigint | undefined> {
  const { n, bound, maxWork } = round
  const here = (firstCurve: number, count: number): Steps<bigint | undefined> =>
    ecm({ n, ...boundsFrom(bound), firstCurve, count })

  // The first curve tells the work of each, for which a worker's word is not taken.
  let curveWork = 0
  const probe = here(0, 1)
  for (let step = probe.next(); ; step = probe.next()) {
    if (step.done) {
      if (step.value !== undefined) return step.value
      break
    }
    curveWork += step.value
    yield step.value
  }
  const curves = Math.min(round.curves, Math.floor(maxWork / curveWork) + 1)
  if (!((curves - 1) * curveWork >= MIN_JOBS * JOB_WORK)) return yield* here(1, round.curves - 1)

  const size = Math.min(Math.ceil(JOB_WORK / curveWork), maxCurves(bound))
  const text = `${n}`
  /** By the first curve of their jobs. */
  const results = new Map<number, { readonly job: FactorJob; readonly divisor?: bigint }>()
  let isFound = false

  function* jobs(): Generator<FactorJob> {
    for (let first = 1; first < curves && !isFound; first += size)
      yield { method: 'ecm', n: text, bound, first, count: Math.min(size, curves - first) }
  }

  const accept: Accept = (job, result) => {
    const divisor = readInteger(result.divisor, text.length)
    const divides = divisor !== undefined && divisor > 1n && divisor < n && n % divisor === 0n
    if (result.divisor !== undefined && !divides) return false
    results.set(job.first, { job, divisor })
    isFound ||= divides
    return true
  }

  let next = 1
  for (const pause of crew.share(jobs(), accept)) {
    yield pause
    for (let result; (result = results.get(next)); next += size) {
      results.delete(next)
      const { job, divisor } = result
      // Run again here, the lucky job counts its work up to the very step that finds the divisor.
      if (divisor !== undefined) return (yield* ecm(curvesOf(job))) ?? divisor
      yield job.count * curveWork
    }
  }
  return undefined
}
