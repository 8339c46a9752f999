export { isCurrencyCode } from '@exact-ts/fraction/internal'
export { lift, decimal, fromQuotient } from '../Decimal.js'
export { tenTo } from './digits.js'
