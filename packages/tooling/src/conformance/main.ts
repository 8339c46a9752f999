import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { cbor } from './cbor.js'
import { dectest } from './dectest.js'
import { floats } from './floats.js'
import { primes } from './primes.js'
import { recipes } from './recipes.js'
import type { Suite } from './Suite.js'

/** By the name of the folder that each reads. */
const SUITES: Readonly<Record<string, Suite>> = {
  primes,
  'recipe-quantities': recipes,
  'parse-number-fxx': floats,
  dectest,
  cbor,
}

const MAX_FAILURES_SHOWN = 40

const runSuite = (name: string, folder: string): boolean => {
  let passed = 0
  const failures: string[] = []
  const exclusions = new Map<string, string[]>()
  for (const verdict of SUITES[name](folder)) {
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

const data = process.env.CONFORMANCE_DATA
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)) {
  const folder = join(data ?? '', name)
  const isThere = data !== undefined && name in SUITES && existsSync(folder)
  if (!isThere)
    console.error(
      `${name}: not found; CONFORMANCE_DATA must name the folder that holds the test sets`,
    )
  if (!isThere || !runSuite(name, folder)) process.exitCode = 1
}
