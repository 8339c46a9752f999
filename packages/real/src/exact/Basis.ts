import { lazy } from '@exact-ts/core/internal'
import { bitLength, perfectPower } from '@exact-ts/integer'
import { divideOut, gcdOf, smallPrimesUpTo } from '@exact-ts/integer/internal'

// Roots and logarithms of integers have one form when the integers are written over bases that are
// coprime and no perfect powers. Small primes serve, and gcds split the rest without factoring it.

/** Primes below this are found by division. Larger factors are told apart by gcds, and never factored. */
const TRIAL_LIMIT = 1024
const smallPrimes = lazy(() => smallPrimesUpTo(TRIAL_LIMIT))

/** Past these, a number is taken as a base unexamined. That can only hide a cancellation. */
const MAX_LARGE_BASES = 32
const MAX_EXAMINED_BITS = 8192

export interface Basis {
  readonly large: Set<bigint>
  /** Whether a base that was in use has been split, so that the forms are worth making again. */
  wasSplit: boolean
  /** Whether every base was examined, so that distinct roots are truly independent. */
  isComplete: boolean
}

export const emptyBasis = (): Basis => ({ large: new Set(), wasSplit: false, isComplete: true })

/** Refines the basis until n is a product of its members. */
const admit = (basis: Basis, n: bigint): void => {
  if (n === 1n) return
  for (const base of basis.large) {
    const common = gcdOf(n, base)
    if (common === 1n) continue
    if (common === base) return admit(basis, divideOut(n, base).rest)
    basis.large.delete(base)
    basis.wasSplit = true
    return [common, base / common, n].forEach((part) => admit(basis, part))
  }
  const asPower = perfectPower(n)
  basis.large.add(asPower._tag === 'Some' ? asPower.value.base : n)
}

export type Powers = Array<readonly [base: bigint, exponent: number]>

/** Takes the small primes out of n, and gives what is left. */
const trialDivide = (n: bigint, found: Powers): bigint => {
  let [rest, near] = [n, Number(n)]
  for (const p of smallPrimes()) {
    if (p * p > near) break
    if (near < 2 ** 53 ? near % p !== 0 : rest % BigInt(p) !== 0n) continue
    const divided = divideOut(rest, BigInt(p))
    found.push([BigInt(p), divided.count])
    rest = divided.rest
    near = Number(rest)
  }
  return rest
}

/** A positive n as a product of powers of bases. */
export const powersOf = (basis: Basis, n: bigint): Powers => {
  const found: Powers = []
  const rest = trialDivide(n, found)
  if (rest === 1n) return found
  const isExaminable = basis.large.size < MAX_LARGE_BASES && bitLength(rest) <= MAX_EXAMINED_BITS
  if (rest < TRIAL_LIMIT || !isExaminable) {
    basis.isComplete &&= rest < TRIAL_LIMIT
    return [...found, [rest, 1]]
  }
  admit(basis, rest)
  for (const base of basis.large) {
    if (rest % base === 0n) found.push([base, divideOut(rest, base).count])
  }
  return found
}
