import { sumSeries } from '@exact-ts/integer/internal'
import { arcSeries } from './exponential.js'
import { COS, type CosSin, byHalving, complement } from './halving.js'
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

/** sin(t) / t, in -t². */
const SIN = powerSeries((k) => [1, 2 * k * (2 * k + 1)])

/** The sum of two angles, with three products. */
const rotate = (a: CosSin, b: CosSin, shift: bigint): CosSin => {
  const shared = b[0] * (a[0] + a[1])
  return [(shared - a[1] * (b[0] + b[1])) >> shift, (shared + a[0] * (b[1] - b[0])) >> shift]
}

/**
 * The sum of the pieces of x, each by binary splitting. The sine of a piece is within 3.5 ulps, and
 * its cosine within tan(1) times that and 1. Turning adds 1.5 and scales no error: 9 for each of 25.
 */
export const cosSinByBitBurst = (x: bigint, bits: number): CosSin => {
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
  series: (t, bits) => {
    const shift = BigInt(bits)
    const powers = powersOf(-((t * t) >> shift), bits)
    return [sumPowerSeries(COS, powers), (t * sumPowerSeries(SIN, powers)) >> shift]
  },
  compose: rotate,
  kept: [],
}

/** The cosine and sine of an x from 0 up to 1. The table adds 8 ulps to the 26 of the series. */
export const cosSinFixed = (x: bigint, bits: number): CosSin => {
  if (bits > MAX_TABULATED)
    return isBurstQuicker(x, bits) ? cosSinByBitBurst(x, bits) : byHalving(x, -1, bits)
  const tail = TABLE.series(BigInt.asUintN(bits - TABLE_BITS, x), bits)
  return advance(TABLE, tail, Number(x >> BigInt(bits - TABLE_BITS)), bits)
}

/**
 * The angle of the point (x, y), for 0 ≤ y ≤ x and x from 1/2 to 1: a guess, which needs no bound, and
 * the small angle that is left on turning back by it. The turned point is within 9 ulps from the table,
 * and else within twice `FIXED_ERROR` at 8 more bits. Its angle doubles that, and the series adds 3.
 */
export const atanFixed = (y: bigint, x: bigint, bits: number): bigint => {
  const wide = bits > MAX_TABULATED ? bits + 8 : bits
  let guess: bigint
  let mirrored: CosSin
  if (bits > MAX_TABULATED) {
    const cut = BigInt(bits - Math.floor(bits / GUESS_SHARE))
    const rough = atanFixed(y >> cut, x >> cut, bits - Number(cut))
    guess = (rough < 0n ? 0n : rough) << (cut + 8n)
    mirrored = rotate([x, -y], cosSinFixed(guess, wide), BigInt(bits))
  } else {
    const index = Math.round(Math.atan2(toDouble(y, bits), toDouble(x, bits)) * 2 ** TABLE_BITS)
    guess = BigInt(index) << BigInt(bits - TABLE_BITS)
    mirrored = advance(TABLE, [x, -y], index, bits)
  }
  const angle = guess - arcSeries((mirrored[1] << BigInt(wide)) / mirrored[0], -1, wide)
  return wide === bits ? angle : angle >> 8n
}
