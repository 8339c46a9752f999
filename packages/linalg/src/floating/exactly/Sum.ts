import { type Context, type Finite, type Float, round, sum, zero } from '@exact-ts/float'
import { dyadic, shifted, signedSignificand, topOf, withSign } from '@exact-ts/float/internal'

/**
 * An exact number, as terms that descend with gaps between them. 1 + 2^-1000000 takes two short
 * terms. Zero has none; of any other number, the first term has the sign and nearly all the size.
 */
export type Sum = ReadonlyArray<Finite>

/** `m * 2 ** e`, where m has at most so many bits. */
export interface Term {
  readonly m: bigint
  readonly e: number
  readonly bits: number
}

/** Terms that are nearer than this are joined, and a term is this much above all that follow it. */
export const GAP_BITS = 128

export const sumOf = (x: Finite): Sum => (x.precision === 0 ? [] : [x])

/** The least k with the first term below 2^k. */
export const sizeOf = (x: Sum): number => (x.length === 0 ? -Infinity : topOf(x[0]))

export const negated = (x: Sum): Sum => x.map((term) => withSign(term, -term.sign))

export const scaled = (x: Sum, shift: number): Sum =>
  shift === 0 ? x : x.map((term) => shifted(term, shift))

/** Adds up terms, which it reorders. */
export const collect = (terms: Term[]): Sum => {
  terms.sort((a, b) => a.e - b.e)
  const joined: Finite[] = []
  for (let k = 0; k < terms.length;) {
    const unit = terms[k].e
    let [total, top] = [0n, unit]
    // The 32 bits more hold the carries.
    for (; k < terms.length && terms[k].e < top + GAP_BITS + 32; k++) {
      total += terms[k].m << BigInt(terms[k].e - unit)
      top = Math.max(top, terms[k].e + terms[k].bits)
    }
    if (total !== 0n) joined.push(dyadic(total, unit))
  }
  return joined.reverse()
}

const termOf = (x: Finite): Term => ({ m: signedSignificand(x), e: x.exponent, bits: x.precision })

export const add = (x: Sum, y: Sum): Sum =>
  x.length === 0 ? y : y.length === 0 ? x : collect([...x, ...y].map(termOf))

export const sub = (x: Sum, y: Sum): Sum => add(x, negated(y))

export const dot = (xs: ReadonlyArray<Sum>, ys: ReadonlyArray<Sum>): Sum => {
  const terms: Term[] = []
  xs.forEach((x, k) => {
    for (const a of x)
      for (const b of ys[k]) {
        const m = a.significand * b.significand
        terms.push({
          m: a.sign === b.sign ? m : -m,
          e: a.exponent + b.exponent,
          bits: a.precision + b.precision,
        })
      }
  })
  return collect(terms)
}

export const mul = (x: Sum, y: Sum): Sum => dot([x], [y])

/** x / 2^unit, exact if that is whole, and else within 2. */
export const inUnits = (x: Sum, unit: number): bigint => {
  let total = 0n
  for (const term of x) {
    if (topOf(term) <= unit) break
    total += signedSignificand(term) << BigInt(term.exponent - unit)
  }
  return total
}

/** The exponent of the last bit. */
export const unitOf = (x: Sum): number => (x.length === 0 ? Infinity : x[x.length - 1].exponent)

/** An exact zero is positive in every mode. */
export const roundSum = (x: Sum, context: Context): Float =>
  x.length < 2 ? round(x[0] ?? zero, context) : sum(x, context)
