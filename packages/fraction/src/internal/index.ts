export { lift, mention, inLowestTerms, numbersInLowestTerms, fromCoprime } from '../Fraction.js'
export { mixed } from '../Mixed.js'
export {
  type Operator,
  binomialCost,
  factorsCost,
  operationCost,
  productCost,
} from '../arithmetic/cost.js'
export { minus, over, plus, times } from '../arithmetic/field.js'
export { notFinite, shortestDecimal } from '../convert/number.js'
export { timesPowerOfTen, timesPowerOfTwo } from '../convert/scale.js'
export { quantileBy } from '../quantiles.js'
export { tangentNumbers } from '../sequences/special.js'
export { splitDenominator } from '../text/repeating.js'
