import { sumSeries } from '@exact-ts/integer/internal'
import { byHalving } from './halving.js'
import { padeParts } from './pade.js'
import {
  bursts,
  factorialTerms,
  fixedQuotient,
  isBurstQuicker,
  powerSeries,
  powersOf,
  sumPowerSeries,
} from './series.js'
import {
  GUESS_SHARE,
  MAX_TABULATED,
  TABLE_BITS,
  type Tabulated,
  advance,
  toDouble,
} from './tables.js'

const EXP = powerSeries((k) => [1, k])
/** atanh(t) / t in t², and atan(t) / t in -t². */
const ARC = powerSeries((k) => [2 * k - 1, 2 * k + 1])

/**
 * The product of the exponentials of the pieces of x, each by binary splitting. A piece is within 2.5
 * ulps and its product 1 more, and the others scale that by under e: 10 ulps for each of 25 pieces.
 */
export const expByBitBurst = (x: bigint, bits: number): bigint => {
  let y = 1n << BigInt(bits)
  for (const [n, k, smallness] of bursts(x, bits)) {
    if (n === 0n) continue
    const [top, bottom] = sumSeries(1, factorialTerms(smallness, bits), (j) => [
      n,
      j << BigInt(k),
      1n,
    ])
    y += (y * fixedQuotient(top, bottom, bits)) >> BigInt(bits)
  }
  return y
}

const TABLE: Tabulated<bigint> = {
  series: (x, bits) => sumPowerSeries(EXP, powersOf(x, bits)),
  compose: (a, b, shift) => (a * b) >> shift,
  kept: [],
}

/** Past this, the powers of Padé's quotient cost more than rectangular splitting. */
const MAX_PADE_BITS = 1008

const byPade = (t: bigint, bits: number): bigint => {
  const parts = padeParts(t, TABLE_BITS, 1, bits)
  return ((parts[0] + parts[1]) << BigInt(bits)) / (parts[0] - parts[1])
}

/** exp(x), for x from 0 up to 1. The table scales the 24 ulps of the series and its own 8 by under e. */
export const expFixed = (x: bigint, bits: number): bigint => {
  if (bits > MAX_TABULATED) {
    if (isBurstQuicker(x, bits)) return expByBitBurst(x, bits)
    const [cosh, sinh] = byHalving(x, 1, bits)
    return cosh + sinh
  }
  const t = BigInt.asUintN(bits - TABLE_BITS, x)
  const tail = bits > MAX_PADE_BITS ? TABLE.series(t, bits) : byPade(t, bits)
  return advance(TABLE, tail, Number(x >> BigInt(bits - TABLE_BITS)), bits)
}

/** atanh(t) if `sign` is 1, and atan(t) if it is -1, for a small t, which scales the series' error: 2 ulps. */
export const arcSeries = (t: bigint, sign: 1 | -1, bits: number): bigint => {
  const square = (t * t) >> BigInt(bits)
  return (t * sumPowerSeries(ARC, powersOf(sign < 0 ? -square : square, bits))) >> BigInt(bits)
}

/**
 * -log(x), for x from 1/2 to 1: a guess g, less the logarithm of x · exp(g), which is near 1. So the
 * guess needs no bound. The product is within 16 ulps from the table, and else within `FIXED_ERROR`
 * at 8 more bits. The logarithm keeps that error, and its quotient and series add 6.
 */
export const negatedLogFixed = (x: bigint, bits: number): bigint => {
  const wide = bits > MAX_TABULATED ? bits + 8 : bits
  const shift = BigInt(wide)
  let guess: bigint
  let near: bigint
  if (bits > MAX_TABULATED) {
    const cut = BigInt(bits - Math.floor(bits / GUESS_SHARE))
    const rough = negatedLogFixed(x >> cut, bits - Number(cut))
    guess = (rough < 0n ? 0n : rough) << (cut + 8n)
    near = (x * expFixed(guess, wide)) >> BigInt(bits)
  } else {
    const index = Math.round(-Math.log(toDouble(x, bits)) * 2 ** TABLE_BITS)
    guess = BigInt(index) << BigInt(bits - TABLE_BITS)
    near = advance(TABLE, x, index, bits)
  }
  const one = 1n << shift
  const log = guess - 2n * arcSeries(((near - one) << shift) / (near + one), 1, wide)
  return wide === bits ? log : log >> 8n
}
