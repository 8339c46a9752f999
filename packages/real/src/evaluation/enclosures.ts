import * as Ball from '@exact-ts/ball'
import { evaluate } from '@exact-ts/ball/table'
import * as F from '@exact-ts/fraction'
import { mention } from '@exact-ts/fraction/internal'
import { bitLength } from '@exact-ts/integer'
import { refuse } from '../Answer.js'
import type { Basis } from '../exact/Basis.js'
import { type Factor, type Form, type Step, rationalOf } from '../exact/Form.js'
import { refuseAsFraction } from '../exact/rationality.js'
import { operationOf } from './operations.js'

type Ball = Ball.Ball

/** The balls of steps at one working precision, each found once. */
export interface Enclosures {
  readonly precision: number
  readonly of: (step: Step) => Ball
}

/** The most bits before the point that are kept of a fraction, beyond the precision. */
const MAX_WHOLE_BITS = 2 ** 20

const ballOf = ({ numerator, denominator }: F.Fraction, w: number): Ball =>
  Ball.ratio(numerator, denominator, w)

/** For the argument of a function, every bit before the point may count, as it does in an angle. */
const argumentOf = (x: F.Fraction, w: number): Ball => {
  const wholeBits = bitLength(x.numerator) - bitLength(x.denominator)
  return ballOf(x, w + Math.min(MAX_WHOLE_BITS, Math.max(0, wholeBits)))
}

/** Says why an operation has no value. `steps` are its operands. */
const outside = (
  basis: Basis,
  name: string,
  [x, y]: ReadonlyArray<Ball>,
  steps: ReadonlyArray<Step>,
): never => {
  const values = steps.map(({ form }) => rationalOf(form))
  const shown = values.map((value) => (value === undefined ? '...' : mention(value)))
  if (name === 'div')
    return refuse('DivisionByZero', `cannot divide ${values[0] ? shown[0] : 'a number'} by zero`)
  const isNegativePower =
    name === 'reciprocalSqrt' ||
    ((name === 'pow' || (name === 'root' && Ball.isInteger(y))) && y.mid < 0n)
  if (isNegativePower && Ball.isExactZero(x))
    return refuse('DivisionByZero', 'zero to a negative power divides by zero')
  // No ball can show that an exponent is not a fraction with an odd denominator.
  if (name === 'pow' && values[1] === undefined)
    return refuseAsFraction(
      basis,
      steps[1].form,
      'the exponent of a negative number',
      'OutOfDomain',
    )
  return refuse(
    'OutOfDomain',
    `${name}(${shown.join(', ')}) is not a real number: the argument is outside the domain`,
  )
}

const inputsOf = (step: Step): ReadonlyArray<Step> =>
  step.isSimplified
    ? step.form.flatMap(({ factors }) => factors.map(({ atom }) => atom))
    : step.operands

export const enclosuresAt = (basis: Basis, w: number): Enclosures => {
  const known: Array<Ball | undefined> = []

  const apply = (
    name: string,
    operands: ReadonlyArray<Ball>,
    steps: ReadonlyArray<Step> = [],
  ): Ball => {
    const outcome = evaluate(operationOf(name).entry, operands, w)
    if (outcome === 'OutOfDomain') return outside(basis, name, operands, steps)
    return outcome === 'TooLarge'
      ? refuse('TooLarge', `a value of ${name}, or the work for it, is too large to handle`)
      : outcome
  }

  const raised = ({ atom, power }: Factor): Ball => {
    const base = known[atom.id] as Ball
    if (F.isOne(power)) return base
    return atom.name === 'e'
      ? apply('exp', [argumentOf(power, w)])
      : apply('pow', [base, argumentOf(power, w)])
  }

  const total = (form: Form): Ball =>
    form.reduce((sum, { coefficient, factors }) => {
      const part = factors.reduce(
        (product, factor) => apply('mul', [product, raised(factor)]),
        ballOf(coefficient, w),
      )
      return Ball.add(sum, part, w)
    }, Ball.ZERO)

  const enclose = (step: Step): Ball => {
    if (step.name === 'rational') return ballOf(rationalOf(step.form) as F.Fraction, w)
    if (step.isSimplified) return total(step.form)
    const isFunction = operationOf(step.name).grade !== 'arithmetic'
    const operands = step.operands.map(({ id, form }) => {
      const value = isFunction ? rationalOf(form) : undefined
      return value === undefined ? (known[id] as Ball) : argumentOf(value, w)
    })
    return apply(step.name, operands, step.operands)
  }

  // The stack is our own, so depth is no danger.
  const of = (root: Step): Ball => {
    while (known.length <= root.id) known.push(undefined)
    for (const stack = [root]; stack.length > 0;) {
      const { length } = stack
      const step = stack[length - 1]
      if (known[step.id] === undefined) {
        for (const input of inputsOf(step)) if (known[input.id] === undefined) stack.push(input)
        if (stack.length > length) continue
        known[step.id] = enclose(step)
      }
      stack.pop()
    }
    return known[root.id] as Ball
  }
  return { precision: w, of }
}
