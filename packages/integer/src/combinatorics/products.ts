import { foldBalanced } from '@exact-ts/core/internal'
import { asBigInt } from '../internal/argument.js'

/**
 * The sum; 0 if there are no values.
 *
 * @example
 * I.sum([1n, 2n, 3n]) // => 6n
 */
export const sum = (values: Iterable<bigint>): bigint =>
  asBigInt(foldBalanced(values, 0n, (a, b) => asBigInt(a) + asBigInt(b)))

/**
 * The product, as a balanced tree.
 *
 * @example
 * I.product([2n, 3n, 4n]) // => 24n
 */
export const product = (values: Iterable<bigint>): bigint =>
  asBigInt(foldBalanced(values, 1n, (a, b) => asBigInt(a) * asBigInt(b)))

function* packed(factors: Iterable<number>): Generator<bigint> {
  let word = 1
  for (const factor of factors) {
    if (word * factor > Number.MAX_SAFE_INTEGER) {
      yield BigInt(word)
      word = 1
    }
    word *= factor
  }
  yield BigInt(word)
}

/** The product of positive safe integers. As many as fit are multiplied as `number`s first. */
export const productOfNumbers = (factors: Iterable<number>): bigint => product(packed(factors))
