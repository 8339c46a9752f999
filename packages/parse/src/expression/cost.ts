import { productCost } from '@exact-ts/fraction/internal'
import type { Literal } from '../scan/literal.js'

/** The work that one expression may take, in the units of `operationCost`. */
export const BUDGET = 1e9

/** Only an exponent makes a literal dearer than its length. */
export const literalCost = ({ top, bottom }: Literal, limit: number): number => {
  const bits =
    4 * Math.min(2 * limit, Math.abs(top.exponent ?? 0) + Math.abs(bottom?.exponent ?? 0))
  return productCost(bits, bits) / 2
}

/** A hundred operations on numbers of a few thousand bits take a small part of the budget. */
const MAX_CHEAP_LENGTH = 200

/**
 * Whether an expression is sure to keep within the budget: it is short, and with only digits and
 * the four operations no number in it outgrows its text. Costing such steps is slower than they are.
 */
export const isCheap = (text: string): boolean =>
  text.length <= MAX_CHEAP_LENGTH && !/[^-+*×/÷()%.,\d ]|\*\*/.test(text)
