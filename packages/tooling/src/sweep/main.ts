// Calls every public function with edge values. Arguments: a pattern of names, then a seed.
import { serve } from './child.js'
import { EXCLUSIONS } from './exclusions.js'
import { withNamedErrors } from './namedErrors.js'
import { sweep } from './supervisor.js'
import { findTargets } from './targets.js'

const main = async (pattern = '', seed = '1'): Promise<void> => {
  const all = withNamedErrors(findTargets())
  const chosen = all.filter(({ name }) => new RegExp(pattern).test(name))
  const included = chosen.filter(({ name }) => !EXCLUSIONS.some(({ names }) => names.test(name)))
  const swept = included.filter(({ parameters }) => parameters)
  const gaps = [
    ...included
      .filter(({ parameters }) => !parameters)
      .map(({ name }) => `${name} needs a pool for its parameters, or an exclusion`),
    ...EXCLUSIONS.filter(({ names }) => !all.some(({ name }) => names.test(name))).map(
      ({ names }) => `the exclusion ${String(names)} matches nothing`,
    ),
  ]
  for (const gap of gaps) console.log(`FAIL ${gap}`)

  const tally = { calls: 0, faults: gaps.length }
  const queue = [...swept]
  await Promise.all([sweep(queue, seed, tally), sweep(queue, seed, tally)])
  console.log(
    `${swept.length} functions, ${chosen.length - included.length} excluded, ${tally.calls} calls, ` +
      `${tally.faults} faults, ${Math.round(process.uptime())} s`,
  )
  if (tally.faults > 0 || swept.length === 0) process.exitCode = 1
}

if (process.argv[2] === '--child') serve()
else await main(process.argv[2], process.argv[3])
