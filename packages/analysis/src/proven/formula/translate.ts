import { wrongKind } from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import { lift } from '@exact-ts/fraction/internal'
import * as R from '@exact-ts/real'
import { type Trace, fold, noteQuestion, takesOperands } from '@exact-ts/real/internal'
import { orRefuse, refuse } from '../refusal.js'
import { smoothFunction } from './functions.js'
import type { Term, Terms } from './Term.js'

// From the operations of `real` to the few that have rules for bounds and derivatives.

type Rewriting = (terms: Terms, u: Term, v: Term) => Term

const PRIMITIVE = ['add', 'sub', 'div', 'negate', 'abs', 'min', 'max', 'floor']

const toThe =
  (numerator: number, denominator: number) =>
  ({ make, rational }: Terms, u: Term): Term =>
    make('pow', u, rational(F.unsafeMake(numerator, denominator)))

const pow: Rewriting = ({ make, rational }, u, v) => {
  if (v.constant === undefined) return make('exp', make('mul', v, make('log', u)))
  const exact = R.toFraction(v.constant)
  return make('pow', u, exact._tag === 'Right' ? rational(exact.right) : v)
}

const root: Rewriting = ({ make, rational }, u, { constant }) => {
  if (constant === undefined) return refuse('Unsupported', 'the degree of a root must not vary')
  const degree = orRefuse(R.toFraction(constant))
  return F.isInteger(degree) && !F.isZero(degree)
    ? make('pow', u, rational(F.unsafeMake(1n, degree.numerator)))
    : refuse('OutOfDomain', 'the degree of a root must be a whole number other than 0')
}

const quotient =
  (above: string | undefined, below: string): Rewriting =>
  ({ make, integer }, u) =>
    make('div', above === undefined ? integer(1) : make(above, u), make(below, u))

const ofHalfTurns =
  (name: string): Rewriting =>
  (terms, u) =>
    apply(terms, name, [terms.make('mul', u, terms.make('pi'))])

const inBase =
  (name: 'pow' | 'logBase', base: number): Rewriting =>
  (terms, u) =>
    apply(terms, name, name === 'pow' ? [terms.integer(base), u] : [u, terms.integer(base)])

const hypot: Rewriting = (terms, u, v) =>
  toThe(1, 2)(terms, terms.make('add', toThe(2, 1)(terms, u), toThe(2, 1)(terms, v)))

const ceil = ({ make }: Terms, u: Term): Term => make('negate', make('floor', make('negate', u)))

const REWRITINGS: Readonly<Record<string, Rewriting | undefined>> = {
  // A square is never negative, which the product of two ranges does not show.
  mul: (terms, u, v) => (u === v ? toThe(2, 1)(terms, u) : terms.make('mul', u, v)),
  pow,
  root,
  hypot,
  sqrt: toThe(1, 2),
  cbrt: toThe(1, 3),
  reciprocalSqrt: toThe(-1, 2),
  exp2: inBase('pow', 2),
  exp10: inBase('pow', 10),
  log2: inBase('logBase', 2),
  log10: inBase('logBase', 10),
  logBase: ({ make }, u, v) => make('div', make('log', u), make('log', v)),
  log1pexp: ({ make }, u) => make('log1p', make('exp', u)),
  log1mexp: ({ make }, u) => make('log', make('negate', make('expm1', make('negate', u)))),
  tan: quotient('sin', 'cos'),
  cot: quotient('cos', 'sin'),
  sec: quotient(undefined, 'cos'),
  csc: quotient(undefined, 'sin'),
  sech: quotient(undefined, 'cosh'),
  csch: quotient(undefined, 'sinh'),
  coth: quotient(undefined, 'tanh'),
  sinPi: ofHalfTurns('sin'),
  cosPi: ofHalfTurns('cos'),
  tanPi: ofHalfTurns('tan'),
  // The half-angle formula, which divides by zero on the negative axis, where the angle jumps. It
  // cancels to the left of the origin, so a cell there takes another.
  atan2: (terms, y, x) => {
    const { make, integer } = terms
    const half = make('atan', make('div', y, make('add', hypot(terms, y, x), x)))
    return make('angle', make('mul', integer(2), half), y, x)
  },
  ceil,
  mod: ({ make }, u, v) => make('sub', u, make('mul', v, make('floor', make('div', u, v)))),
  // A half goes away from zero.
  round: (terms, u) => {
    const { make, rational, integer } = terms
    const half = rational(F.unsafeMake(1, 2))
    return make(
      'add',
      make('max', make('floor', make('add', u, half)), integer(0)),
      make('min', ceil(terms, make('sub', u, half)), integer(0)),
    )
  },
}

const apply = (terms: Terms, name: string, operands: ReadonlyArray<Term>): Term => {
  if (name === 'add') return operands.reduce((sum, operand) => terms.make('add', sum, operand))
  const isConstant = operands.every(({ constant }) => constant !== undefined)
  if (isConstant || PRIMITIVE.includes(name) || smoothFunction(name))
    return terms.make(name, ...operands)
  return (
    REWRITINGS[name]?.(terms, operands[0], operands[1]) ??
    refuse(
      'Unsupported',
      `${name} of the variable cannot be bounded: only arithmetic, abs, min, max, erf, erfc and the elementary functions can`,
    )
  )
}

export const translate = (terms: Terms, { variable, formula }: Trace): Term =>
  fold<Term>(formula, (node, operands) => {
    if (node === variable) return terms.variable
    if (node._tag === 'Rational') return terms.rational(lift(node.value))
    if (node._tag === 'Undefined') {
      noteQuestion(node)
      return refuse('OutOfDomain', node.message)
    }
    return takesOperands(node.name, operands.length) &&
      operands.every((operand) => operand !== undefined)
      ? apply(terms, node.name, operands)
      : wrongKind('a Real', node, 'parseReal')
  })
