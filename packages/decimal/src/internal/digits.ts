import type { RoundingMode } from '@exact-ts/core'
import { abs, digitCount } from '@exact-ts/integer'
import { compareIntegers, divideOut, power, roundedQuotient } from '@exact-ts/integer/internal'

// Coefficients and their powers of ten, for both kinds of decimal.

/** The powers that are kept take about 40 KB, and reach past the range of a `number`. */
const MAX_KEPT = 400
const kept = [1n]

export const tenTo = (k: number): bigint => {
  if (k > MAX_KEPT) return power(10n, BigInt(k))
  while (kept.length <= k) kept.push(10n * kept[kept.length - 1])
  return kept[k]
}

/** The digits in a magnitude; 1 for zero. */
export const digitsIn = (magnitude: bigint): number => {
  const near = Number(magnitude)
  if (near < 10) return 1
  if (near === Infinity) return digitCount(magnitude)
  const exponent = Math.round(Math.log10(near))
  return magnitude < tenTo(exponent) ? exponent : exponent + 1
}

/** c / 10^drop, rounded. A power far past c is never formed: any such divisor rounds alike. */
export const dropDigits = (c: bigint, drop: number, mode: RoundingMode): bigint =>
  roundedQuotient(
    c,
    drop > MAX_KEPT && drop > digitsIn(abs(c)) + 1 ? 10n * abs(c) + 1n : tenTo(drop),
    mode,
  )

/** Whether 10^count divides c. A power far past c is never formed. */
export const endsInZeros = (c: bigint, count: number): boolean =>
  count > MAX_KEPT && count > digitsIn(abs(c)) ? c === 0n : c % tenTo(count) === 0n

/** Takes up to `most` zeros off the end of a coefficient that is not zero. Gives the rest, and how many. */
export const stripZeros = (c: bigint, most: number): readonly [bigint, number] => {
  if (most <= 0 || c % 10n !== 0n) return [c, 0]
  const { rest, count } = divideOut(c, 10n)
  return count <= most ? [rest, count] : [rest * tenTo(count - most), most]
}

/** Exponents this close are aligned at once, as that is cheaper than counting digits. */
export const NEAR_EXPONENTS = 20

/** Compares a · 10^e with b · 10^f, of any signs, by forming 10^|e - f|. */
export const compareAligned = (a: bigint, e: number, b: bigint, f: number): -1 | 0 | 1 =>
  e > f ? compareIntegers(a * tenTo(e - f), b) : compareIntegers(a, b * tenTo(f - e))

/** Compares a · 10^e with b · 10^f, for magnitudes a and b, quickly however far apart e and f are. */
export const compareScaled = (a: bigint, e: number, b: bigint, f: number): -1 | 0 | 1 => {
  if (e === f || a === 0n || b === 0n) return compareIntegers(a, b)
  const lead = Math.abs(e - f) > NEAR_EXPONENTS ? digitsIn(a) + e - digitsIn(b) - f : 0
  if (lead !== 0) return lead < 0 ? -1 : 1
  return compareAligned(a, e, b, f)
}
