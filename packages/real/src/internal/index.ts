export { checkEffort } from '../Answer.js'
export { arityOf, takesOperands } from '../evaluation/operations.js'
export { type Node, call, fold, lift, scaled } from '../Real.js'
export { type Trace, noteQuestion, trace } from '../variable.js'
