import { bitLength } from '@exact-ts/integer'
import { type Pair, type Real, type Scalars, cut } from '../../Scalars.js'

/** (re + i·im) · 2^e, in doubles: a complex number of any size, to about 50 bits. */
export interface Rough {
  readonly re: number
  readonly im: number
  readonly e: number
}

/** A few more than a `number` holds, so that cutting adds nothing to its rounding. */
const KEPT_BITS = 60

export const roughOf = ({ re, im }: Pair): Rough => {
  const e = Math.max(re.e + bitLength(re.m), im.e + bitLength(im.m))
  const scaled = (x: Real): number =>
    x.m === 0n ? 0 : Number(x.m >> BigInt(e - x.e - KEPT_BITS)) / 2 ** KEPT_BITS
  return { re: scaled(re), im: scaled(im), e }
}

/** log2 of the magnitude. */
export const logOf = (z: Pair): number => {
  const { re, im, e } = roughOf(z)
  return e + Math.log2(re * re + im * im) / 2
}

export const fromRough = ({ bits }: Scalars<Pair>, { re, im, e }: Rough): Pair => {
  const size = Math.ceil(Math.log2(Math.abs(re) + Math.abs(im) + 2 ** -900))
  const part = (x: number): Real =>
    cut(BigInt(Math.round(x * 2 ** (KEPT_BITS - size))), e + size - KEPT_BITS, bits)
  return { re: part(re), im: part(im) }
}
