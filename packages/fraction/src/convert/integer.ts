import { type Dual, type Dual3, dual } from '@exact-ts/core'
import {
  type Result,
  checkChoice,
  fallible3,
  inexact,
  overflow,
  right,
} from '@exact-ts/core/internal'
import { same } from '../compare.js'
import { type Operand, lift, mention } from '../Fraction.js'
import { trunc } from '../rounding.js'
import { FLOAT_TYPES, type FloatType, fromBits, toBits } from './ieee.js'

/** The signed and unsigned machine integers. */
export type IntegerType = `${'int' | 'uint'}${8 | 16 | 32 | 64}`

/**
 * What to do with a value that a type does not hold. `exact` refuses a fractional part; the others
 * cut it off. Out of range, `exact` and `checked` give `Overflow`, `wrap` keeps the low bits, and
 * `saturate` gives the nearest end.
 */
export type IntegerPolicy = 'checked' | 'exact' | 'wrap' | 'saturate'

const INTEGER_TYPES: ReadonlyArray<IntegerType> = [
  'int8',
  'int16',
  'int32',
  'int64',
  'uint8',
  'uint16',
  'uint32',
  'uint64',
]

/**
 * x as a machine integer. The policy says whether a fractional part is `Inexact` or is cut off, and
 * whether a value out of range is `Overflow`, wraps or saturates.
 *
 * @example
 * F.toInteger(F.unsafeMake(601, 2), 'uint8', 'wrap') // => E.right(44n)
 * F.toInteger(F.unsafeMake(601, 2), 'uint8', 'saturate') // => E.right(255n)
 */
export const toInteger: Dual3<Operand, IntegerType, IntegerPolicy, Result<bigint>> = fallible3(
  (x, type, policy) => {
    checkChoice('the type', type, INTEGER_TYPES)
    checkChoice('the policy', policy, ['checked', 'exact', 'wrap', 'saturate'])
    const value = lift(x)
    if (policy === 'exact' && value.denominator !== 1n)
      return inexact(`${mention(value)} is not an integer`)
    const signed = type.startsWith('int')
    const bits = Number(type.slice(signed ? 3 : 4))
    const whole = trunc(value)
    const wrapped = signed ? BigInt.asIntN(bits, whole) : BigInt.asUintN(bits, whole)
    if (wrapped === whole || policy === 'wrap') return right(wrapped)
    const max = (1n << BigInt(signed ? bits - 1 : bits)) - 1n
    const min = signed ? -max - 1n : 0n
    if (policy === 'saturate') return right(whole < 0n ? min : max)
    return overflow(`${mention(value)} is outside the range of ${type}, ${min} to ${max}`)
  },
)

const isFloatType = (type: string): type is FloatType => FLOAT_TYPES.includes(type as FloatType)

/**
 * Whether a machine type holds x exactly.
 *
 * @example
 * F.fitsIn(F.unsafeMake(1, 8), 'float16') // => true
 * F.fitsIn(128n, 'int8') // => false
 */
export const fitsIn: Dual<Operand, IntegerType | FloatType, boolean> = dual((x, type) => {
  checkChoice('the type', type, [...INTEGER_TYPES, ...FLOAT_TYPES])
  if (!isFloatType(type)) return toInteger(x, type, 'exact')._tag === 'Right'
  const held = fromBits(toBits(x, type), type)
  return held._tag === 'Right' && same(held.right, lift(x))
})
