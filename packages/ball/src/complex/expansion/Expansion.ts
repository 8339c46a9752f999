import * as F from '@exact-ts/fraction'
import { bitLength } from '@exact-ts/integer'
import { twosIn } from '@exact-ts/integer/internal'
import * as Ball from '../../index.js'
import * as Scaled from './Scaled.js'

type Scaled = Scaled.Scaled

/** `value · 2^scale`, exactly. The value's parts are odd, and its magnitude is within a factor 2 of 2^size. */
export interface Term {
  readonly value: F.Fraction
  readonly scale: bigint
  readonly size: bigint
}

/**
 * A sum of exact terms, each far smaller than the one before, and of a ball that is smaller still.
 * It tells 1 - 2^-1000000000 from 1 in a few words, where a ball would need all the bits between.
 */
export interface Expansion {
  readonly terms: ReadonlyArray<Term>
  readonly rest: Scaled
}

/** How much an expansion keeps: the bits of its ball, and the number of its terms. */
export interface Effort {
  readonly bits: number
  readonly terms: number
}

/** For a value that is not zero. */
export const term = (given: F.Fraction, scale: bigint): Term => {
  const [above, below] = [BigInt(twosIn(given.numerator)), BigInt(twosIn(given.denominator))]
  const value =
    above === below ? given : F.unsafeMake(given.numerator >> above, given.denominator >> below)
  const size = BigInt(bitLength(value.numerator) - bitLength(value.denominator))
  return { value, scale: scale + above - below, size: scale + above - below + size }
}

export const ofTerm = (x: Term): Expansion => ({ terms: [x], rest: Scaled.ZERO })

export const ofScaled = (rest: Scaled): Expansion => ({ terms: [], rest })

export const ofBall = (x: Ball.Ball): Expansion =>
  x.rad === 0 && x.bits !== 0
    ? ofTerm(term(F.fromInteger(x.mid), BigInt(x.exp)))
    : ofScaled(Scaled.scaled(x, 0n))

export const isZero = (x: Expansion): boolean => x.terms.length === 0 && Scaled.isZero(x.rest)

/** All but the first term. */
export const tail = ({ terms, rest }: Expansion): Expansion => ({ terms: terms.slice(1), rest })

/** The whole sum as one ball. */
export const collapse = ({ terms, rest }: Expansion, w: number): Scaled =>
  terms.reduceRight(
    (sum, { value, scale }) =>
      Scaled.add(sum, Scaled.scaled(Ball.ratio(value.numerator, value.denominator, w), scale), w),
    rest,
  )

const bySize = (x: Term, y: Term): number => Number(y.size - x.size)

/** The sum of two terms of a like size, unless it is zero. */
const merged = (x: Term, y: Term): ReadonlyArray<Term> => {
  const [high, low] = x.scale > y.scale ? [x, y] : [y, x]
  const sum = F.add(F.mul(high.value, 1n << (high.scale - low.scale)), low.value)
  return sum.numerator === 0n ? [] : [term(sum, low.scale)]
}

/** A term may be this many times as long as the ball, which is room for a product of products. */
const TERM_LENGTH = 4

/** Adds up the terms that are within the precision of each other, and moves what is too much to keep into the ball. */
const tidied = (given: ReadonlyArray<Term>, rest: Scaled, effort: Effort): Expansion => {
  if (!Ball.isKnown(rest.ball)) return ofScaled(rest)
  const terms = [...given].sort(bySize)
  const isKept = ({ value, size }: Term): boolean =>
    (Scaled.isZero(rest) || size > rest.scale) &&
    bitLength(value.numerator) + bitLength(value.denominator) <= TERM_LENGTH * effort.bits
  let kept = 0
  while (kept < Math.min(terms.length, effort.terms) && isKept(terms[kept])) {
    if (kept + 1 === terms.length || terms[kept].size - terms[kept + 1].size > effort.bits) kept++
    else {
      terms.splice(kept, 2, ...merged(terms[kept], terms[kept + 1]))
      terms.sort(bySize)
    }
  }
  return {
    terms: terms.slice(0, kept),
    rest: collapse({ terms: terms.slice(kept), rest }, effort.bits),
  }
}

export const negate = ({ terms, rest }: Expansion): Expansion => ({
  terms: terms.map((x) => ({ ...x, value: F.negate(x.value) })),
  rest: { ...rest, ball: Ball.negate(rest.ball) },
})

/** x · 2^k. */
export const shift = ({ terms, rest }: Expansion, k: bigint): Expansion => ({
  terms: terms.map(({ value, scale, size }) => ({ value, scale: scale + k, size: size + k })),
  rest: Scaled.scaled(rest.ball, rest.scale + k),
})

export const add = (x: Expansion, y: Expansion, effort: Effort): Expansion =>
  tidied([...x.terms, ...y.terms], Scaled.add(x.rest, y.rest, effort.bits), effort)

/** With s and t for the exact terms: (s + r)(t + q) = st + sq + r(t + q). */
export const mul = (x: Expansion, y: Expansion, effort: Effort): Expansion => {
  const times = (rest: Scaled, factor: Expansion): Scaled =>
    Scaled.isZero(rest) ? rest : Scaled.mul(rest, collapse(factor, effort.bits), effort.bits)
  return tidied(
    x.terms.flatMap((s) => y.terms.map((t) => term(F.mul(s.value, t.value), s.scale + t.scale))),
    Scaled.add(times(y.rest, { ...x, rest: Scaled.ZERO }), times(x.rest, y), effort.bits),
    effort,
  )
}
