// Montgomery arithmetic modulo one odd 64-bit number. A residue x is held as x·2^64 mod n.

export let modulus: u64 = 0
export let one: u64 = 0
let inverse: u64 = 0

/** The inverse of an odd number modulo 2^64, by Newton's method. */
export function wordInverse(n: u64): u64 {
  let x = (3 * n) ^ 2
  for (let i = 0; i < 4; i++) x *= 2 - n * x
  return x
}

export function setModulus(n: u64): void {
  modulus = n
  inverse = wordInverse(n)
  one = (0 - n) % n
}

/** The upper word of a product, which WebAssembly has no instruction for. @inline */
function mulHigh(a: u64, b: u64): u64 {
  const a0 = a & 0xffffffff,
    a1 = a >> 32,
    b0 = b & 0xffffffff,
    b1 = b >> 32
  const middle = a1 * b0 + ((a0 * b0) >> 32)
  return a1 * b1 + (middle >> 32) + ((a0 * b1 + (middle & 0xffffffff)) >> 32)
}

/** a - b. @inline */
export function sub(a: u64, b: u64): u64 {
  return a - b + (modulus & (0 - <u64>(a < b)))
}

/** a + b. @inline */
export function add(a: u64, b: u64): u64 {
  return sub(a, modulus - b)
}

/** a · b. @inline */
export function mul(a: u64, b: u64): u64 {
  return sub(mulHigh(a, b), mulHigh(a * b * inverse, modulus))
}

/** The residue of a small positive integer. */
export function residue(k: u32): u64 {
  let result: u64 = 0
  for (let power = one; k != 0; k >>= 1, power = add(power, power))
    if (k & 1) result = add(result, power)
  return result
}
