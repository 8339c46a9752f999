// Differential checks against native programs, which `npm test` does not need: Debian's pari-gp,
// primecount-bin, python3-gmpy2 and python3-mpmath. SEED chooses the inputs, and arguments
// choose the checks.
import { report } from '../conformance/report.js'
import type { Verdict } from '../conformance/Suite.js'
import { complex } from './complex/check.js'
import { numberTheory } from './numberTheory.js'
import { proofs } from './proofs.js'
import { spectra } from './spectra/check.js'
import { systems } from './systems.js'

const CHECKS: Readonly<Record<string, () => Iterable<Verdict>>> = {
  numberTheory,
  proofs,
  complex,
  spectra,
  systems,
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)) {
  if (!(name in CHECKS)) console.error(`${name}: not one of ${Object.keys(CHECKS).join(', ')}`)
  if (!(name in CHECKS) || !report(name, CHECKS[name]())) process.exitCode = 1
}
