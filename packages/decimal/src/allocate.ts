import { type Dual, dual } from '@exact-ts/core'
import { type Result, mapResult } from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import { plus } from './arithmetic.js'
import { toFraction } from './convert.js'
import { type Decimal, type Operand, decimal, lift, zero } from './Decimal.js'

const toRatio = (ratio: Operand | F.Fraction): F.Operand =>
  typeof ratio === 'object' && 'coefficient' in ratio ? toFraction(ratio) : ratio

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
> = dual((amount, ratios) => {
  const { coefficient, exponent } = plus(lift(amount), zero)
  return mapResult(F.allocate(coefficient, Array.from(ratios, toRatio)), (shares) =>
    shares.map((share) => decimal(share, exponent)),
  )
})
