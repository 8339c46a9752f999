import { bitLength } from '@exact-ts/integer'
import { signedSignificand } from '@exact-ts/float/internal'
import type { Domain, Lines } from '../../integers/bareiss.js'
import { productWork } from '../../integers/systems.js'
import { GAP_BITS, type Sum, collect } from './Sum.js'

// A matrix whose exponents lie vastly far apart has no short form in integers. Its entries are
// taken as sparse polynomials in a variable that stands for 2, where elimination divides exactly too.

/** The coefficient of each power, of either sign. None is zero. */
export type Polynomial = ReadonlyMap<number, bigint>

export const valueOf = (x: Polynomial): Sum =>
  collect([...x].map(([e, m]) => ({ m, e, bits: bitLength(m) })))

/** Exponents that are near one another share a power, so that there are few terms. */
export const asPolynomials = (lines: Lines<Sum>): Lines<Polynomial> => {
  const exponents = [...new Set(lines.flat(2).map(({ exponent }) => exponent))].sort(
    (a, b) => a - b,
  )
  const powers = new Map<number, number>()
  let power = -Infinity
  for (const exponent of exponents) {
    if (exponent > power + 2 * GAP_BITS) power = exponent
    powers.set(exponent, power)
  }
  return lines.map((line) =>
    line.map((x) => {
      const polynomial = new Map<number, bigint>()
      for (const term of x) {
        const at = powers.get(term.exponent) as number
        addTerm(polynomial, at, signedSignificand(term) << BigInt(term.exponent - at))
      }
      return polynomial
    }),
  )
}

const addTerm = (x: Map<number, bigint>, power: number, coefficient: bigint): void => {
  const total = (x.get(power) ?? 0n) + coefficient
  if (total === 0n) x.delete(power)
  else x.set(power, total)
}

const leadingOf = (x: Polynomial): readonly [power: number, coefficient: bigint] => {
  let top = -Infinity
  for (const power of x.keys()) top = Math.max(top, power)
  return [top, x.get(top) ?? 0n]
}

/** The work of finding a term in a map. */
const TERM_WORK = 150

/** Runs a computation on polynomials, and gives nothing if it passes so much work. */
export const withPolynomials = <R>(
  budget: number,
  body: (domain: Domain<Polynomial>) => R,
): { readonly value: R } | undefined => {
  const spent = new RangeError('the budget is spent')
  const addMultiple = (
    total: Map<number, bigint>,
    x: Polynomial,
    power: number,
    factor: bigint,
  ): void => {
    budget -= total.size * 8 + x.size * (TERM_WORK + productWork(bitLength(factor)))
    if (budget < 0) throw spent
    for (const [at, coefficient] of x) addTerm(total, at + power, coefficient * factor)
  }
  const domain: Domain<Polynomial> = {
    zero: new Map(),
    one: new Map([[0, 1n]]),
    // A pivot must not vanish at 2.
    isZero: (x) => valueOf(x).length === 0,
    sub: (x, y) => {
      const difference = new Map(x)
      addMultiple(difference, y, 0, -1n)
      return difference
    },
    mul: (x, y) => {
      const product = new Map<number, bigint>()
      for (const [power, factor] of y) addMultiple(product, x, power, factor)
      return product
    },
    div: (x, y) => {
      const [quotient, rest] = [new Map<number, bigint>(), new Map(x)]
      const [top, divisor] = leadingOf(y)
      while (rest.size > 0) {
        const [power, coefficient] = leadingOf(rest)
        const factor = coefficient / divisor
        quotient.set(power - top, factor)
        addMultiple(rest, y, power - top, -factor)
      }
      return quotient
    },
  }
  try {
    return { value: body(domain) }
  } catch (thrown) {
    if (thrown !== spent) throw thrown
    return undefined
  }
}
