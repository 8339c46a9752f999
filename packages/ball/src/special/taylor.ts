import { bitLength } from '@exact-ts/integer'
import * as Ball from '../index.js'
import { reciprocalGammaSeries } from './reciprocalGamma.js'

// 1 / Γ(1 + z) for |z| ≤ 1/2, from polynomials that are kept between calls. The interval is halved
// five times, and each piece has a polynomial of its own in a variable from -1 to 1.

/** Each halving saves about a twelfth of the terms, and doubles the room. */
const DEPTH = 5

/** Past this, the series takes a second to make and its pieces over 10 MB to keep. */
const MAX_TAYLOR_BITS = 5120

/** For the 2^32 ulps of the series, and the 2^22 of each halving. */
const GUARD_BITS = 34

/** Coefficients at the end that are as small as this are only noise. */
const NOISE = 2n ** 11n

interface Piece {
  /** The constant comes first. */
  readonly coefficients: ReadonlyArray<bigint>
  /** The bits in the sum of the magnitudes of the coefficients, from each one on. */
  readonly sizes: ReadonlyArray<number>
}

interface Table {
  /** Without the guard bits. */
  readonly bits: number
  /** The whole is at 1, and the halves of i are at 2i and 2i + 1. Each is made when it is first needed. */
  readonly pieces: Array<Piece | undefined>
}

const pieceOf = (coefficients: ReadonlyArray<bigint>): Piece => {
  const sizes: number[] = []
  for (let i = coefficients.length - 1, total = 0n; i >= 0; i--) {
    total += coefficients[i] < 0n ? -coefficients[i] : coefficients[i]
    if (total > NOISE) sizes.unshift(bitLength(total))
  }
  return { coefficients: coefficients.slice(0, sizes.length), sizes }
}

/**
 * p((v ± 1) / 2), by Taylor's shift in exact additions. The coefficients of ((v ± 1) / 2)^n add up to 1
 * in magnitude, so the error of p does not grow; each coefficient adds 1 ulp, and the noise 2^11.
 */
const halfOf = ({ coefficients }: Piece, isUpper: boolean): Piece => {
  const degree = coefficients.length - 1
  const a = coefficients.map((c, n) => c << BigInt(degree - n))
  for (let i = 0; i < degree; i++)
    for (let n = degree - 1; n >= i; n--) a[n] = isUpper ? a[n] + a[n + 1] : a[n] - a[n + 1]
  return pieceOf(a.map((c) => c >> BigInt(degree)))
}

const pieceAt = (table: Table, index: number): Piece =>
  (table.pieces[index] ??=
    index === 1
      ? pieceOf(reciprocalGammaSeries(table.bits + GUARD_BITS))
      : halfOf(pieceAt(table, index >> 1), index % 2 === 1))

let kept: Table = { bits: 0, pieces: [] }

/** A program that has asked for this many values at a precision is likely to want many more. */
const REQUESTS_FOR_TABLE = 100

/** By their bits, the tables that are not made yet, and how often each was asked for. */
const requests = new Map<number, number>()

/**
 * Whether there is a table for `w` bits. One costs as much as a few hundred values by Stirling's series,
 * so it is made only once a program has shown that it wants many.
 */
export const hasTaylorTable = (w: number): boolean => {
  if (w <= kept.bits) return true
  if (w > MAX_TAYLOR_BITS) return false
  const bits = 128 * Math.ceil(w / 128)
  const count = (requests.get(bits) ?? 0) + 1
  requests.set(bits, count)
  if (count < REQUESTS_FOR_TABLE) return false
  kept = { bits, pieces: [] }
  return true
}

/**
 * 1 / Γ(1 + z), for a midpoint from -1/2 to 1/2, and a `w` that `hasTaylorTable` has allowed.
 *
 * In Horner's rule |v| ≤ 1, so errors only add. A step has 1 ulp from its coefficient, 1 from its product
 * and 2 from cutting v to the length of the sum. The table and the terms that are left out add 1 each.
 * From -3/4 to 3/4, the slope of the function is below 1.2.
 */
export const reciprocalGamma = (z: Ball.Ball, w: number): Ball.Ball => {
  if (z.rad !== 0 && !(Math.log2(z.rad) + z.exp <= -2)) return Ball.UNKNOWN
  const bits = Math.min(w, Math.max(32, -Ball.noiseFloor(z)))
  const fixed = Ball.midAt(z, -bits)
  const last = (1 << (DEPTH - 1)) - 1
  const step = Math.min(last, Number(fixed >> BigInt(bits - DEPTH)))
  const point = bits - DEPTH - 1
  const v = fixed - (BigInt(2 * step + 1) << BigInt(point))
  const { coefficients, sizes } = pieceAt(kept, 3 * (last + 1) + step)

  const excess = kept.bits + GUARD_BITS - bits
  const drop = BigInt(excess)
  let count = sizes.length
  while (sizes[count - 1] <= excess) count--
  let sum = coefficients[count - 1] >> drop
  let length = 0
  let [factor, shift] = [0n, 0n]
  for (let i = count - 2; i >= 0; i--) {
    if (length < point && length < sizes[i + 1] - excess) {
      length = Math.min(point, 64 * Math.ceil((sizes[i + 1] - excess) / 64))
      factor = v >> BigInt(point - length)
      shift = BigInt(length)
    }
    sum = (coefficients[i] >> drop) + ((sum * factor) >> shift)
  }
  return Ball.ball(sum, 4 * count + 2 + 1.2 * Ball.radAt(z, -bits), -bits, Infinity)
}
