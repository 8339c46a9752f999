export { isCurrencyCode } from '../currency.js'
export { decimal, fromQuotient } from '../Decimal.js'
export { tenTo } from './digits.js'
