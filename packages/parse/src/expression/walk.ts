import { type Result, allOf, chainResult, mapResult, right } from '@exact-ts/core/internal'
import type { Operator } from '@exact-ts/fraction/internal'
import type { Literal } from '../scan/literal.js'
import type { Expression } from './syntax.js'

/** What the parts of an expression mean in one type of number. */
export interface Meaning<A> {
  readonly literal: (literal: Literal) => Result<A>
  readonly variable: (name: string) => A
  readonly negate: (x: A) => A
  readonly operate: (operator: Operator, x: A, y: A) => Result<A>
  readonly call: (name: string, operands: ReadonlyArray<A>) => Result<A>
}

/** The value of an expression, or its first fault from the left. */
export const walk = <A>(expression: Expression, meaning: Meaning<A>): Result<A> => {
  switch (expression.kind) {
    case 'literal':
      return meaning.literal(expression.literal)
    case 'variable':
      return right(meaning.variable(expression.name))
    case 'negation':
      return mapResult(walk(expression.operand, meaning), meaning.negate)
    case 'call':
      return chainResult(allOf(expression.operands.map((x) => walk(x, meaning))), (operands) =>
        meaning.call(expression.name, operands),
      )
    case 'chain': {
      let result = walk(expression.first, meaning)
      for (const { joiner, operand } of expression.rest) {
        if (result._tag === 'Left') break
        const y = walk(operand, meaning)
        if (y._tag === 'Left') return y
        result = isOperator(joiner)
          ? meaning.operate(joiner, result.right, y.right)
          : meaning.call(joiner, [result.right, y.right])
      }
      return result
    }
  }
}

const isOperator = (joiner: string): joiner is Operator => joiner.length === 1
