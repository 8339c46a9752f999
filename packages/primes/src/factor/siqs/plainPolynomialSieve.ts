import { smallPowerModulo } from '@exact-ts/integer/internal'
import type { PolynomialSieve, Setting } from './PolynomialSieve.js'

export const plainPolynomialSieve = ({
  kn,
  primes,
  squareRoots,
  logs,
  intervalSize,
  unsieved,
}: Setting): PolynomialSieve => {
  const interval = new Uint8Array(intervalSize)
  let [weights, roots, deltas] = [logs, [] as Int32Array[], [] as Int32Array[]]
  const residues = (n: bigint): Int32Array => primes.map((p) => Number(n % BigInt(p)))
  const divides = (i: number, position: number): boolean =>
    position % primes[i] === roots[0][i] || position % primes[i] === roots[1][i]
  let [a, b, columns] = [0n, 0n, [] as number[]]
  return {
    startFamily: (family) => {
      weights = logs.map((log, i) => (family.indexes.includes(i) ? 0 : log))
      const inverses = residues(2n * family.a).map((r, i) =>
        smallPowerModulo(r, primes[i] - 2, primes[i]),
      )
      ;({ a, b } = family)
      const shifts = residues(b)
      roots = [1, -1].map((sign) =>
        primes.map(
          (p, i) =>
            ((2 * p + sign * squareRoots[i] - shifts[i]) * inverses[i] + intervalSize / 2) % p,
        ),
      )
      deltas = family.terms.map((term) =>
        residues(2n * term).map((r, i) => (r * inverses[i]) % primes[i]),
      )
    },
    step: (j, raisesB, next) => {
      b = next
      roots = roots.map((row) =>
        row.map(
          (root, i) => (root + (raisesB ? primes[i] - deltas[j][i] : deltas[j][i])) % primes[i],
        ),
      )
    },
    sieve: (threshold, allowance) => {
      interval.fill(0)
      for (const row of roots) {
        for (let i = unsieved; i < primes.length; i++)
          for (let at = row[i]; at < intervalSize; at += primes[i]) interval[at] += weights[i]
      }
      const positions: number[] = []
      for (let at = 0; at < intervalSize; at++) {
        let total = interval[at]
        if (total < threshold - allowance) continue
        for (let i = 0; i < unsieved; i++) if (divides(i, at)) total += weights[i]
        if (total >= threshold) positions.push(at)
      }
      return Int32Array.from(positions)
    },
    factorAt: (position) => {
      let rest = (a * BigInt(2 * position - intervalSize) + b) ** 2n - kn
      columns = rest < 0n ? [0] : []
      const divideOut = (p: bigint, column: number): void => {
        for (; rest % p === 0n; rest /= p) columns.push(column)
      }
      divideOut(2n, 1)
      for (let i = 0; i < primes.length; i++)
        if (weights[i] === 0 || divides(i, position)) divideOut(BigInt(primes[i]), i + 2)
      return Math.abs(Number(rest))
    },
    columns: () => columns,
  }
}
