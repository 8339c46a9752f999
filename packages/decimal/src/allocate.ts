import type { Dual, Dual3 } from '@exact-ts/core'
import {
  type Result,
  fallible2,
  fallible3,
  inexact,
  mapResult,
  checkIterable,
} from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import { plus } from './arithmetic.js'
import { equals } from './compare.js'
import { toFraction } from './convert.js'
import { type Decimal, type Operand, decimal, lift, mention, zero } from './Decimal.js'
import { round } from './rounding.js'

/** A decimal as a fraction, and anything else as it is. */
export const toRatio = (ratio: Operand | F.Fraction): F.Operand =>
  typeof ratio === 'object' && ratio !== null && 'coefficient' in ratio ? toFraction(ratio) : ratio

const split = (
  { coefficient, exponent }: Decimal,
  ratios: Iterable<Operand | F.Fraction>,
): Result<ReadonlyArray<Decimal>> =>
  mapResult(F.allocate(coefficient, Array.from(checkIterable(ratios), toRatio)), (shares) =>
    shares.map((share) => decimal(share, exponent)),
  )

/**
 * Splits an amount into shares of its own scale, in proportion to the ratios, that add up to it
 * exactly: 100.00 is split to the cent, and 100 to the unit. The units left over go to the shares
 * that lost most, the earlier first. `OutOfDomain` if a ratio is negative or none is positive.
 *
 * @example
 * pipe(D.allocate(D.unsafeMake(1000, -2), [1n, 1n, 1n]), E.map((shares) => shares.map(D.toString))) // => E.right(['3.34', '3.33', '3.33'])
 */
export const allocate: Dual<
  Operand,
  Iterable<Operand | F.Fraction>,
  Result<ReadonlyArray<Decimal>>
> = fallible2((amount, ratios) => split(plus(lift(amount), zero), ratios))

/** The unit in which an amount is split. */
export interface AllocateOptions {
  /** The places of each share. Negative places give shares in tens, hundreds and so on. */
  readonly places: number
}

/**
 * `allocate` into shares with so many places, whatever the amount's own scale. `Inexact` if such
 * shares cannot add up to the amount: it is never rounded. `OutOfDomain` if a ratio is negative or
 * none is positive.
 *
 * @param amount
 * @param ratios
 * @param options
 * @example
 * pipe(D.allocateWith(10n, [1n, 1n, 1n], { places: 2 }), E.map((shares) => shares.map(D.toString))) // => E.right(['3.34', '3.33', '3.33'])
 */
export const allocateWith: Dual3<
  Operand,
  Iterable<Operand | F.Fraction>,
  AllocateOptions,
  Result<ReadonlyArray<Decimal>>
> = fallible3((amount, ratios, { places }) => {
  const total = round(amount, places, 'trunc')
  return equals(total, amount)
    ? split(total, ratios)
    : inexact(
        `shares with ${places} places cannot add up to ${mention(lift(amount))}; round it first`,
      )
})
