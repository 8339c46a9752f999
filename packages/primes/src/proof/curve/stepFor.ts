import { flooredRemainder, gcdOf, jacobiSymbol } from '@exact-ts/integer/internal'
import type { Steps } from '../../internal/Steps.js'
import type { ProofStep } from '../Certificate.js'
import { inverse, power } from '../Field.js'
import type { Candidate } from '../search/candidates.js'
import { genusPolynomial } from './classPolynomial.js'
import { type Curve, hasOrder } from './points.js'
import { rootOf } from './roots.js'

/** The j-invariant of the curves with the candidate's discriminant. */
function* invariantOf(n: bigint, { discriminant, roots }: Candidate): Steps<bigint | undefined> {
  const polynomial = new Array<bigint>(discriminant.degree + 1).fill(0n)
  for (const { factors, coefficients } of yield* genusPolynomial(discriminant)) {
    const root = factors.reduce((all, factor) => (all * (roots.get(factor) ?? 0n)) % n, 1n)
    coefficients.forEach((coefficient, i) => (polynomial[i] += coefficient * root))
  }
  return yield* rootOf(polynomial, n)
}

/**
 * The twist of y² = x³ + ax + b by the value v of its right side at x. It has the point (vx, v²),
 * which takes no square root to find.
 */
const twistAt = (n: bigint, a: bigint, b: bigint, x: bigint): Curve => {
  const v = flooredRemainder(x ** 3n + a * x + b, n)
  const y = (v * v) % n
  return { n, a: flooredRemainder(a * y, n), b: flooredRemainder(b * y * v, n), x: (v * x) % n, y }
}

/** Curves with one invariant: the k-th of them, and a number that tells which twist it is. */
interface Family {
  readonly twists: number
  readonly curve: (k: bigint) => Curve
  readonly twistOf: (curve: Curve) => Steps<bigint>
}

function* familyOf(n: bigint, candidate: Candidate): Steps<Family | undefined> {
  if (candidate.discriminant.value === -3)
    return {
      twists: 6,
      curve: (k) => twistAt(n, 0n, k + 1n, 1n),
      twistOf: ({ b }) => power(b, n / 6n, n),
    }
  if (candidate.discriminant.value === -4)
    return {
      twists: 4,
      curve: (k) => twistAt(n, k + 1n, 0n, 1n),
      twistOf: ({ a }) => power(a, n / 4n, n),
    }
  const j = yield* invariantOf(n, candidate)
  if (j === undefined) return undefined
  const c = (j * inverse(1728n - j, n)) % n
  return {
    twists: 2,
    curve: (k) => twistAt(n, 3n * c, 2n * c, k),
    *twistOf({ b }) {
      yield 0
      return BigInt(jacobiSymbol(b, n))
    },
  }
}

/** A curve with the candidate's order, and a point that shows it. Nothing, if n is composite after all. */
export function* stepFor(n: bigint, candidate: Candidate): Steps<ProofStep | undefined> {
  const { trace, cofactor, q } = candidate
  const family = yield* familyOf(n, candidate)
  const wrong = new Set<bigint>()
  for (let k = 1n; family !== undefined && wrong.size < family.twists; k++) {
    const curve = family.curve(k)
    const { a, b, x, y } = curve
    if (gcdOf((4n * a ** 3n + 27n * b * b) % n, n) !== 1n) return undefined
    const twist = yield* family.twistOf(curve)
    if (wrong.has(twist)) continue
    const verdict = yield* hasOrder(curve, cofactor, q)
    if (verdict === 'yes') return { n, trace, cofactor, a, b, x, y }
    if (verdict === 'no') wrong.add(twist)
  }
  return undefined
}
