import * as F from '@exact-ts/fraction'

// What is known of a number exactly: a short sum of terms, each a fraction times powers of atoms.
// An atom is an integer, e, π, the logarithm of an integer, or any step that has no simpler form.
// Like terms cancel, which is how `sqrt(8) - 2 sqrt(2)` is known to be zero.

/** One operation of a computation, after what can be done exactly has been. */
export interface Step {
  readonly id: number
  /** The name of an operation, or `rational`. */
  readonly name: string
  readonly operands: ReadonlyArray<Step>
  readonly form: Form
  /** Whether the form gives a better ball than the operands do, as something cancelled in it. */
  readonly isSimplified: boolean
  /** Whether it is an integer above 1, e, π or the logarithm of such an integer: known, and positive. */
  readonly isBasic: boolean
}

export interface Factor {
  readonly atom: Step
  /** Never zero. It is an integer unless the atom is basic, and negative only if the atom is seen not to be zero. */
  readonly power: F.Fraction
}

export interface Term {
  /** Never zero. */
  readonly coefficient: F.Fraction
  /** By the ids of their atoms. */
  readonly factors: ReadonlyArray<Factor>
  /** The same for terms with the same factors. */
  readonly key: string
}

/** No two terms have one key. Zero has none. */
export type Form = ReadonlyArray<Term>

export const term = (coefficient: F.Fraction, factors: ReadonlyArray<Factor>): Term => {
  let key = ''
  for (const { atom, power } of factors)
    key += F.isOne(power) ? `${atom.id} ` : `${atom.id}^${power.numerator}/${power.denominator} `
  return { coefficient, factors, key }
}

export const rationalForm = (x: F.Fraction): Form =>
  x.numerator === 0n ? [] : [{ coefficient: x, factors: [], key: '' }]

export const atomForm = (atom: Step): Form => [term(F.one, [{ atom, power: F.one }])]

export const negated = (x: Form): Form =>
  x.map(({ coefficient, factors, key }) => ({ coefficient: F.negate(coefficient), factors, key }))

export const rationalOf = (x: Form): F.Fraction | undefined =>
  x.length === 0 ? F.zero : x.length === 1 && x[0].key === '' ? x[0].coefficient : undefined

export const isClosed = ({ factors }: Term): boolean => factors.every(({ atom }) => atom.isBasic)

/** The atom of a term that is a multiple of just that. */
export const soleAtom = ({ factors }: Term): Step | undefined =>
  factors.length === 1 && F.isOne(factors[0].power) ? factors[0].atom : undefined

/** The sign, where all the terms are known to have the same. */
export const signOfForm = (x: Form): -1 | 0 | 1 | undefined => {
  const sign = x.length === 0 ? 0 : F.sign(x[0].coefficient)
  return x.every((part) => isClosed(part) && F.sign(part.coefficient) === sign) ? sign : undefined
}

/** The integer that an atom is, if it is one. */
export const baseOf = (atom: Step): bigint | undefined =>
  atom.name === 'rational' ? rationalOf(atom.form)?.numerator : undefined
