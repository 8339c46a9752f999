import type { Verdict } from './Suite.js'

const MAX_FAILURES_SHOWN = 40

/** Prints the counts, the exclusions and the first failures. Gives whether all is well. */
export const report = (name: string, verdicts: Iterable<Verdict>): boolean => {
  let passed = 0
  const failures: string[] = []
  const exclusions = new Map<string, string[]>()
  for (const verdict of verdicts) {
    if ('excluded' in verdict)
      exclusions.set(verdict.excluded, [...(exclusions.get(verdict.excluded) ?? []), verdict.id])
    else if (verdict.failure === undefined) passed++
    else failures.push(`  FAILED ${verdict.id}: ${verdict.failure}`)
  }
  console.log(
    `${name}: ${passed} passed, ${failures.length} failed, ${[...exclusions.values()].flat().length} excluded`,
  )
  for (const [reason, ids] of exclusions) console.log(`  excluded (${reason}): ${ids.join(' ')}`)
  for (const failure of failures.slice(0, MAX_FAILURES_SHOWN)) console.log(failure)
  return passed > 0 && failures.length === 0
}
