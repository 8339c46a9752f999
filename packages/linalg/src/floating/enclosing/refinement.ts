import { type Ball, ZERO, ball } from '@exact-ts/ball'
import { twoTo } from '@exact-ts/core/internal'
import { bitLength } from '@exact-ts/integer'
import type { Lines } from '../../integers/bareiss.js'
import { longestIn } from '../../integers/lifting.js'
import { multiplierBy } from '../../integers/packing.js'
import { dot, vectors } from '../../integers/residues.js'
import { type Sum, inUnits, sizeOf, unitOf } from '../exactly/Sum.js'
import { type NearInverse, nearInverse } from './doubles.js'
import { largestOf } from './scaling.js'

// Iterative refinement: doubles find the next bits of the solution, and integers keep the residual.

/** Encloses the solution for a right-hand side. */
export type Encloser = (side: ReadonlyArray<Sum>) => Ball[]

export interface Refiner {
  /** The condition number is below 2 to this power. */
  readonly conditionBits: number
  /** Each radius is about 2^-bits of the largest entry of its solution. */
  readonly at: (bits: number) => Encloser
}

/** The bits of a correction: all that a double can get right. */
const STEP_BITS = 52

/** Integers of so many bits convert to doubles, and sums of their products do not overflow. */
const DOUBLE_BITS = 900

/** Within 2^-52, for a number of at most 1. */
const toDouble = (x: Sum): number => {
  if (x.length === 0) return 0
  const { sign, significand, exponent, precision } = x[0]
  const cut = precision > DOUBLE_BITS ? precision - 64 : 0
  return sign * Number(cut === 0 ? significand : significand >> BigInt(cut)) * twoTo(exponent + cut)
}

/** Brings the residual near zero, in place, and gives the x that does so. It is in units of the matrix's times those of x. */
const refine = (
  times: (xs: ReadonlyArray<bigint>) => bigint[],
  point: number,
  { rows }: NearInverse,
  residual: bigint[],
): bigint[] => {
  const n = rows.length
  const x = residual.map(() => 0n)
  const [leading, step] = vectors(2, n)
  for (let before = Infinity; ;) {
    const cut = Math.max(0, longestIn(residual) - 64)
    residual.forEach((r, i) => (leading[i] = Number(r >> BigInt(cut))))
    let largest = 0
    for (let i = 0; i < n; i++)
      largest = Math.max(largest, Math.abs((step[i] = dot(rows[i], leading, 0, n))))
    const size = Math.ceil(Math.log2(largest)) + cut - point
    if (!(size > 1 && size < before)) return x
    before = size
    const shift = Math.max(0, size - STEP_BITS)
    const [scale, places] = [twoTo(cut - point - shift), BigInt(shift)]
    const correction = Array.from(step, (d) => BigInt(Math.round(d * scale)))
    times(correction).forEach((total, i) => {
      residual[i] -= total << places
      x[i] += correction[i] << places
    })
  }
}

/** For a matrix with entries of at most 1. Nothing if doubles cannot prove it well conditioned. */
export const refinerOf = (matrix: Lines<Sum>): Refiner | undefined => {
  const n = matrix.length
  const columns = vectors(n, n)
  let exactPoint = 0
  matrix.forEach((row, i) =>
    row.forEach((x, j) => {
      columns[j][i] = toDouble(x)
      exactPoint = Math.max(exactPoint, -unitOf(x))
    }),
  )
  const inverse = nearInverse(columns)
  if (inverse === undefined) return undefined
  const countBits = 32 - Math.clz32(n)
  const conditionBits = inverse.normBits + countBits
  const at = (wanted: number): Encloser => {
    const bits = wanted + conditionBits + countBits + 4
    const point = Math.min(exactPoint, bits)
    const whole = matrix.map((row) => row.map((x) => inUnits(x, -point)))
    const times = multiplierBy(whole, point + STEP_BITS + countBits + 2)
    return (side) => {
      const size = largestOf(side.map(sizeOf))
      if (size === -Infinity) return side.map(() => ZERO)
      const residual = side.map((b) => inUnits(b, size - bits - point))
      const x = refine(times, point, inverse, residual)
      // The error is A⁻¹ times the true residual. Cutting b moved that by 2, and cutting A by 2n|x|.
      const moved = point < exactPoint ? longestIn(x) + countBits + 1 : 1
      const errorBits = inverse.normBits + Math.max(longestIn(residual), moved) + 2 - point
      return x.map((mid) => ball(mid, twoTo(Math.max(0, errorBits)), size - bits, bitLength(mid)))
    }
  }
  return { conditionBits, at }
}
