/**
 * Matrices of fractions, with no rounding anywhere. An entry of an argument may be a `bigint`.
 *
 * @module
 */

export * from '../index.js'

// Arithmetic and norms
export {
  type Fractions,
  type Vector,
  add,
  conditionNumberInfinity,
  conditionNumberOne,
  cross,
  diagonal,
  fromNumbers,
  identity,
  mul,
  mulVector,
  normFrobeniusSquared,
  normInfinity,
  normOne,
  ones,
  outer,
  pow,
  scale,
  sub,
  toString,
  trace,
  zeros,
} from './arithmetic.js'

// Elimination
export {
  type Operands,
  type Solver,
  characteristicPolynomial,
  determinant,
  inverse,
  leastSquares,
  lu,
  nullSpace,
  rank,
  rref,
  solve,
} from './elimination.js'

// The other types that these signatures name.
export type { Dual } from '@exact-ts/core'
export type { Fraction, Operand } from '@exact-ts/fraction'
