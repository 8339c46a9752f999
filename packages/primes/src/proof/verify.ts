// The theorem (Goldwasser and Kilian): let q be a prime above (n^(1/4) + 1)², and Q a point of an
// elliptic curve modulo n that has the order q modulo every prime p in n. Hasse's bound gives
// q <= (√p + 1)², so every p is above √n, and n is prime.
//
// Nothing here comes from the prover, and all arithmetic modulo n is the engine's own.
import type { Dual } from '@exact-ts/core'
import {
  type Result,
  brief,
  fallible2,
  outOfDomain,
  right,
  tooLarge,
} from '@exact-ts/core/internal'
import { bitLength } from '@exact-ts/integer'
import { bezout, gcdOf } from '@exact-ts/integer/internal'
import { productWork } from '../internal/Steps.js'
import { isPrime } from '../primality/isPrime.js'
import { CERTIFICATE_ADVICE, type ProofStep, readCertificate } from './Certificate.js'
import { DEFAULT_WORK, type ProofOptions, workFor } from './effort.js'

type Point = readonly [x: bigint, y: bigint]

/**
 * k times a point, for a positive k, in Jacobian coordinates. Modulo a prime p in n the formulas are
 * right until they meet infinity or add a point to itself. Either makes z a multiple of p, and every
 * later z is a multiple of that one. So if the last z has an inverse, the answer is right, and is
 * finite, modulo every p. Otherwise there is no answer.
 */
const multiple = ([px, py]: Point, k: bigint, { n, a }: ProofStep): Point | undefined => {
  let [x, y, z] = [px, py, 1n]
  for (const bit of k.toString(2).slice(1)) {
    const [yy, zz] = [(y * y) % n, (z * z) % n]
    const slope = (3n * x * x + a * ((zz * zz) % n)) % n
    const s = (4n * x * yy) % n
    z = (2n * y * z) % n
    x = (slope * slope - 2n * s) % n
    y = (slope * (s - x) - 8n * yy * yy) % n
    if (bit === '0') continue
    const square = (z * z) % n
    const [run, rise] = [(px * square - x) % n, (py * ((square * z) % n) - y) % n]
    const runSquared = (run * run) % n
    const [runCubed, v] = [(runSquared * run) % n, (x * runSquared) % n]
    z = (z * run) % n
    x = (rise * rise - runCubed - 2n * v) % n
    y = (rise * (v - x) - y * runCubed) % n
  }
  const { gcd, x: inverse } = bezout(z, n)
  return gcd === 1n ? [(x * inverse ** 2n) % n, (y * inverse ** 3n) % n] : undefined
}

/** Whether q > (n^(1/4) + 1)², which for a positive q is (√q - 1)⁴ > n. */
const isLargeEnough = (q: bigint, n: bigint): boolean => {
  const excess = q * q + 6n * q + 1n - n
  return q > 0n && excess > 0n && excess * excess > 16n * q * (q + 1n) ** 2n
}

const orderOf = ({ n, trace, cofactor }: ProofStep): bigint => (n + 1n - trace) / cofactor

/** The quick checks of a step that must be about `claimed`. */
const faultInNumbers = (step: ProofStep, claimed: bigint): string | undefined => {
  const { n, trace, cofactor, a, b, x, y } = step
  if (n !== claimed) return `it is about ${brief(n)}, not ${brief(claimed)}`
  if (n < 5n || n % 2n === 0n || n % 3n === 0n) return 'n is below 5, or a multiple of 2 or 3'
  if ([a, b, x, y].some((value) => value < 0n || value >= n))
    return 'a, b, x and y must be from 0 to n - 1'
  if (trace <= -n || trace >= n || trace * trace >= 4n * n) return "the trace is past Hasse's bound"
  if (cofactor < 1n || (n + 1n - trace) % cofactor !== 0n)
    return 'the cofactor is no positive divisor of n + 1 - trace'
  if (!isLargeEnough(orderOf(step), n)) return 'q is not above (n^(1/4) + 1)^2'
  if (gcdOf(4n * a ** 3n + 27n * b * b, n) !== 1n) return 'the curve is singular'
  return (x ** 3n + a * x + b - y * y) % n === 0n ? undefined : 'the point is not on the curve'
}

/** Q = cofactor · (x, y) has the prime order q if it is finite and (q - 1) · Q = -Q. */
const hasOrder = (step: ProofStep): boolean => {
  const point = multiple([step.x, step.y], step.cofactor, step)
  const last = point && multiple(point, orderOf(step) - 1n, step)
  if (point === undefined || last === undefined) return false
  return (last[0] - point[0]) % step.n === 0n && (last[1] + point[1]) % step.n === 0n
}

/** A doubling, and half of an addition. */
const PRODUCTS_PER_BIT = 14

const workOf = ({ n }: ProofStep): number =>
  PRODUCTS_PER_BIT * (bitLength(n) + 1) * productWork(bitLength(n))

const invalid = (fault: string): Result<never> => outOfDomain(`the certificate fails: ${fault}`)

/**
 * `verify` with another bound on the work. Throws `RangeError` unless the effort is positive.
 *
 * @param certificate
 * @param options
 * @errors `OutOfDomain` for what is no certificate, or a wrong one; `TooLarge`, at once, for more
 * work than the effort allows.
 * @example
 * verifyWith({ prime: 97n, steps: [] }, { effort: 10 }) // => E.right(97n)
 */
export const verifyWith: Dual<unknown, ProofOptions, Result<bigint>> = fallible2(
  (value, options) => {
    const allowed = workFor(options)
    const certificate = readCertificate(value)
    if (certificate === undefined)
      return outOfDomain(`expected a certificate, not ${brief(value)}; use ${CERTIFICATE_ADVICE}`)
    const { prime, steps } = certificate
    const work = steps.reduce((total, step) => total + workOf(step), 0)
    if (work > allowed)
      return tooLarge(
        `the certificate of ${brief(prime)} is too long to check; set the effort option to ${Math.ceil(work / DEFAULT_WORK)}`,
      )

    let claimed = prime
    for (const [i, step] of steps.entries()) {
      const fault = faultInNumbers(step, claimed)
      if (fault !== undefined) return invalid(`in step ${i + 1}, ${fault}`)
      claimed = orderOf(step)
    }
    if (claimed >= 2n ** 64n || !isPrime(claimed))
      return invalid(`it ends at ${brief(claimed)}, which is not a prime below 2^64`)
    // From the small end, so that only a chain of true primes can lead to a long step.
    for (let i = steps.length - 1; i >= 0; i--)
      if (!hasOrder(steps[i])) return invalid(`in step ${i + 1}, the point has the wrong order`)
    return right(prime)
  },
)

/**
 * The prime that a certificate proves. It takes any value and trusts none of it: what is no
 * certificate, or a wrong one, is `OutOfDomain`, with the step and the fault. One that would take
 * more than a fixed amount of work, as those past about 1,200 digits do, is `TooLarge` at once.
 *
 * @example
 * pipe(prove(2n ** 89n - 1n), E.chain(verify)) // => E.right(2n ** 89n - 1n)
 * E.isLeft(verify({ prime: 2n ** 89n - 1n, steps: [] })) // => true
 */
export const verify = (certificate: unknown): Result<bigint> => verifyWith(certificate, {})
