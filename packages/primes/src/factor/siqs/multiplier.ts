import { lazy } from '@exact-ts/core/internal'
import { smallPrimesUpTo } from '@exact-ts/integer/internal'

/** Larger multipliers next to never repay the growth of the values. */
const MAX_MULTIPLIER = 400
/** Larger primes change a score too little to change the choice. */
const SCORED_PRIMES_UP_TO = 400

/** Legendre's symbol of each residue. */
const symbolsModulo = (p: number): Int8Array => {
  const symbols = new Int8Array(p).fill(-1, 1)
  for (let x = 1; 2 * x < p; x++) symbols[(x * x) % p] = 1
  return symbols
}

/**
 * A prime p adds ln p / p to the score of a k that it divides, and otherwise
 * (1 + (k/p)(n/p)) ln p / (p - 1). So a score is a constant plus a sum of weights, signed by (n/p).
 */
const tables = lazy(() => {
  const primes = smallPrimesUpTo(SCORED_PRIMES_UP_TO).slice(1)
  const symbols = primes.map(symbolsModulo)
  const logs = primes.map(Math.log)
  const constants = new Float64Array(MAX_MULTIPLIER / 2)
  const weights = new Float64Array(constants.length * primes.length)
  for (let k = 1, at = 0; k < MAX_MULTIPLIER; k += 2) {
    let constant = -Math.log(k) / 2
    for (let i = 0; i < primes.length; i++) {
      const p = primes[i]
      constant += k % (p * p) === 0 ? -Infinity : logs[i] / (k % p === 0 ? p : p - 1)
      weights[at++] = (symbols[i][k % p] * logs[i]) / (p - 1)
    }
    constants[k >> 1] = constant
  }
  return { primes, symbols, constants, weights }
})

/**
 * Knuth and Schroeppel: the k with kn ≡ 1 (mod 8) for which small primes do the most, against the
 * growth of kn. `residue` gives n modulo a small number.
 */
export const chooseMultiplier = (residue: (modulus: number) => number): number => {
  const { primes, symbols, constants, weights } = tables()
  const signs = primes.map((p, i) => symbols[i][residue(p)])
  let [best, bestScore] = [1, -Infinity]
  for (let k = residue(8); k < MAX_MULTIPLIER; k += 8) {
    let score = constants[k >> 1]
    for (let i = 0, at = (k >> 1) * signs.length; i < signs.length; i++)
      score += signs[i] * weights[at + i]
    if (score > bestScore) [best, bestScore] = [k, score]
  }
  return best
}
