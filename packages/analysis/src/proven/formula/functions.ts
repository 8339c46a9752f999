import type { Dual } from '@exact-ts/core'
import { lazy } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { erf, erfc } from '@exact-ts/float/special'
import * as F from '@exact-ts/fraction'
import type { Term, Terms } from './Term.js'

/** An end of a domain. The function is infinite at one that is open. */
export interface Edge {
  readonly at: B.Float
  readonly isOpen: boolean
}

/** A function that is analytic inside its domain. */
export interface Smooth {
  /** Its derivative at u. */
  readonly slope: (terms: Terms, u: Term) => Term
  /** Present if it is monotone: the function of floats, which rounds correctly. */
  readonly rounded?: Dual<B.Float, B.Context, B.Float>
  readonly isFalling?: boolean
  readonly from?: Edge
  readonly to?: Edge
}

const edge = (at: number, isOpen: boolean): Edge => ({ at: B.fromNumber(at), isOpen })

const power = (terms: Terms, u: Term, numerator: number, denominator = 1): Term =>
  terms.make('pow', u, terms.rational(F.unsafeMake(numerator, denominator)))

/** (1 ± u²)^(-1 / degree). */
const ofSquare =
  (name: 'add' | 'sub', degree: number): Smooth['slope'] =>
  (terms, u) =>
    power(terms, terms.make(name, terms.integer(1), power(terms, u, 2)), -1, degree)

const bell: Smooth['slope'] = (terms, u) => {
  const { make, integer } = terms
  const height = make('div', integer(2), make('sqrt', make('pi')))
  return make('mul', height, make('exp', make('negate', power(terms, u, 2))))
}

const named =
  (name: string): Smooth['slope'] =>
  ({ make }, u) =>
    make(name, u)

const negated =
  (slope: Smooth['slope']): Smooth['slope'] =>
  (terms, u) =>
    terms.make('negate', slope(terms, u))

const table = lazy(() => {
  const withinOne = (isOpen: boolean): Pick<Smooth, 'from' | 'to'> => ({
    from: edge(-1, isOpen),
    to: edge(1, isOpen),
  })
  return new Map(
    Object.entries<Smooth>({
      sin: { slope: named('cos') },
      cos: { slope: negated(named('sin')) },
      cosh: { slope: named('sinh') },
      sinh: { slope: named('cosh'), rounded: B.sinh },
      exp: { slope: named('exp'), rounded: B.exp },
      expm1: { slope: named('exp'), rounded: B.expm1 },
      log: { slope: (terms, u) => power(terms, u, -1), rounded: B.log, from: edge(0, true) },
      log1p: {
        slope: (terms, u) => power(terms, terms.make('add', terms.integer(1), u), -1),
        rounded: B.log1p,
        from: edge(-1, true),
      },
      tanh: { slope: (terms, u) => power(terms, terms.make('cosh', u), -2), rounded: B.tanh },
      atan: { slope: ofSquare('add', 1), rounded: B.atan },
      asinh: { slope: ofSquare('add', 2), rounded: B.asinh },
      atanh: { slope: ofSquare('sub', 1), rounded: B.atanh, ...withinOne(true) },
      asin: { slope: ofSquare('sub', 2), rounded: B.asin, ...withinOne(false) },
      acos: {
        slope: negated(ofSquare('sub', 2)),
        rounded: B.acos,
        isFalling: true,
        ...withinOne(false),
      },
      acosh: {
        slope: (terms, u) =>
          power(terms, terms.make('sub', power(terms, u, 2), terms.integer(1)), -1, 2),
        rounded: B.acosh,
        from: edge(1, false),
      },
      erf: { slope: bell, rounded: erf },
      erfc: { slope: negated(bell), rounded: erfc, isFalling: true },
    }),
  )
})

export const smoothFunction = (name: string): Smooth | undefined => table().get(name)

/** The power of -1 by an exponent: 1, -1, or 0 where a negative number has no such power. */
export const parityOf = ({ fraction }: Term): number =>
  fraction === undefined || fraction.denominator % 2n === 0n
    ? 0
    : fraction.numerator % 2n === 0n
      ? 1
      : -1
