import { type Dual, dual } from '@exact-ts/core'
import { type Result, brief, fallible2, outOfDomain, right } from '@exact-ts/core/internal'
import { flooredRemainder } from '../division.js'
import { asBigInt } from '../internal/argument.js'
import { twosIn } from '../internal/magnitude.js'
import { abs } from '../order.js'

type Sign = -1 | 0 | 1

/** Whether (2/n) is -1, for an odd n. */
const twoIsNonResidue = (n: bigint): boolean => (n & 7n) === 3n || (n & 7n) === 5n

/** The Jacobi symbol for an odd, positive n, by quadratic reciprocity. */
export const jacobiSymbol = (a: bigint, n: bigint): Sign => {
  let negative = false
  for (let top = flooredRemainder(a, n); top !== 0n;) {
    const twos = twosIn(top)
    const odd = top >> BigInt(twos)
    if (twos % 2 === 1 && twoIsNonResidue(n)) negative = !negative
    if ((odd & 3n) === 3n && (n & 3n) === 3n) negative = !negative
    top = n % odd
    n = odd
  }
  return n !== 1n ? 0 : negative ? -1 : 1
}

/**
 * The Jacobi symbol (a/n), which for a prime n is Legendre's. `OutOfDomain` unless n is odd and
 * positive.
 *
 * @example
 * I.jacobi(2n, 7n) // => E.right(1)
 */
export const jacobi: Dual<bigint, bigint, Result<-1 | 0 | 1>> = fallible2((a, n) => {
  a = asBigInt(a)
  n = asBigInt(n)
  return n > 0n && n % 2n === 1n
    ? right(jacobiSymbol(a, n))
    : outOfDomain(`the Jacobi symbol needs an odd, positive modulus, not ${brief(n)}`)
})

/**
 * The Kronecker symbol (a/n): Jacobi's, extended to every n.
 *
 * @example
 * I.kronecker(3n, 8n) // => -1
 */
export const kronecker: Dual<bigint, bigint, -1 | 0 | 1> = dual((a, n): Sign => {
  a = asBigInt(a)
  n = asBigInt(n)
  if (n === 0n) return abs(a) === 1n ? 1 : 0
  const twos = twosIn(n)
  if (twos > 0 && a % 2n === 0n) return 0
  const symbol = jacobiSymbol(a, abs(n) >> BigInt(twos))
  const flips = (twos % 2 === 1 && twoIsNonResidue(a)) !== (n < 0n && a < 0n)
  return flips ? ((0 - symbol) as Sign) : symbol
})
