import { bitLength, isSquare } from '@exact-ts/integer'
import { flooredRemainder, jacobiSymbol, twosIn } from '@exact-ts/integer/internal'
import { type Steps, productWork, productsPerPause } from '../internal/Steps.js'

/** Calls `step` with 0, 1, ... below `count`, each worth some products modulo n, until it gives true. */
function* until(
  n: bigint,
  count: number,
  products: number,
  step: (i: number) => boolean,
): Steps<boolean> {
  const bits = bitLength(n)
  const batch = Math.ceil(productsPerPause(bits) / products)
  for (let i = 0; i < count; i++) {
    if (step(i)) return true
    if (i % batch === batch - 1) yield batch * products * productWork(bits)
  }
  return false
}

/** The Miller-Rabin test to base 2, for an odd n above 2. */
export function* isStrongProbablePrime(n: bigint): Steps<boolean> {
  const minusOne = n - 1n
  const twos = twosIn(minusOne)
  const bits = (minusOne >> BigInt(twos)).toString(2)
  let x = 1n
  yield* until(n, bits.length, 1, (i) => {
    x = (bits[i] === '1' ? (x * x) << 1n : x * x) % n
    return false
  })
  return (
    x === 1n ||
    x === minusOne ||
    (yield* until(n, twos - 1, 1, () => (x = (x * x) % n) === minusOne))
  )
}

/** The strong Lucas test with Selfridge's parameters, for an odd n with no tiny factor. */
export function* isStrongLucasProbablePrime(n: bigint): Steps<boolean> {
  if (isSquare(n)) return false
  let d = 5n
  for (let symbol; (symbol = jacobiSymbol(d, n)) !== -1; d = d > 0n ? -d - 2n : 2n - d)
    if (symbol === 0) return false
  const q = (1n - d) / 4n
  const twos = twosIn(n + 1n)
  const bits = ((n + 1n) >> BigInt(twos)).toString(2)

  // V(k), V(k + 1) and Q^k, for ever longer leading parts k of the odd part of n + 1.
  let [v, next, qPower] = [2n, 1n, 1n]
  yield* until(n, bits.length, 3, (i) => {
    const between = (v * next - qPower) % n
    const set = bits[i] === '1'
    const doubled = (set ? next * next - 2n * q * qPower : v * v - 2n * qPower) % n
    v = set ? between : doubled
    next = set ? doubled : between
    qPower = (qPower * qPower * (set ? q : 1n)) % n
    return false
  })
  // D · U(k) = 2 V(k + 1) - V(k).
  if (v === 0n || flooredRemainder(2n * next - v, n) === 0n) return true
  return yield* until(n, twos - 1, 2, () => {
    v = (v * v - 2n * qPower) % n
    qPower = (qPower * qPower) % n
    return v === 0n
  })
}

/** The Baillie-PSW test. No composite is known to pass it, and none below 2^64 does. */
export function* passesBpsw(n: bigint): Steps<boolean> {
  return (yield* isStrongProbablePrime(n)) && (yield* isStrongLucasProbablePrime(n))
}
