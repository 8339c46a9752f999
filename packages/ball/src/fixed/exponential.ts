import { sumSeries } from '@exact-ts/integer/internal'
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

const EXP = powerSeries((k) => [1, k])
/** atanh(t) / t in t², and atan(t) / t in -t². */
const ARC = powerSeries((k) => [2 * k - 1, 2 * k + 1])

/** exp(x / 2^k), squared k times. Each squaring doubles the error, so there are k more guard bits. */
const byHalving = (x: bigint, bits: number): bigint => {
  const halvings = Math.ceil(1.4 * Math.cbrt(bits))
  const wide = bits + halvings + 8
  let y = sumPowerSeries(EXP, powersOf(x << 8n, wide))
  for (let i = 0; i < halvings; i++) y = (y * y) >> BigInt(wide)
  return y >> BigInt(wide - bits)
}

/** The product of the exponentials of the pieces of x, each by binary splitting. */
const byBitBurst = (x: bigint, bits: number): bigint => {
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
  evaluate: byHalving,
  compose: (a, b, shift) => (a * b) >> shift,
  shorten: (a, shift) => a >> shift,
  kept: [],
}

/** exp(x), for x from 0 up to 1. */
export const expFixed = (x: bigint, bits: number): bigint => {
  if (bits > MAX_TABULATED) return bits < BIT_BURST_FROM ? byHalving(x, bits) : byBitBurst(x, bits)
  const head = lookUp(TABLE, Number(x >> BigInt(bits - TABLE_BITS)), bits)
  return (
    (head * sumPowerSeries(EXP, powersOf(BigInt.asUintN(bits - TABLE_BITS, x), bits))) >>
    BigInt(bits)
  )
}

/** atanh(t) if `sign` is 1, and atan(t) if it is -1, for a small t. */
export const arcSeries = (t: bigint, sign: 1 | -1, bits: number): bigint => {
  const square = (t * t) >> BigInt(bits)
  return (t * sumPowerSeries(ARC, powersOf(sign < 0 ? -square : square, bits))) >> BigInt(bits)
}

/** -log(x), for x from 1/2 to 1: a guess g, less the logarithm of x · exp(g), which is near 1. */
export const negatedLogFixed = (x: bigint, bits: number): bigint => {
  const wide = bits > MAX_TABULATED ? bits + 8 : bits
  const shift = BigInt(wide)
  let guess: bigint
  let exponential: bigint
  if (bits > MAX_TABULATED) {
    const cut = BigInt(bits - Math.floor(bits / GUESS_SHARE))
    const rough = negatedLogFixed(x >> cut, bits - Number(cut))
    guess = (rough < 0n ? 0n : rough) << (cut + 8n)
    exponential = expFixed(guess, wide)
  } else {
    const index = Math.round(-Math.log(toDouble(x, bits)) * 2 ** TABLE_BITS)
    guess = BigInt(index) << BigInt(bits - TABLE_BITS)
    exponential = lookUp(TABLE, index, bits)
  }
  const near = (x * exponential) >> BigInt(bits)
  const one = 1n << shift
  return (
    (guess - 2n * arcSeries(((near - one) << shift) / (near + one), 1, wide)) >> BigInt(wide - bits)
  )
}
