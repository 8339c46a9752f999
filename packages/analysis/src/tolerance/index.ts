export {
  type Amount,
  type Tolerance,
  absolute,
  bits,
  describe,
  digits,
  epsilons,
  perMille,
  percent,
  places,
  relative,
  ulps,
} from './Tolerance.js'
export type { Value } from './width.js'
export {
  chop,
  equals,
  equalsStrictly,
  gt,
  gte,
  isNearInteger,
  isNearZero,
  lt,
  lte,
  matches,
  simplestWithin,
} from './compare.js'
