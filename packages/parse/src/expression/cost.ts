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
