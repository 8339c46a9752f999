export * from '../index.js'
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
