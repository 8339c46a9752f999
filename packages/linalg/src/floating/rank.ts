import { type Result, chainResult, mapResult, right } from '@exact-ts/core/internal'
import { type Lines, eliminate } from '../integers/bareiss.js'
import { factorResidues, powerOf, reduce, residueOf } from '../integers/residues.js'
import { eliminationWork, rankOfIntegers } from '../integers/systems.js'
import type { Matrix } from '../Matrix.js'
import { checkEntries, partCount, realMatrix } from './entries.js'
import { FREE_WORK, fairBits, tooSpread } from './exactly/budget.js'
import { asPolynomials, withPolynomials } from './exactly/polynomials.js'
import type { Sum } from './exactly/Sum.js'
import { unitsOf, wholeMatrix } from './exactly/wholes.js'
import type { Kind } from './Kind.js'

/** The rank modulo a prime, which takes no longer for vast exponents. The true rank is no less. */
export const leastRank = (matrix: Lines<Sum>): number => {
  const powers = new Map<number, number>()
  const twoTo = (exponent: number): number => {
    if (!powers.has(exponent)) powers.set(exponent, powerOf(2, exponent))
    return powers.get(exponent) as number
  }
  const residue = (x: Sum): number =>
    x.reduce(
      (total, { sign, significand, exponent }) =>
        reduce(total + sign * residueOf(significand) * twoTo(exponent)),
      0,
    )
  return factorResidues(matrix.map((row) => row.map(residue))).pivots.length
}

export const rankOfSums = (matrix: Lines<Sum>): Result<number> => {
  const [height, width] = [matrix.length, matrix[0]?.length ?? 0]
  const least = leastRank(matrix)
  if (least === Math.min(height, width)) return right(least)
  const units = unitsOf(matrix)
  if (
    units.bits <= fairBits(matrix) ||
    eliminationWork(Math.min(height, width), height, width, units.bits) < FREE_WORK / 16
  )
    return right(rankOfIntegers(wholeMatrix(matrix, units)))
  const found = withPolynomials(FREE_WORK, (domain) =>
    eliminate(domain, asPolynomials(matrix), width, false),
  )
  return found === undefined ? tooSpread('the rank') : right(found.value.pivots.length)
}

/** The exact rank. `OutOfDomain` for an entry that is not finite, and `TooLarge` if vast exponents hide it. */
export const exactRank = <A, W>(kind: Kind<A, W>, m: Matrix<A>): Result<number> =>
  chainResult(checkEntries(kind, [m]), () =>
    mapResult(rankOfSums(realMatrix(kind, m)), (rank) => rank / partCount(kind)),
  )
