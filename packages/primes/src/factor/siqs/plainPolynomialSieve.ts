import { bitLength } from '@exact-ts/integer'
import { smallPowerModulo, twosIn } from '@exact-ts/integer/internal'
import { type Coefficients, type Family, coefficientsOf, rootAt } from './families.js'
import {
  COFACTOR_RADIX,
  FULL_LENGTH,
  HEADER,
  MAX_REST,
  type PolynomialSieve,
} from './PolynomialSieve.js'
import type { Setting } from './Setting.js'

/** A family, and how far the sieve has come in it. */
interface State extends Family, Coefficients {
  /** The logarithms, but 0 for the primes of A. */
  readonly weights: Int32Array
  /** The two positions modulo each prime at which it divides the polynomial. */
  readonly roots: ReadonlyArray<Int32Array>
  /** For each term of B, how far the roots move when its sign changes. */
  readonly deltas: ReadonlyArray<Int32Array>
  polynomial: number
}

const stateFor = (setting: Setting, family: Family): State => {
  const { primes, squareRoots, logs, intervalSize } = setting
  const coefficients = coefficientsOf(setting, family)
  const residues = (n: bigint): Int32Array => primes.map((p) => Number(n % BigInt(p)))
  const inverses = residues(2n * coefficients.a).map((r, i) =>
    smallPowerModulo(r, primes[i] - 2, primes[i]),
  )
  const shifts = residues(coefficients.b)
  return {
    ...family,
    ...coefficients,
    weights: logs.map((log, i) => (family.indexes.includes(i) ? 0 : log)),
    roots: [1, -1].map((sign) =>
      primes.map(
        (p, i) =>
          ((2 * p + sign * squareRoots[i] - shifts[i]) * inverses[i] + intervalSize / 2) % p,
      ),
    ),
    deltas: coefficients.doubledTerms.map((term) =>
      residues(term).map((r, i) => (r * inverses[i]) % primes[i]),
    ),
    polynomial: -1,
  }
}

const advance = ({ primes }: Setting, state: State): void => {
  const k = ++state.polynomial
  if (k === 0) return
  const j = 31 - Math.clz32(k & -k)
  const [deltas, raisesB] = [state.deltas[j], ((k >> j) & 2) !== 0]
  for (const roots of state.roots)
    for (let i = 0; i < primes.length; i++)
      roots[i] = (roots[i] + (raisesB ? primes[i] - deltas[i] : deltas[i])) % primes[i]
}

/** The cofactor at a position and then the columns, if it makes a record. */
const factorAt = (
  { kn, primes, intervalSize, unsieved, missingBits, maxCofactor }: Setting,
  state: State,
  position: number,
  sieved: number,
): number[] | undefined => {
  const { weights, roots } = state
  const divides = (i: number): boolean =>
    weights[i] !== 0 &&
    (position % primes[i] === roots[0][i] || position % primes[i] === roots[1][i])
  let total = sieved
  for (let i = 0; i < unsieved; i++) if (divides(i)) total += weights[i]
  const value = (rootAt(state, state.polynomial, position - intervalSize / 2) ** 2n - kn) / state.a
  if (value === 0n || bitLength(value) - twosIn(value) - total > missingBits) return undefined

  const divisors: number[] = []
  for (let i = 0; i < primes.length; i++) if (divides(i)) divisors.push(i)
  let rest = divisors.reduce((left, i) => left / BigInt(primes[i]), value < 0n ? -value : value)
  if (rest >= MAX_REST) return undefined
  const columns = [...divisors, ...state.indexes].map((i) => i + 2)
  for (const column of [1, ...columns])
    for (const p = BigInt(column === 1 ? 2 : primes[column - 2]); rest % p === 0n; rest /= p)
      columns.push(column)
  return rest > maxCofactor ? undefined : [Number(rest), ...(value < 0n ? [0] : []), ...columns]
}

export const plainPolynomialSieve = (setting: Setting): PolynomialSieve => {
  const { primes, intervalSize, unsieved, threshold } = setting
  const interval = new Uint8Array(intervalSize - 1)
  const found = new Int32Array(2 * FULL_LENGTH)
  let state: State
  return {
    startFamily: (family) => void (state = stateFor(setting, family)),
    sieveNext: () => {
      advance(setting, state)
      interval.fill(0)
      const { weights } = state
      for (const roots of state.roots)
        for (let i = unsieved; i < primes.length; i++)
          for (let at = roots[i]; at < interval.length; at += primes[i]) interval[at] += weights[i]
      let length = 0
      for (let at = 0; at < interval.length && length < FULL_LENGTH; at++) {
        const factors =
          interval[at] < threshold ? undefined : factorAt(setting, state, at, interval[at])
        if (factors === undefined) continue
        const [cofactor, ...columns] = factors
        const end = length + HEADER + columns.length
        found.set(
          [end, at, cofactor % COFACTOR_RADIX, cofactor / COFACTOR_RADIX, ...columns],
          length,
        )
        length = end
      }
      return length
    },
    found,
  }
}
