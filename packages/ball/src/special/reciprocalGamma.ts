import { bitLength } from '@exact-ts/integer'
import { eulerFixed } from '../fixed/constants.js'

// The Taylor coefficients of 1 / Γ(1 + u/2) in u, in fixed point. They serve for |u| ≤ 1, so the error
// of a polynomial is the sum of the errors of its coefficients.

/** The series is first made about this point, where the terms of the logarithm fall 6 bits each. */
const CENTRE = 32

/**
 * How many terms leave less than 1 ulp. On |z| = R, at most R factors of size R + 1 move 1 + z to the
 * right of 1, and there |1 / Γ(x + iy)| ≤ √cosh(πy) / Γ(x) (DLMF 5.6.7). So |1 / Γ(1 + z)| is below
 * M = 2 (5R + 5)^R, by Cauchy the term in u^n is below M / (2R)^n, and the rest from it is twice that.
 */
const termsFor = (bits: number): number => {
  for (let n = 8; ; n++) {
    const r = Math.ceil(n / 8)
    if (n * Math.log2(2 * r) - r * Math.log2(5 * r + 5) - 2 > bits) return n
  }
}

/** Each term of Borwein's alternating sum for ζ gains log2(3 + √8) bits. */
const BITS_PER_TERM = 2.54

/** ζ(k) / 2^k for k from 2 below `count`, and γ / 2 for 1. Each of the n terms is within 2 ulps. */
const scaledZetas = (count: number, bits: number): bigint[] => {
  const n = Math.ceil(bits / BITS_PER_TERM) + 2
  const steps = [1n]
  for (let i = 0; i < n; i++)
    steps.push((steps[i] * BigInt(2 * (n + i) * (n - i))) / BigInt((2 * i + 1) * (i + 1)))
  const sums = new Array<bigint>(count).fill(0n)
  let weight = 0n
  for (let j = n; j > 0; j--) {
    weight += steps[j]
    addPowers(sums, j % 2 === 0 ? -weight : weight, j)
  }
  return sums.map((sum, k) =>
    k < 2
      ? BigInt(k) * eulerFixed(bits - 1)
      : (sum << BigInt(bits + k - 1)) / ((weight + 1n) * ((1n << BigInt(k - 1)) - 1n)),
  )
}

/** Adds value / (2j)^k to each `sums[k]`. */
const addPowers = (sums: bigint[], value: bigint, j: number): void => {
  const divisor = BigInt(2 * j)
  for (let k = 1; k < sums.length && value !== 0n; k++) sums[k] += value /= divisor
}

/**
 * The coefficients, within 2^32 ulps in all, for up to 1,000 terms.
 *
 * Γ(c) / Γ(c + u/2) = Σ b(n) u^n has n b(n) = Σ s(k) b(n - k), where s(k) is Hurwitz's ζ(k, c) / 2^k
 * with the sign of (-1)^(k+1), and is within 2^14 ulps. As Σ |s| < 2 and Σ |b| < 8, each b(n) is within
 * 2^19. The factors 1 + u / 2j, for j below c, then lead to 1 / Γ(1 + u/2) and scale that by under 7.
 */
export const reciprocalGammaSeries = (bits: number): ReadonlyArray<bigint> => {
  const count = termsFor(bits)
  const zetas = scaledZetas(count, bits)
  for (let j = 1; j < CENTRE; j++) addPowers(zetas, -1n << BigInt(bits), j)
  const s = zetas.map((zeta, k) => (k % 2 === 0 ? -zeta : zeta))
  const sizes = s.map((value) => bitLength(value))

  const b = new Array<bigint>(count).fill(0n)
  b[0] = 1n << BigInt(bits)
  for (let j = 0; j < count; j++) {
    if (j > 0) b[j] /= BigInt(j)
    // Each factor keeps only the bits that the size of the other lets count.
    const cut = Math.max(0, bits - bitLength(b[j]))
    for (let k = 1; j + k < count; k++) {
      const otherCut = Math.max(0, bits - sizes[k])
      if (cut + otherCut >= bits) continue
      const product = (s[k] >> BigInt(cut)) * (b[j] >> BigInt(otherCut))
      b[j + k] += product >> BigInt(bits - cut - otherCut)
    }
  }
  for (let j = 1; j < CENTRE; j++)
    for (let n = count - 1; n > 0; n--) b[n] += b[n - 1] / BigInt(2 * j)
  return b
}
