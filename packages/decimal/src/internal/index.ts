export { lift, decimal, fromQuotient } from '../Decimal.js'
export { tenTo } from './digits.js'
export { checkPrecision } from '../division.js'
export { withDigits, withExponent } from '../rounding.js'
