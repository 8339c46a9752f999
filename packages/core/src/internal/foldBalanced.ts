import { checkIterable } from './wrongKind.js'

/**
 * Folds in order as a balanced tree, holding one value for each level. Operands of like size meet,
 * which is far cheaper than a left fold when they grow.
 */
export const foldBalanced = <A>(values: Iterable<A>, empty: A, concat: (a: A, b: A) => A): A => {
  const levels: A[] = []
  let count = 0
  for (let value of checkIterable(values)) {
    for (let carry = count++; carry % 2 === 1; carry = (carry - 1) / 2) {
      value = concat(levels.pop() as A, value)
    }
    levels.push(value)
  }
  return count === 0 ? empty : levels.reduceRight((later, earlier) => concat(earlier, later))
}
