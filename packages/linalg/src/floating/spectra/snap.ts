import type { Real } from '../Scalars.js'

/**
 * For an x whose error is below 2^radius, the nearest multiple of
 * 2^(radius + 1). If the true value is such a multiple, as one that fits the precision is, this is
 * that value, so that it comes out exactly in every rounding mode.
 */
export const snapped = (x: Real, radius: number): Real => {
  const count = Math.ceil(radius) + 1 - x.e
  return x.m === 0n || count <= 0
    ? x
    : { m: ((x.m >> BigInt(count - 1)) + 1n) >> 1n, e: x.e + count }
}
