import { INTEGERS, type Lines, type Quotients, eliminate, solveByElimination } from './bareiss.js'
import { longestIn, solveByLifting } from './lifting.js'
import { PRIME_BITS, type ResidueFactors, factorResidues, residueOf } from './residues.js'

// Exact answers about integer matrices, by the cheaper of elimination and lifting. Work is
// estimated beforehand, in units of about a nanosecond.

/** The work of one product and sum of integers of so many bits. */
export const productWork = (bits: number): number => 50 + (bits / 16) * Math.sqrt(bits / 64)

/** Bareiss's elimination multiplies minors, and an average one is a third as long as the last. */
export const eliminationWork = (
  rank: number,
  height: number,
  width: number,
  bits: number,
): number => rank * height * width * productWork((rank * bits) / 3 + bits)

const liftingWork = (n: number, sides: number, bits: number, sideBits: number): number => {
  const digits = (2 * (n * (bits + 2) + sideBits)) / PRIME_BITS + 4
  const perSide = digits * n * ((n + 8) * (bits / PRIME_BITS + 2) + 30 + digits / 2)
  return (sides + 1) * (perSide / 2 + 10_000) + (n * n * n) / 2
}

const byElimination = (n: number, sides: number, bits: number, sideBits: number): number =>
  eliminationWork(n, n, n, bits) + 2 * n * n * sides * productWork((n * bits) / 2 + sideBits)

export const solvingWork = (n: number, sides: number, bits: number, sideBits: number): number =>
  Math.min(liftingWork(n, sides, bits, sideBits), byElimination(n, sides, bits, sideBits))

const longestOf = (lines: Lines<bigint>): number =>
  lines.reduce((most, line) => Math.max(most, longestIn(line)), 0)

const factorsOf = (matrix: Lines<bigint>): ResidueFactors =>
  factorResidues(matrix.map((row) => row.map(residueOf)))

/** The solution of a square system for each side, and nothing if the matrix is singular. */
export const solveIntegers = (
  matrix: Lines<bigint>,
  sides: Lines<bigint>,
): Array<Quotients<bigint>> | undefined => {
  const size = [matrix.length, sides.length, longestOf(matrix), longestOf(sides)] as const
  if (liftingWork(...size) < byElimination(...size)) {
    const factors = factorsOf(matrix)
    if (factors.pivots.length === matrix.length) return solveByLifting(matrix, factors, sides)
    if (isRankOf(matrix, factors)) return undefined
  }
  return solveByElimination(INTEGERS, matrix, sides)
}

/** Whether the pivot columns make up all the others over the integers too. */
const isRankOf = (matrix: Lines<bigint>, { origins, pivots }: ResidueFactors): boolean => {
  const [inside, outside] = [origins.slice(0, pivots.length), origins.slice(pivots.length)]
  const others = matrix[0].map((_, j) => j).filter((j) => !pivots.includes(j))
  const weights = solveIntegers(
    inside.map((i) => pivots.map((j) => matrix[i][j])),
    others.map((j) => inside.map((i) => matrix[i][j])),
  )
  return !!weights?.every(({ numerators, denominator }, k) =>
    outside.every(
      (i) =>
        numerators.reduce((total, x, at) => total + x * matrix[i][pivots[at]], 0n) ===
        denominator * matrix[i][others[k]],
    ),
  )
}

/** The rank modulo a prime is never too high, so where it is full nothing is left to prove. */
export const rankOfIntegers = (matrix: Lines<bigint>): number => {
  const [height, width] = [matrix.length, matrix[0]?.length ?? 0]
  if (width > height) return rankOfIntegers(matrix[0].map((_, j) => matrix.map((row) => row[j])))
  const factors = factorsOf(matrix)
  return factors.pivots.length === width || isRankOf(matrix, factors)
    ? factors.pivots.length
    : eliminate(INTEGERS, matrix, width, false).pivots.length
}
