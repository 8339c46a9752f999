import * as F from '@exact-ts/fraction'
import { type Smooth, smoothFunction } from './functions.js'
import { type Term, type Terms, walk } from './Term.js'

const isZero = ({ fraction }: Term): boolean => fraction !== undefined && F.isZero(fraction)

const isOne = ({ fraction }: Term): boolean => fraction !== undefined && F.isOne(fraction)

/** An exponent less 1. A fraction stays one at any length, as its parts give the sign of a power. */
export const lessOne = ({ make, rational, integer }: Terms, exponent: Term): Term =>
  exponent.fraction ? rational(F.sub(exponent.fraction, 1n)) : make('sub', exponent, integer(1))

const rule = (terms: Terms, term: Term, [du, dv]: ReadonlyArray<Term>): Term => {
  const { make, integer } = terms
  const negate = (a: Term): Term => (a.name === 'negate' ? a.operands[0] : make('negate', a))
  const add = (a: Term, b: Term): Term => (isZero(a) ? b : isZero(b) ? a : make('add', a, b))
  const sub = (a: Term, b: Term): Term =>
    a === b ? integer(0) : isZero(b) ? a : isZero(a) ? negate(b) : make('sub', a, b)
  const mul = (a: Term, b: Term): Term => {
    if (isZero(a) || isOne(b)) return a
    if (isZero(b) || isOne(a)) return b
    if (b.constant && !a.constant) return mul(b, a)
    // Constant factors gather, so that the derivatives of a power or a sine stay short.
    return a.constant && b.name === 'mul' && b.operands[0].constant
      ? mul(make('mul', a, b.operands[0]), b.operands[1])
      : make('mul', a, b)
  }
  const pow = (a: Term, n: Term): Term =>
    isZero(n) ? integer(1) : isOne(n) ? a : make('pow', a, n)
  const [u, v] = term.operands
  switch (term.name) {
    case 'x':
      return integer(1)
    case 'constant':
    case 'sign':
    case 'floor':
      return integer(0)
    case 'angle':
      return du
    case 'negate':
      return negate(du)
    case 'add':
      return add(du, dv)
    case 'sub':
      return sub(du, dv)
    case 'mul':
      return add(mul(du, v), mul(u, dv))
    case 'div':
      return v.constant
        ? mul(make('div', integer(1), v), du)
        : make('div', sub(mul(du, v), mul(u, dv)), pow(v, integer(2)))
    case 'pow':
      return mul(mul(v, pow(u, lessOne(terms, v))), du)
    case 'abs':
      return mul(make('sign', u), du)
    case 'min':
    case 'max': {
      // Each is (u + v ∓ |u - v|) / 2.
      const gap = mul(make('sign', make('sub', u, v)), sub(du, dv))
      const twice = (term.name === 'min' ? sub : add)(add(du, dv), gap)
      return mul(terms.rational(F.unsafeMake(1, 2)), twice)
    }
    default:
      return mul((smoothFunction(term.name) as Smooth).slope(terms, u), du)
  }
}

/** The derivative, wherever the term is continuous, but for the points of its kinks and cusps. */
export const derivative = (terms: Terms, root: Term): Term =>
  walk(root, terms.derivatives, (term, slopes) => rule(terms, term, slopes))
