// Lenstra's elliptic-curve method for one word, on Montgomery curves with Suyama's parameters. A
// point is (X : Z), and the curve is (A + 2) / 4 as a fraction, so that nothing is inverted.
import { gcd } from '../../integer/kernel/gcd'
import { add, modulus, mul, one, residue, sub } from './montgomery'

/** The stride of the second stage, and how many residues below half of it are prime to it. */
const STRIDE: u32 = 90
const BABY_STEPS: u32 = 12

const babies = memory.data(24 * BABY_STEPS)
let curveTop: u64 = 0
let curveBottom: u64 = 0
/** The point that the last operation gave. */
let x: u64 = 0
let z: u64 = 0

/** Twice a point. @inline */
function double(px: u64, pz: u64): void {
  const sum = add(px, pz),
    difference = sub(px, pz)
  const plus = mul(sum, sum),
    minus = mul(difference, difference)
  const cross = sub(plus, minus),
    scaled = mul(minus, curveBottom)
  x = mul(plus, scaled)
  z = mul(cross, add(scaled, mul(cross, curveTop)))
}

/** The sum of two points whose difference is (dx : dz). @inline */
function addPoints(px: u64, pz: u64, qx: u64, qz: u64, dx: u64, dz: u64): void {
  const u = mul(sub(px, pz), add(qx, qz)),
    v = mul(add(px, pz), sub(qx, qz))
  const sum = add(u, v),
    difference = sub(u, v)
  x = mul(dz, mul(sum, sum))
  z = mul(dx, mul(difference, difference))
}

/** Multiplies (x : z) by k with Montgomery's ladder. */
function multiply(k: u64): void {
  const px = x,
    pz = z
  double(px, pz)
  let ax = px,
    az = pz,
    bx = x,
    bz = z
  for (let bit = 62 - <i32>clz(k); bit >= 0; bit--) {
    const set = ((k >> bit) & 1) != 0
    addPoints(ax, az, bx, bz, px, pz)
    const sx = x,
      sz = z
    double(set ? bx : ax, set ? bz : az)
    ax = set ? sx : x
    az = set ? sz : z
    bx = set ? x : sx
    bz = set ? z : sz
  }
  x = ax
  z = az
}

function chooseCurve(sigma: u32): void {
  const u = residue(sigma * sigma - 5),
    v = residue(4 * sigma)
  const gap = sub(v, u)
  x = mul(mul(u, u), u)
  z = mul(mul(v, v), v)
  curveTop = mul(mul(mul(gap, gap), gap), add(add(u, u), add(u, v)))
  curveBottom = mul(mul(x, v), residue(16))
}

function firstStage(primes: usize, bound: u32): void {
  let k: u64 = (<u64>1) << (31 - clz(bound))
  for (let p = load<u32>(primes); p <= bound; p = load<u32>((primes += 4))) {
    if (k >> 54 != 0) {
      multiply(k)
      k = 1
    }
    let power = p
    while (power * p <= bound) power *= p
    k *= power
  }
  multiply(k)
}

/** A product that has the factor p if the point's order modulo p is a prime up to `bound`. */
function secondStage(bound: u32): u64 {
  const px = x,
    pz = z
  double(px, pz)
  const twiceX = x,
    twiceZ = z
  let ax = px,
    az = pz,
    bx = px,
    bz = pz
  for (let j: u32 = 1, slot = babies; j < STRIDE / 2; j += 2) {
    if (j % 3 != 0 && j % 5 != 0) {
      store<u64>(slot, bx)
      store<u64>(slot + 8, bz)
      store<u64>(slot + 16, mul(bx, bz))
      slot += 24
    }
    addPoints(bx, bz, twiceX, twiceZ, ax, az)
    ax = bx
    az = bz
    bx = x
    bz = z
  }

  double(bx, bz)
  const strideX = (ax = x),
    strideZ = (az = z)
  double(ax, az)
  let product = one
  for (let giant: u32 = 2 * STRIDE; giant < bound; giant += STRIDE) {
    bx = x
    bz = z
    const own = mul(bx, bz)
    let row = one
    for (let slot = babies; slot < babies + 24 * BABY_STEPS; slot += 24) {
      const cross = mul(sub(bx, load<u64>(slot)), add(bz, load<u64>(slot + 8)))
      row = mul(row, add(sub(cross, own), load<u64>(slot + 16)))
    }
    const next = mul(product, row)
    if (next == 0) break
    product = next
    addPoints(bx, bz, strideX, strideZ, ax, az)
    ax = bx
    az = bz
  }
  return product
}

/** Tries one curve: a divisor of the modulus, which may be trivial. `primes` lists the odd ones. */
export function tryCurve(sigma: u32, primes: usize, bound: u32): u64 {
  chooseCurve(sigma)
  firstStage(primes, bound)
  const divisor = gcd(z, modulus)
  return divisor != 1 ? divisor : gcd(secondStage(30 * bound), modulus)
}
