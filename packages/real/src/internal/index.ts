export { arityOf } from '../evaluation/operations.js'
export { call, lift, scaled } from '../Real.js'
