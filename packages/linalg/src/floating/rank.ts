import { type Result, chainResult, mapResult, right } from '@exact-ts/core/internal'
import { type Domain, type Lines, eliminate } from '../integers/bareiss.js'
import { factorResidues, powerOf, reduce, residueOf, solveResidues } from '../integers/residues.js'
import { eliminationWork, rankOfIntegers } from '../integers/systems.js'
import type { Matrix } from '../Matrix.js'
import { checkEntries, partCount, realMatrix, transposed } from './entries.js'
import { FREE_WORK, fairBits, tooSpread } from './exactly/budget.js'
import { type Polynomial, asPolynomials, withPolynomials } from './exactly/polynomials.js'
import type { Sum } from './exactly/Sum.js'
import { unitsOf, wholeMatrix } from './exactly/wholes.js'
import type { Kind } from './Kind.js'

/** Vast exponents take no longer than small ones. */
const residuesOf = (matrix: Lines<Sum>): number[][] => {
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
  return matrix.map((row) => row.map(residue))
}

/** The rank modulo a prime. The true rank is no less. */
export const leastRank = (matrix: Lines<Sum>): number =>
  factorResidues(residuesOf(matrix)).pivots.length

const rankOver = (domain: Domain<Polynomial>, matrix: Lines<Sum>): number =>
  eliminate(domain, asPolynomials(matrix), matrix[0].length, false).pivots.length

/** Whether each column that depends on others modulo the prime truly depends on the same ones. They are often few. */
const hasDependencies = (domain: Domain<Polynomial>, matrix: Lines<Sum>): boolean => {
  const residues = residuesOf(matrix)
  const factors = factorResidues(residues)
  const weights = new Float64Array(factors.pivots.length)
  return transposed(residues).every((column, j) => {
    if (factors.pivots.includes(j)) return true
    solveResidues(factors, Float64Array.from(column), weights)
    const others = factors.pivots.filter((_, k) => weights[k] !== 0)
    return (
      rankOver(
        domain,
        matrix.map((row) => [...others, j].map((k) => row[k])),
      ) === others.length
    )
  })
}

const rankOfSums = (matrix: Lines<Sum>): Result<number> => {
  const [height, width] = [matrix.length, matrix[0]?.length ?? 0]
  const [least, most] = [leastRank(matrix), Math.min(height, width)]
  if (least === most) return right(least)
  const units = unitsOf(matrix)
  if (
    units.bits <= fairBits(matrix) ||
    eliminationWork(most, height, width, units.bits) < FREE_WORK / 16
  )
    return right(rankOfIntegers(wholeMatrix(matrix, units)))
  const isLeast = [matrix, transposed(matrix)].some(
    (lines) => withPolynomials(FREE_WORK / 16, (domain) => hasDependencies(domain, lines))?.value,
  )
  if (isLeast) return right(least)
  const found = withPolynomials(FREE_WORK / 2, (domain) => rankOver(domain, matrix))
  return found === undefined ? tooSpread('the rank') : right(found.value)
}

/** Whether a square matrix is proven singular. */
export const isSingular = (matrix: Lines<Sum>): boolean => {
  const rank = rankOfSums(matrix)
  return rank._tag === 'Right' && rank.right < matrix.length
}

/** The exact rank. `OutOfDomain` for an entry that is not finite, and `TooLarge` if vast exponents hide it. */
export const exactRank = <A, W>(kind: Kind<A, W>, m: Matrix<A>): Result<number> =>
  chainResult(checkEntries(kind, [m]), () =>
    mapResult(rankOfSums(realMatrix(kind, m)), (rank) => rank / partCount(kind)),
  )
