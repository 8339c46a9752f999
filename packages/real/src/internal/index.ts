export { arityOf, operationNames } from '../evaluation/operations.js'
export { call, scaled } from '../Real.js'
