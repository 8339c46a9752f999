export {
  type Result,
  allOf,
  chainResult,
  mapResult,
  divisionByZero,
  failure,
  inexact,
  orThrow,
  outOfDomain,
  overflow,
  right,
  tooLarge,
  tooManyBits,
} from './result.js'
export { brief, visible } from './brief.js'
export { checkChoice, checkSetting } from './settings.js'
export { type Untrusted, checkArray, checkIterable, checkNumber, wrongKind } from './wrongKind.js'
export {
  type Infinite,
  type NotANumber,
  type Special,
  infinity,
  isSpecial,
  isValidSpecial,
  makeNaN,
  nan,
  negativeInfinity,
  propagated,
  readSpecial,
  signedInfinity,
  specialToString,
} from './special.js'
export { comparisonBy, orderWithNaN, partialOrderOf, testBy } from './partialOrder.js'
export { lazyKernel } from './kernel.js'
export { lazy } from './lazy.js'
export { foldBalanced } from './foldBalanced.js'
export { restartable } from './restartable.js'
export { batched } from './plan.js'
export { checkRoundingMode, roundsAway } from '../rounding.js'
export {
  type Conditions,
  type Recorder,
  type Recording,
  GAVE_UP,
  raise,
  recorded,
  trapped,
} from './flags.js'
export { isTooLong, maxResultBits } from './engine.js'
export { allOrNothing, fallible, fallible2, fallible3, guard, reading, refused } from './guards.js'
export { iteratorResult, recordConstructor, some } from './records.js'
export { twoTo } from './twoTo.js'
