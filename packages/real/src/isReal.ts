import type { Untrusted } from '@exact-ts/core/internal'
import { isFraction } from '@exact-ts/fraction'
import { takesOperands } from './evaluation/operations.js'
import { type Node, type Real, fold } from './Real.js'

const isSound = (node: Untrusted): boolean => {
  if (node?._tag === 'Rational') return isFraction(node.value)
  if (node?._tag === 'Undefined') return typeof node.message === 'string'
  return (
    node?._tag === 'Call' &&
    Array.isArray(node.operands) &&
    takesOperands(String(node.name), node.operands.length)
  )
}

/**
 * Whether a value is a real in every part.
 *
 * @example
 * isReal(sqrt(pi)) // => true
 * isReal(2n) // => false
 */
export const isReal = (value: unknown): value is Real => {
  const parts = new Set([value as Untrusted])
  for (const part of parts) {
    if (!isSound(part)) return false
    if (part?._tag === 'Call')
      for (const operand of part.operands as Untrusted[]) parts.add(operand)
  }
  return fold<boolean>(value as Node, (_, operands) => operands.every((isSound) => isSound))
}
