import { type Dual, dual } from '@exact-ts/core'
import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import type { Option } from 'fp-ts/lib/Option.js'
import { type CborNumber, valueOf } from './CborNumber.js'
import { compact, expanded, sizeOf } from './sizes.js'

/**
 * Whether x is NaN, which only a float can be.
 *
 * @example
 * isNaN(fromValue(NaN)) // => true
 */
export const isNaN = (x: CborNumber): boolean => Number.isNaN(valueOf(x))

/**
 * Whether x is neither an infinity nor NaN.
 *
 * @example
 * isFinite(fromValue(10n ** 400n)) // => true
 */
export const isFinite = (x: CborNumber): boolean =>
  typeof valueOf(x) !== 'number' || Number.isFinite(x.value)

/**
 * -1, 0 or 1 as x is below, at or above zero. It is 0 for -0, and NaN for NaN.
 *
 * @example
 * sign(fromValue(F.unsafeMake(-1, 3))) // => -1
 */
export const sign = (x: CborNumber): number => {
  const value = valueOf(x)
  if (typeof value !== 'object') return Math.sign(Number(value)) + 0
  if ('_tag' in value) return B.isZero(value) ? 0 : value.sign
  return 'coefficient' in value ? D.sign(value) : F.sign(value)
}

/**
 * Whether x is a zero of any kind, -0 too.
 *
 * @example
 * isZero(fromValue(D.unsafeMake(0, -2))) // => true
 */
export const isZero = (x: CborNumber): boolean => sign(x) === 0

/**
 * Whether the value is whole, whatever its kind.
 *
 * @example
 * isInteger(fromValue(D.unsafeMake(200, -2))) // => true
 */
export const isInteger = (x: CborNumber): boolean => {
  const value = compact(x)
  if ('_tag' in value) return B.isInteger(value)
  if (!('coefficient' in value)) return F.isInteger(value)
  return isZero(x) || (sizeOf(value) > -2 && D.isInteger(value))
}

/** Two sizes that are further apart than this are in the order of their values. */
const SIZE_MARGIN = 4

const order = (x: CborNumber, y: CborNumber): number => {
  const [s, t] = [sign(x), sign(y)]
  if (s !== t || s === 0) return Math.sign(s - t)
  const [a, b] = [compact(x), compact(y)]
  const gap = sizeOf(a) - sizeOf(b)
  if (Math.abs(gap) > SIZE_MARGIN) return s * Math.sign(gap)
  if ('coefficient' in a && 'coefficient' in b) return D.compare(a, b)
  const ordering = B.compareValues(expanded(a), expanded(b))
  return ordering._tag === 'Some' ? ordering.value : NaN
}

/**
 * The exact order of two numbers of any kinds. None if either is NaN.
 *
 * @example
 * compareValues(fromValue(0.1), fromValue(D.unsafeMake(1, -1))) // => O.some(1)
 */
export const compareValues: Dual<CborNumber, CborNumber, Option<-1 | 0 | 1>> = dual((x, y) => {
  const value = order(x, y)
  return Number.isNaN(value) ? { _tag: 'None' } : { _tag: 'Some', value: value as -1 | 0 | 1 }
})

/**
 * Equality by exact value, whatever the kinds. False if either is NaN.
 *
 * @example
 * equals(fromValue(0.5), fromValue(F.unsafeMake(1, 2))) // => true
 */
export const equals: Dual<CborNumber, CborNumber, boolean> = dual((x, y) => order(x, y) === 0)
