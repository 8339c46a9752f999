export {
  type Arithmetic,
  type Complex,
  type ComplexBall,
  type Formula,
  balls,
} from './Arithmetic.js'
export { exp, fromPolar, log, log10, sign, sqrt } from './elementary.js'
export {
  type Effort,
  type Expansion,
  type Term,
  collapse,
  isZero,
  tail,
} from './expansion/Expansion.js'
export { expansions } from './expansion/functions.js'
export type { Scaled } from './expansion/Scaled.js'
export { lift, pow } from './power.js'
export { acos, acosh, asin, atanh, cosh, sinh, tanh } from './trigonometric.js'
