import * as F from '@exact-ts/fraction'
import * as R from '@exact-ts/real'
import { call } from '@exact-ts/real/internal'

/** A part of a formula in one variable. Equal parts are one object, and so are worked out once. */
export interface Term {
  readonly id: number
  /**
   * `x`, `constant`, `sign`, `angle`, or an operation of `real`. The exponent of `pow` is a constant.
   * The operands of `angle` are a formula for atan2(y, x), which is its value, and then y and x.
   */
  readonly name: string
  readonly operands: ReadonlyArray<Term>
  /** The value, if the variable has no part in it. */
  readonly constant?: R.Real
  /** That value, where it is known to be a fraction. */
  readonly fraction?: F.Fraction
  /** Whether it holds a choice: `abs`, `min`, `max`, `floor` or `angle`. */
  readonly hasBranch: boolean
}

/** The terms of one formula and of its derivatives. */
export interface Terms {
  readonly variable: Term
  readonly rational: (value: F.Fraction) => Term
  readonly integer: (n: number) => Term
  /** An operation as it is written. Nothing cancels, so it has a value only where every operand has one. */
  readonly make: (name: string, ...operands: ReadonlyArray<Term>) => Term
  readonly count: () => number
  readonly derivatives: Map<Term, Term>
}

const BRANCHES = ['abs', 'min', 'max', 'floor', 'angle']

/** Fractions are combined at once while their parts are within this many bits. */
const MAX_FOLDED_BITS = 256

const isShort = (x: F.Fraction | undefined): x is F.Fraction =>
  x !== undefined &&
  [x.numerator, x.denominator].every((n) => BigInt.asIntN(MAX_FOLDED_BITS, n) === n)

const folded = (name: string, [x, y]: ReadonlyArray<Term | undefined>): F.Fraction | undefined => {
  const [a, b] = [x?.fraction, y?.fraction]
  if (!isShort(a)) return undefined
  if (name === 'negate') return F.negate(a)
  if (!isShort(b)) return undefined
  return name === 'add' || name === 'sub' || name === 'mul' ? F[name](a, b) : undefined
}

export const newTerms = (): Terms => {
  const known = new Map<string, Term>()
  const once = (key: string, fields: () => Omit<Term, 'id'>): Term => {
    const term = known.get(key) ?? { id: known.size, ...fields() }
    known.set(key, term)
    return term
  }
  const constant = (value: R.Real, fraction?: F.Fraction): Omit<Term, 'id'> => ({
    name: 'constant',
    operands: [],
    constant: value,
    fraction,
    hasBranch: false,
  })
  const rational = (value: F.Fraction): Term =>
    once(`${value.numerator.toString(32)}/${value.denominator.toString(32)}`, () =>
      constant(R.fromFraction(value), value),
    )
  const make = (name: string, ...operands: ReadonlyArray<Term>): Term => {
    const fraction = folded(name, operands)
    if (fraction) return rational(fraction)
    const ids = operands.map(({ id }) => id)
    if (name === 'add' || name === 'mul') ids.sort((a, b) => a - b)
    return once(`${name}(${ids.join()})`, () => {
      const values = operands.map((operand) => operand.constant)
      if (values.every((value) => value !== undefined)) return constant(call(name, values))
      const hasBranch = BRANCHES.includes(name) || operands.some((operand) => operand.hasBranch)
      return { name, operands, constant: undefined, fraction: undefined, hasBranch }
    })
  }
  return {
    variable: once('x', () => ({ name: 'x', operands: [], hasBranch: false })),
    rational,
    integer: (n) => rational(F.fromInteger(BigInt(n))),
    make,
    count: () => known.size,
    derivatives: new Map(),
  }
}

/** Works out a value for each term under a root that has none yet. It keeps its own stack, so depth is no danger. */
export const walk = <A>(
  root: Term,
  values: Map<Term, A>,
  valueOf: (term: Term, operands: ReadonlyArray<A>) => A,
): A => {
  const known = (term: Term): A => values.get(term) as A
  for (const stack = [root]; stack.length > 0;) {
    const { length } = stack
    const term = stack[length - 1]
    if (!values.has(term)) {
      for (const operand of term.operands) if (!values.has(operand)) stack.push(operand)
      if (stack.length > length) continue
      values.set(term, valueOf(term, term.operands.map(known)))
    }
    stack.pop()
  }
  return known(root)
}

/** The terms under a root, each after its operands. */
export const partsOf = (root: Term): ReadonlyArray<Term> => {
  const seen = new Map<Term, boolean>()
  walk(root, seen, () => true)
  return [...seen.keys()]
}

/** The value of a term at x, as a real. `real` has no operation for a sign. */
export const substituted = (root: Term, x: R.Real): R.Real | undefined =>
  walk<R.Real | undefined>(root, new Map(), ({ name, constant }, operands) => {
    if (operands.length === 0) return constant ?? x
    if (name === 'angle') return operands[0]
    return name !== 'sign' && operands.every((operand) => operand !== undefined)
      ? call(name, operands)
      : undefined
  })
