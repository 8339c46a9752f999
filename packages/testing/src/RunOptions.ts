import { checkSetting } from '@exact-ts/core/internal'
import fc from 'fast-check'

/** How many random cases are tried, and from what seed. */
export interface RunOptions {
  /** By default the seed given to `fc.configureGlobal`, or else 0, so that a run can be repeated. */
  readonly seed?: number
  /** By default the number given to `fc.configureGlobal`, or else 100. */
  readonly runs?: number
}

export const parametersOf = ({
  seed,
  runs,
}: RunOptions): { readonly seed: number; readonly numRuns: number } => {
  const global = fc.readConfigureGlobal()
  const numRuns = runs ?? global.numRuns ?? 100
  checkSetting('runs', numRuns, 1, Number.MAX_SAFE_INTEGER)
  return { seed: seed ?? global.seed ?? 0, numRuns }
}
