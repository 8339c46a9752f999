import { type Dual, dual } from '@exact-ts/core'
import {
  type Result,
  brief,
  checkChoice,
  fallible2,
  outOfDomain,
  right,
} from '@exact-ts/core/internal'
import { type IntegerLike, abs, bitLength } from '@exact-ts/integer'
import { roundedQuotient, withInteger } from '@exact-ts/integer/internal'
import { type Fraction, type Operand, lift } from '../Fraction.js'
import { timesPowerOfTwo } from './scale.js'

/** IEEE 754's half, single and double formats. */
export type FloatType = 'float16' | 'float32' | 'float64'

export const FLOAT_TYPES: ReadonlyArray<FloatType> = ['float16', 'float32', 'float64']

interface Layout {
  /** The stored bits of the significand. */
  readonly stored: number
  /** The exponent of the least subnormal. */
  readonly least: number
  readonly infinity: bigint
  readonly signBit: bigint
}

const LAYOUTS: Readonly<Record<FloatType, Layout>> = {
  float16: { stored: 10, least: -24, infinity: 0x7c00n, signBit: 0x8000n },
  float32: { stored: 23, least: -149, infinity: 0x7f800000n, signBit: 0x80000000n },
  float64: {
    stored: 52,
    least: -1074,
    infinity: 0x7ff0000000000000n,
    signBit: 0x8000000000000000n,
  },
}

const layoutOf = (type: FloatType): Layout => {
  checkChoice('the type', type, FLOAT_TYPES)
  return LAYOUTS[type]
}

/**
 * The bits of the nearest float, the even one in a tie. Past the largest it is infinite, as in
 * IEEE 754; `fitsIn` tells whether anything is lost.
 *
 * @example
 * F.toBits(F.unsafeMake(1, 3), 'float16') // => 0x3555n
 */
export const toBits: Dual<Operand, FloatType, bigint> = dual((x, type) => {
  const { stored, least, infinity, signBit } = layoutOf(type)
  const { numerator, denominator } = lift(x)
  if (numerator === 0n) return 0n
  const magnitude = abs(numerator)
  const over = (exponent: number): readonly [bigint, bigint] =>
    exponent < 0
      ? [magnitude << BigInt(-exponent), denominator]
      : [magnitude, denominator << BigInt(exponent)]

  const estimate = bitLength(magnitude) - bitLength(denominator)
  const [top, bottom] = over(estimate)
  const unit = Math.max(least, (top < bottom ? estimate - 1 : estimate) - stored)
  // The leading bit, and any carry out of it, add themselves to the exponent's field.
  const bits = (BigInt(unit - least) << BigInt(stored)) + roundedQuotient(...over(unit), 'halfEven')
  return (bits < infinity ? bits : infinity) | (numerator < 0n ? signBit : 0n)
})

/**
 * The exact value of a float's bits. `OutOfDomain` for an infinity, a NaN or bits that do not fit.
 *
 * @example
 * F.fromBits(0x3555, 'float16') // => F.make(1365, 4096)
 */
export const fromBits: Dual<IntegerLike, FloatType, Result<Fraction>> = fallible2(
  (pattern, type) => {
    const { stored, least, infinity, signBit } = layoutOf(type)
    return withInteger('the bit pattern', pattern, (bits) => {
      if (bits < 0n || bits >= 2n * signBit)
        return outOfDomain(`${brief(bits)} is not the bits of a ${type}`)
      const magnitude = bits % signBit
      if (magnitude >= infinity) {
        return outOfDomain(
          `the ${type} 0x${bits.toString(16)} is ${magnitude === infinity ? 'infinite' : 'NaN'}`,
        )
      }
      const steps = Math.max(0, Number(magnitude >> BigInt(stored)) - 1)
      const significand = magnitude - (BigInt(steps) << BigInt(stored))
      return right(timesPowerOfTwo(bits < signBit ? significand : -significand, least + steps))
    })
  },
)
