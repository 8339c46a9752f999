export { decimal, fromQuotient } from '../Decimal.js'
export { tenTo } from './digits.js'
