import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { cbor } from './cbor.js'
import { dectest } from './dectest.js'
import { floats } from './floats.js'
import { prices } from './prices.js'
import { primes } from './primes.js'
import { recipes } from './recipes.js'
import { report } from './report.js'
import type { Suite } from './Suite.js'

/** By the name of the folder that each reads. */
const SUITES: Readonly<Record<string, Suite>> = {
  primes,
  prices,
  'recipe-quantities': recipes,
  'parse-number-fxx': floats,
  dectest,
  cbor,
}

const data = process.env.CONFORMANCE_DATA
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)) {
  const folder = join(data ?? '', name)
  const isThere = data !== undefined && name in SUITES && existsSync(folder)
  if (!isThere)
    console.error(
      `${name}: not found; CONFORMANCE_DATA must name the folder that holds the test sets`,
    )
  if (!isThere || !report(name, SUITES[name](folder))) process.exitCode = 1
}
