import { type Result, tooLarge } from '@exact-ts/core/internal'
import type { Lines } from '../../integers/bareiss.js'
import type { Sum } from './Sum.js'

/** The work that any question may take, however short it is: about a second. */
export const FREE_WORK = 2 ** 30

/** From the last bit of the least double to the first of the greatest, in a product of two. */
const SPREAD_OF_DOUBLES = 4200

/** Integers of so many bits are in proportion to these entries: the work on them is never refused. */
export const fairBits = (lines: Lines<Sum>): number =>
  SPREAD_OF_DOUBLES +
  4 *
    lines.reduce(
      (most, line) => line.reduce((bits, x) => Math.max(bits, x[0]?.precision ?? 0), most),
      0,
    )

export const tooSpread = (what: string): Result<never> =>
  tooLarge(`the exponents of the entries lie too far apart to settle ${what}`)
