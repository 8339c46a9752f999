import { checkSetting } from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import * as R from '@exact-ts/real'
import fc from 'fast-check'
import { fractionWith } from './fractions.js'

/** Which reals are generated. */
export interface RealConstraints {
  /** The most operations above any number in the formula, from 0 to 12. 3 by default. */
  readonly maxDepth?: number
}

/** Above 1, so that it is inside the domain of a root, a logarithm or a division. */
const aboveOne = (x: R.Real): R.Real => R.add(R.mul(x, x), 2n)

/** Each is defined for every real, and keeps its result modest. */
const UNARY: ReadonlyArray<(x: R.Real) => R.Real> = [
  R.negate,
  R.abs,
  R.sin,
  R.cos,
  R.atan,
  R.cbrt,
  (x) => R.sqrt(aboveOne(x)),
  (x) => R.log(aboveOne(x)),
  (x) => R.exp(R.div(x, aboveOne(x))),
]

const BINARY: ReadonlyArray<(x: R.Real, y: R.Real) => R.Real> = [
  R.add,
  R.sub,
  R.mul,
  R.min,
  R.max,
  (x, y) => R.div(x, aboveOne(y)),
]

/**
 * Reals that have a value: fractions, square roots, multiples of π and e, and formulas over them.
 * One may still be a zero or a tie that is `Undecided`.
 *
 * @param constraints
 */
export const realWith = ({ maxDepth = 3 }: RealConstraints): fc.Arbitrary<R.Real> => {
  checkSetting('maxDepth', maxDepth, 0, 12)
  const fraction = fractionWith({ maxBits: 16 })
  const leaf = fc.oneof(
    fraction.map(R.fromFraction),
    fraction.map((x) => R.sqrt(F.abs(x))),
    fc.tuple(fraction, fc.constantFrom(R.pi, R.e)).map(([x, constant]) => R.mul(x, constant)),
  )
  const formula = (operand: fc.Arbitrary<R.Real>): fc.Arbitrary<R.Real> =>
    fc.oneof(
      { withCrossShrink: true },
      leaf,
      fc.tuple(fc.constantFrom(...UNARY), operand).map(([f, x]) => f(x)),
      fc.tuple(fc.constantFrom(...BINARY), operand, operand).map(([f, x, y]) => f(x, y)),
    )
  return Array.from({ length: maxDepth }).reduce<fc.Arbitrary<R.Real>>(formula, leaf)
}

/** `realWith`, with its defaults. */
export const real = (): fc.Arbitrary<R.Real> => realWith({})
