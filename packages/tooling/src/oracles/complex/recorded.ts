import { orThrow } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { rowsOf } from '../../conformance/Suite.js'
import type { Case } from './cases.js'
import { type Answer, readAnswer } from './mpc.js'

/** Some of MPC's finer answers, for `npm test`, which runs without it. */
export const recorded = (): ReadonlyArray<Case & { readonly finer: Answer }> =>
  rowsOf('packages/float/test/complex/mpc.tsv').map(([name, parts, ...answer]) => ({
    name,
    parts: parts.split(' ').map((hex) => orThrow(B.fromHex(hex))),
    precision: 53,
    finer: readAnswer(answer),
  }))
