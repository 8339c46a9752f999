import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import { derivative } from '../formula/derivative.js'
import { smoothFunction } from '../formula/functions.js'
import { type Term, walk } from '../formula/Term.js'
import * as Range from '../Range.js'
import type { Study } from '../Study.js'
import { type Bound, CONTINUOUS, DEFINED, DOUBTFUL, graded, leastGrade } from './Bound.js'
import { operate, sizeOfPower } from './operate.js'

// How a term behaves towards one end of a cell. This proves the limits of 0/0 and of 0 log 0, and
// that a root at the end is the only one.

type Range = Range.Range

/** A term as t^order times a factor, where t is the distance from the end. */
export interface Germ {
  readonly order: F.Fraction
  readonly factor: Bound
}

/** A cell, as seen from one end. With a `reach` of 0, its bounds are the limits at that end. */
export interface Approach {
  /** 1 if x rises away from the end. */
  readonly direction: 1 | -1
  /** The greatest t. */
  readonly reach: B.Float
  readonly bound: (term: Term) => Bound
  readonly atEnd: (term: Term) => Bound
  readonly germs: Map<Term, Germ>
}

/** The highest order of a zero that is sought by derivatives. */
const MAX_ORDER = 10

/** How far down a formula the rules are followed. */
const MAX_DEPTH = 32

/** Mending one bound may call for derivatives that need mending too: so many levels of that. */
export const MAX_NESTING = 3

/** A logarithm counts as t^(-1/32), which is enough for any power of it that is met. */
const LOG_DEGREE = 32

/** t^order over the cell. */
const distanceTo = (study: Study, { reach }: Approach, order: F.Fraction): Range =>
  F.isZero(order)
    ? Range.only(B.one)
    : sizeOfPower(study, { low: B.zero, high: reach }, study.terms.rational(order))

/** The same germ at a lower order. */
const lowered = (study: Study, approach: Approach, germ: Germ, order: F.Fraction): Bound =>
  graded(
    Range.mul(distanceTo(study, approach, F.sub(germ.order, order)), germ.factor, study),
    germ.factor.grade,
  )

export const boundOfGerm = (study: Study, approach: Approach, germ: Germ): Bound => {
  if (F.sign(germ.order) >= 0) return lowered(study, approach, germ, F.zero)
  return B.isZero(approach.reach)
    ? graded(Range.WHOLE, DOUBTFUL)
    : graded(lowered(study, approach, germ, F.zero), Math.min(DEFINED, germ.factor.grade))
}

const vanishes = ({ bound, atEnd }: Approach, term: Term): boolean =>
  atEnd(term).grade === CONTINUOUS && Range.isZero(atEnd(term)) && bound(term).grade === CONTINUOUS

/** By Taylor's theorem, from the first derivative that is not 0 at the end. */
const byDerivatives = (study: Study, approach: Approach, term: Term): Germ | undefined => {
  let slope = term
  let factorial = 1
  for (let order = 1; order <= MAX_ORDER; order++) {
    slope = derivative(study.terms, slope)
    factorial *= order * approach.direction
    const bound = approach.bound(slope)
    if (bound.grade !== CONTINUOUS) return undefined
    if (order === MAX_ORDER || !vanishes(approach, slope))
      return {
        order: F.fromInteger(BigInt(order)),
        factor: graded(Range.div(bound, Range.only(B.fromNumber(factorial)), study), CONTINUOUS),
      }
  }
  return undefined
}

/** With s = t^(1/n), log(t^k c) = (k n s log s + s log c) / s. And s log s ≥ -1/e > -1/2. */
const ofLogarithm = (
  study: Study,
  approach: Approach,
  term: Term,
  inner: Germ,
): Germ | undefined => {
  if (B.gt(approach.reach, B.one)) return undefined
  const order = F.unsafeMake(1, LOG_DEGREE)
  const s = distanceTo(study, approach, order)
  const logOfFactor = operate(study, term, [inner.factor])
  const dip = { low: B.fromNumber(B.isZero(approach.reach) ? 0 : -0.5), high: B.zero }
  const weight = study.constant(study.terms.rational(F.mul(inner.order, BigInt(LOG_DEGREE))))
  const factor = Range.add(Range.mul(weight, dip, study), Range.mul(s, logOfFactor, study), study)
  return { order: F.negate(order), factor: graded(factor, logOfFactor.grade) }
}

