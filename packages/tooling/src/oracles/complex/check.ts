import type { RoundingMode } from '@exact-ts/core'
import * as B from '@exact-ts/float'
import { type Verdict, expecting } from '../../conformance/Suite.js'
import { SEED } from '../programs.js'
import { type Case, exact, grid, hairs, random } from './cases.js'
import { roundedFrom, tracked } from './compare.js'
import { type Answer, MODES, type Rounded, askMpc, isAnswered } from './mpc.js'
import { recorded } from './recorded.js'

/** The modes that MPC lacks. The cases take them in turn. */
const OTHER_MODES = [
  'expand',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfOdd',
  'zeroFiveUp',
] as const

const show = (parts: ReadonlyArray<Rounded>): string =>
  parts.map(([x, side]) => (B.isNaN(x) ? 'NaN' : `${B.toHex(x)} (${side})`)).join(', ')

const nameOf = ({ name, parts, precision }: Case): string =>
  `${name}(${parts.map(B.toHex).join(', ')}) at ${precision} bits`

/** MPC has neither function, and at these points ours are not their formulas. */
const isByConvention = ({ name, parts }: Case): boolean =>
  (name === 'sign' && (parts.every(B.isZero) || parts.some(B.isInfinite))) ||
  (name === 'fromPolar' && B.isZero(parts[1]) && !B.isFinite(parts[0]))

/** `invalid` is due where a NaN comes of operands that have none, and `inexact` where a part is rounded. */
const verdict = (given: Case, rounding: RoundingMode, answer: Answer): Verdict => {
  const ours = tracked(given, B.context({ precision: given.precision, rounding }))
  const isFresh = !given.parts.some(B.isNaN)
  const sideOf = ({ inexact, lastRounding }: B.Flags): number =>
    inexact === (lastRounding !== 0) ? lastRounding : NaN
  const noted = (text: string, isInvalid: boolean): string =>
    isFresh && isInvalid ? `${text}, invalid` : text
  return expecting(
    `${nameOf(given)}, ${rounding}`,
    noted(
      show(ours.map(({ value, flags }) => [value, sideOf(flags)])),
      ours.some(({ flags }) => flags.invalid),
    ),
    noted(
      show(answer),
      answer.some(([x]) => B.isNaN(x)),
    ),
  )
}

/** The complex functions against MPC, through gmpy2: values, signs of zeros and flags, in every mode. */
export function* complex(): Generator<Verdict> {
  // Long balls settle the first hairs, and expansions the second.
  const cases = [
    ...grid(),
    ...exact(),
    ...hairs(2 ** -150),
    ...hairs(2 ** -520),
    ...random(SEED, 200),
  ].filter((given) => isAnswered(given) && !isByConvention(given))
  for (const [index, { byMode, finer }] of askMpc(cases).entries()) {
    const [given, other] = [cases[index], OTHER_MODES[index % OTHER_MODES.length]]
    for (const [at, mode] of MODES.entries()) yield verdict(given, mode, byMode[at])
    yield verdict(given, other, roundedFrom(finer, given.precision, other))
  }
  const rows = recorded()
  for (const [index, { finer }] of askMpc(rows).entries())
    yield expecting(`the record of ${nameOf(rows[index])}`, show(rows[index].finer), show(finer))
}
