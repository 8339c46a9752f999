import { bitLength } from '@exact-ts/integer'
import { floorSqrt, sumSeries } from '@exact-ts/integer/internal'
import { arcSeries } from './exponential.js'
import {
  BIT_BURST_FROM,
  bursts,
  factorialTerms,
  fixedQuotient,
  powerSeries,
  powersOf,
  sumPowerSeries,
} from './series.js'
import {
  GUESS_SHARE,
  MAX_TABULATED,
  TABLE_BITS,
  type Tabulated,
  lookUp,
  toDouble,
} from './tables.js'

export type CosSin = readonly [cos: bigint, sin: bigint]

/** cos(t), and sin(t) / t, in -t². */
const COS = powerSeries((k) => [1, (2 * k - 1) * 2 * k])
const SIN = powerSeries((k) => [1, 2 * k * (2 * k + 1)])

/** The sum of two angles, with three products. */
const rotate = ([a, b]: CosSin, [c, d]: CosSin, shift: bigint): CosSin => {
  const shared = c * (a + b)
  return [(shared - b * (c + d)) >> shift, (shared + a * (d - c)) >> shift]
}

/** The other of a sine and a cosine. */
const complement = (x: bigint, bits: number): bigint => floorSqrt((1n << BigInt(2 * bits)) - x * x)

/**
 * cos(x / 2^k), doubled k times. Each doubling multiplies the error by 4, and the square root that
 * gives the sine divides it by x: the guard bits cover both.
 */
const byHalving = (x: bigint, bits: number): CosSin => {
  if (x === 0n) return [1n << BigInt(bits), 0n]
  const zeros = bits - bitLength(x)
  const halvings = Math.max(0, Math.ceil(Math.cbrt(bits)) - zeros)
  const guard = 2 * halvings + zeros + 16
  const shift = BigInt(bits + guard)
  const t = x << BigInt(guard - halvings)
  let cos = sumPowerSeries(COS, powersOf(-((t * t) >> shift), bits + guard))
  for (let i = 0; i < halvings; i++) cos = ((cos * cos) >> (shift - 1n)) - (1n << shift)
  return [cos >> BigInt(guard), complement(cos, bits + guard) >> BigInt(guard)]
}

const byBitBurst = (x: bigint, bits: number): CosSin => {
  let angle: CosSin = [1n << BigInt(bits), 0n]
  for (const [n, k, smallness] of bursts(x, bits)) {
    if (n === 0n) continue
    const square = -n * n
    const [top, bottom] = sumSeries(1, (factorialTerms(smallness, bits) >> 1) + 2, (j) => [
      square,
      (2n * j * (2n * j + 1n)) << BigInt(2 * k),
      1n,
    ])
    const sin = (n * fixedQuotient(top + bottom, bottom, bits)) >> BigInt(k)
    angle = rotate(angle, [complement(sin, bits), sin], BigInt(bits))
  }
  return angle
}

const TABLE: Tabulated<CosSin> = {
  evaluate: byHalving,
  compose: rotate,
  shorten: ([cos, sin], shift) => [cos >> shift, sin >> shift],
  kept: [],
}

/** The cosine and sine of an x from 0 up to 1. */
export const cosSinFixed = (x: bigint, bits: number): CosSin => {
  if (bits > MAX_TABULATED) return bits < BIT_BURST_FROM ? byHalving(x, bits) : byBitBurst(x, bits)
  const shift = BigInt(bits)
  const t = BigInt.asUintN(bits - TABLE_BITS, x)
  const powers = powersOf(-((t * t) >> shift), bits)
  const tail: CosSin = [sumPowerSeries(COS, powers), (t * sumPowerSeries(SIN, powers)) >> shift]
  return rotate(lookUp(TABLE, Number(x >> BigInt(bits - TABLE_BITS)), bits), tail, shift)
}

/** The angle of the point (x, y), for 0 ≤ y ≤ x and x from 1/2 to 1: a guess, and the small angle that is left. */
export const atanFixed = (y: bigint, x: bigint, bits: number): bigint => {
  const wide = bits > MAX_TABULATED ? bits + 8 : bits
  let guess: bigint
  let turn: CosSin
  if (bits > MAX_TABULATED) {
    const cut = BigInt(bits - Math.floor(bits / GUESS_SHARE))
    const rough = atanFixed(y >> cut, x >> cut, bits - Number(cut))
    guess = (rough < 0n ? 0n : rough) << (cut + 8n)
    turn = cosSinFixed(guess, wide)
  } else {
    const index = Math.round(Math.atan2(toDouble(y, bits), toDouble(x, bits)) * 2 ** TABLE_BITS)
    guess = BigInt(index) << BigInt(bits - TABLE_BITS)
    turn = lookUp(TABLE, index, bits)
  }
  const [along, across] = rotate([x, y], [turn[0], -turn[1]], BigInt(bits))
  return (guess + arcSeries((across << BigInt(wide)) / along, -1, wide)) >> BigInt(wide - bits)
}