const byOperands = (
  study: Study,
  approach: Approach,
  term: Term,
  depth: number,
): Germ | undefined => {
  const { make, integer } = study.terms
  const of = (part: Term): Germ => germOf(study, approach, part, depth + 1)
  const [u, v] = term.operands
  const combined = (order: F.Fraction, ...factors: ReadonlyArray<Bound>): Germ => ({
    order,
    factor: operate(study, term, factors),
  })
  switch (term.name) {
    case 'negate':
    case 'abs':
      return combined(of(u).order, of(u).factor)
    case 'mul':
      return combined(F.add(of(u).order, of(v).order), of(u).factor, of(v).factor)
    case 'div':
      return combined(F.sub(of(u).order, of(v).order), of(u).factor, of(v).factor)
    case 'pow':
      return v.fraction && combined(F.mul(of(u).order, v.fraction), of(u).factor, of(v).factor)
    case 'log':
      return F.isZero(of(u).order) ? undefined : ofLogarithm(study, approach, term, of(u))
    case 'log1p':
      return vanishes(approach, u) ? undefined : of(make('log', make('add', integer(1), u)))
    case 'add':
    case 'sub': {
      const order = F.min(of(u).order, of(v).order)
      // Two poles may cancel, which shows over a common denominator.
      if (F.sign(order) < 0 && u.name === 'div' && v.name === 'div') {
        const [[a, b], [c, d]] = [u.operands, v.operands]
        const above = make(term.name, make('mul', a, d), make('mul', c, b))
        return of(make('div', above, make('mul', b, d)))
      }
      return combined(order, ...[u, v].map((part) => lowered(study, approach, of(part), order)))
    }
    default:
      return undefined
  }
}

/** g(u) = u g'(ξ) where g(0) = 0, and u takes the value ξ nearer the end. */
const byMeanValue = (
  study: Study,
  approach: Approach,
  term: Term,
  depth: number,
): Germ | undefined => {
  const [u] = term.operands
  const smooth = smoothFunction(term.name)
  if (!smooth || !vanishes(approach, term) || !vanishes(approach, u)) return undefined
  const { order, factor } = germOf(study, approach, u, depth + 1)
  const slope = approach.bound(smooth.slope(study.terms, u))
  return { order, factor: graded(Range.mul(factor, slope, study), leastGrade([factor, slope])) }
}

const PRODUCTS = ['mul', 'div', 'pow', 'negate', 'abs']

export const germOf = (study: Study, approach: Approach, term: Term, depth = 0): Germ => {
  const known = approach.germs.get(term)
  if (known) return known
  const plain = { order: F.zero, factor: approach.bound(term) }
  const isZero = vanishes(approach, term)
  if (depth > MAX_DEPTH || (plain.factor.grade === CONTINUOUS && !isZero)) return plain
  const germ =
    (isZero && !PRODUCTS.includes(term.name) ? byDerivatives(study, approach, term) : undefined) ??
    byMeanValue(study, approach, term, depth) ??
    byOperands(study, approach, term, depth)
  const best = germ && germ.factor.grade >= plain.factor.grade ? germ : plain
  approach.germs.set(term, best)
  return best
}

/** The limits at a point from one side, for the terms that `valueAt` cannot give. */
export const limitsAt = (
  study: Study,
  direction: 1 | -1,
  valueOf: (term: Term) => Bound,
): ((term: Term) => Bound) => {
  const limits = new Map<Term, Bound>()
  let nesting = 0
  const limit = (root: Term): Bound => {
    const value = valueOf(root)
    if (value.grade === CONTINUOUS) return value
    return walk(root, limits, (term, operands) => {
      if (valueOf(term).grade === CONTINUOUS) return valueOf(term)
      const plain = operate(study, term, operands)
      if (plain.grade === CONTINUOUS || nesting >= MAX_NESTING) return plain
      limits.set(term, plain)
      nesting++
      const found = boundOfGerm(study, approach, germOf(study, approach, term))
      nesting--
      return found.grade > plain.grade ? found : plain
    })
  }
  const approach = {
    direction,
    reach: B.zero,
    bound: limit,
    atEnd: limit,
    germs: new Map<Term, Germ>(),
  }
  return limit
}
