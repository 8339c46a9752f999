import * as A from '@exact-ts/analysis'
import * as Tol from '@exact-ts/analysis/tolerance'
import * as B from '@exact-ts/float'
import { CASES, faultOf } from './battery/judge.js'

// BATTERY=1 runs every problem, at several precisions and tolerances. That takes minutes.
const isFull = Boolean(process.env.BATTERY)

const at = (precision, tolerance) => [
  `${precision} bits ${tolerance ? Tol.describe(tolerance) : 'in full'}`,
  { context: B.context({ precision }), tolerance },
]
const settings = isFull
  ? [at(24), at(53), at(113), at(53, Tol.relative(1e-4)), at(53, Tol.relative(1e-10))]
  : [at(53)]

describe.each(settings)('at %s', (_, setting) =>
  test.each(
    CASES.filter(({ isSlow, method }) => isFull || (!isSlow && method !== 'goldenSection')),
  )('$method of $name', (problem) => {
    const result = A[problem.method](problem.f, { ...problem.options, ...setting })
    expect(faultOf(problem, setting, result)).toBeUndefined()
  }),
)
