// The roots of a family's first polynomial, four primes at a time. Between steps a residue lies
// strictly between -p and p.
import { at32 } from '../memory'
import {
  BLOCK,
  NARROW,
  baseSize,
  deltas,
  firstRoots,
  firstWide,
  intervalSize,
  logs,
  narrowDeltas,
  narrowLogs,
  narrowRoots,
  primes,
  scratch,
  secondRoots,
  squareRoots,
} from './base'
import { addsA, factorCount, gammaOf, indexOf } from './polynomial'

/** Adding 1.5 · 2^23 to a float leaves its nearest integer in the low bits. */
const ROUNDER: f32 = 12582912

/**
 * a · b modulo the primes at `at`, for a residue a and a b below 2^21. The quotient is below 2^21
 * too, so single floats give it to within one, and the remainder is exact modulo 2^32. @inline
 */
function times(a: v128, b: v128, at: usize, reciprocals: usize): v128 {
  const product = f32x4.mul(f32x4.convert_i32x4_s(a), f32x4.convert_i32x4_s(b))
  const rounder = f32x4.splat(ROUNDER)
  const rounded = f32x4.add(f32x4.mul(product, v128.load(reciprocals + at)), rounder)
  return i32x4.sub(i32x4.mul(a, b), i32x4.mul(i32x4.sub(rounded, rounder), v128.load(at, primes)))
}

/** The residue from 0 to p - 1. @inline */
function least(a: v128, at: usize): v128 {
  return i32x4.min_u(a, i32x4.add(a, v128.load(at, primes)))
}

/** Fermat's inverses of `powers`, which is spoilt. A pass for each bit keeps the products independent. */
function invert(inverses: usize, powers: usize, reciprocals: usize): void {
  const end: usize = 4 * baseSize
  memory.copy(inverses, powers, end)
  for (let bit: u32 = 1, top = at32(primes, baseSize - 1); top >> bit != 0; bit++) {
    const mask = i32x4.splat(1 << bit),
      two = i32x4.splat(2),
      one = i32x4.splat(1)
    for (let at: usize = 0; at < end; at += 16) {
      const power = v128.load(powers + at)
      const square = times(power, power, at, reciprocals)
      const isSet = i32x4.eq(v128.and(i32x4.sub(v128.load(at, primes), two), mask), mask)
      const factor = v128.bitselect(square, one, isSet)
      v128.store(powers + at, square)
      v128.store(inverses + at, times(v128.load(inverses + at), factor, at, reciprocals))
    }
  }
}

function narrow(to: usize, from: usize): void {
  for (let at: usize = 0, end: usize = 2 * firstWide; at < end; at += 16)
    v128.store(
      to + at,
      i16x8.narrow_i32x4_u(v128.load(from + 2 * at), v128.load(from + 2 * at, 16)),
    )
}

/** Sets the rows of `deltas` to γ / q, `firstRoots` to √(kn) / A and `secondRoots` to B / A. */
function divideByA(reciprocals: usize): void {
  const end: usize = 4 * baseSize
  const products = reciprocals + end,
    inverses = products + end
  for (let at: usize = 0; at < end; at += 16) v128.store(products + at, i32x4.splat(1))
  // Each row first holds the product of the primes before its own, so one inverse serves them all.
  for (let j: u32 = 0, row = deltas; j < factorCount; j++, row += end) {
    const q = i32x4.splat(at32(primes, indexOf(j)))
    for (let at: usize = 0; at < end; at += 16) {
      v128.store(row + at, v128.load(products + at))
      v128.store(products + at, times(v128.load(products + at), q, at, reciprocals))
    }
  }
  invert(inverses, products, reciprocals)
  for (let at: usize = 0; at < end; at += 16) {
    const root = times(v128.load(inverses + at), v128.load(at, squareRoots), at, reciprocals)
    v128.store(at, root, firstRoots)
    v128.store(at, i32x4.splat(addsA), secondRoots)
  }
  for (let j = <i32>factorCount - 1; j >= 0; j--) {
    const row = deltas + j * end
    const q = i32x4.splat(at32(primes, indexOf(j))),
      gamma = i32x4.splat(gammaOf(j))
    for (let at: usize = 0; at < end; at += 16) {
      const inverse = v128.load(inverses + at)
      const own = times(inverse, v128.load(row + at), at, reciprocals)
      const delta = least(times(own, gamma, at, reciprocals), at)
      const sum = i32x4.sub(i32x4.add(v128.load(at, secondRoots), delta), v128.load(at, primes))
      v128.store(row + at, delta)
      v128.store(at, least(sum, at), secondRoots)
      v128.store(inverses + at, times(inverse, q, at, reciprocals))
    }
    narrow(narrowDeltas + j * NARROW, row)
  }
}

/** Sets up the roots, their moves and the logarithms for the family in `polynomial`. */
export function findRoots(): void {
  const end: usize = 4 * baseSize,
    reciprocals = scratch
  for (let at: usize = 0; at < end; at += 16)
    v128.store(
      reciprocals + at,
      f32x4.div(f32x4.splat(1), f32x4.convert_i32x4_s(v128.load(at, primes))),
    )
  divideByA(reciprocals)
  // 2Ax + B = ±√(kn), and the position of x is x + intervalSize / 2.
  const one = i32x4.splat(1)
  for (let at: usize = 0; at < end; at += 16) {
    const p = v128.load(at, primes)
    const half = i32x4.shr_u(i32x4.add(p, one), 1)
    const shift = times(one, i32x4.splat(intervalSize), at, reciprocals)
    const twiceCentre = least(i32x4.sub(least(shift, at), v128.load(at, secondRoots)), at)
    const root = least(v128.load(at, firstRoots), at)
    const above = i32x4.sub(i32x4.add(twiceCentre, root), p),
      below = i32x4.sub(twiceCentre, root)
    v128.store(at, least(times(above, half, at, reciprocals), at), firstRoots)
    v128.store(at, least(times(below, half, at, reciprocals), at), secondRoots)
  }
  narrow(narrowRoots, firstRoots)
  narrow(narrowRoots + NARROW, secondRoots)
  if (intervalSize > BLOCK) {
    for (let i: u32 = 0; i < firstWide; i++) {
      const p = at32(primes, i),
        ahead = p - (BLOCK % p)
      store<u16>(2 * i, (at32(firstRoots, i) + ahead) % p, narrowRoots + 2 * NARROW)
      store<u16>(2 * i, (at32(secondRoots, i) + ahead) % p, narrowRoots + 3 * NARROW)
    }
  }
  narrow(narrowLogs, logs)
  for (let j: u32 = 0; j < factorCount; j++) store<u16>(2 * indexOf(j), 0, narrowLogs)
}
