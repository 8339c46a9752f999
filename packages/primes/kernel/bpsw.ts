// Baillie-PSW with the extra strong Lucas test. Feitsma's list of the base-2 pseudoprimes shows that
// no composite below 2^64 passes it.
import { add, modulus, mul, one, residue, setModulus, sub } from './montgomery'
import { passesThreeBases } from './threeBases'

function isStrongProbablePrimeToTwo(): bool {
  const minusOne = modulus - one
  const twos = ctz(modulus - 1)
  // From the low bit up, the squarings and the products do not wait for each other.
  let square = add(one, one)
  let x = square
  for (let rest = (modulus >> twos) >> 1; rest != 0; rest >>= 1) {
    square = mul(square, square)
    x = mul(x, one ^ ((one ^ square) & (0 - (rest & 1))))
  }
  if (x == one) return true
  for (let i: u64 = 1; i < twos && x != minusOne; i++) x = mul(x, x)
  return x == minusOne
}

function jacobi(a: u64, n: u64): i32 {
  let sign = 1
  while (a != 0) {
    const twos = ctz(a)
    a >>= twos
    if (twos & 1 && ((n & 7) == 3 || (n & 7) == 5)) sign = -sign
    if ((a & n & 3) == 3) sign = -sign
    const rest = n % a
    n = a
    a = rest
  }
  return n == 1 ? sign : 0
}

function isExtraStrongLucasProbablePrime(): bool {
  // No P serves a square, but the only squares that come this far have the factor 1093 or 3511,
  // and the search ends when it meets that.
  let parameter: u32 = 3
  for (
    let symbol = jacobi(5, modulus);
    symbol != -1;
    symbol = jacobi(parameter * parameter - 4, modulus)
  ) {
    if (symbol == 0) return false
    parameter++
  }
  const p = residue(parameter)
  const two = add(one, one)
  const twos = ctz(modulus + 1)
  const odd = (modulus + 1) >> twos

  // The pair is V(k), V(k + 1), for ever longer leading parts k of `odd`.
  let v = two
  let next = p
  for (let bit = 63 - <i32>clz(odd); bit >= 0; bit--) {
    const mask = 0 - ((odd >> bit) & 1)
    const chosen = v ^ ((v ^ next) & mask)
    const doubled = sub(mul(chosen, chosen), two)
    const between = sub(mul(v, next), p)
    v = doubled ^ ((doubled ^ between) & mask)
    next = v ^ doubled ^ between
  }
  if ((v == two || v == modulus - two) && mul(p, v) == add(next, next)) return true
  for (let i: u64 = 1; i < twos; i++, v = sub(mul(v, v), two)) if (v == 0) return true
  return false
}

/** For an n above 10,000 with no factor below 100. It may change the modulus. */
export function isPrimeAfterTrial(n: u64): bool {
  if (n >> 32 == 0) return passesThreeBases(n)
  setModulus(n)
  return isStrongProbablePrimeToTwo() && isExtraStrongLucasProbablePrime()
}
