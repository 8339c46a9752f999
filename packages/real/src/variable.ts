import { type Node, type Operand, type Real, nodeOf } from './Real.js'

const NO_VALUE =
  'the formula holds the variable of a function, which has no one value to ask about; write a choice with abs, min or max'

/** The variables that a question has met. */
const questioned = /* @__PURE__ */ new WeakSet<Node>()

/** Called where the value of a node is wanted and it has none. */
export const noteQuestion = (node: Node): void => {
  if (node._tag === 'Undefined' && node.isVariable) questioned.add(node)
}

/** What a function builds from a variable. */
export interface Trace {
  readonly variable: Node
  readonly formula: Node
}

/**
 * Calls f once, on a variable of its own. It gives nothing if f asked a question that turns on the
 * variable: f has then seen a `Left`, and what it did next does not stand for every x.
 */
export const trace = (f: (x: Real) => Operand): Trace | undefined => {
  const variable: Node = { _tag: 'Undefined', message: NO_VALUE, isVariable: true }
  try {
    const formula = f(variable as unknown as Real)
    return questioned.has(variable) ? undefined : { variable, formula: nodeOf(formula) }
  } catch (thrown) {
    if (questioned.has(variable)) return undefined
    throw thrown
  }
}
