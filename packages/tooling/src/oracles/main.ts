// Differential checks against native programs, which `npm test` does not need: Debian's pari-gp,
// primecount-bin, python3-gmpy2 and python3-mpmath. SEED chooses the inputs.
import { report } from '../conformance/report.js'
import { complex } from './complex.js'
import { numberTheory } from './numberTheory.js'

for (const [name, verdicts] of Object.entries({ numberTheory, complex }))
  if (!report(name, verdicts())) process.exitCode = 1
