import {
  type Result,
  brief,
  mapResult,
  outOfDomain,
  right,
  tooLarge,
} from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import {
  type Operator,
  binomialCost,
  factorsCost,
  mention,
  operationCost,
} from '@exact-ts/fraction/internal'
import * as I from '@exact-ts/integer'
import type { Cursor } from '../scan/Cursor.js'
import type { Literal } from '../scan/literal.js'
import { exponentLimit, fractionOf } from '../scan/value.js'
import { BUDGET, isCheap, literalCost } from './cost.js'
import type { Meaning } from './walk.js'

type Value = Result<F.Fraction>

/** Takes a step if its cost is within what is left. */
type Paying = (cost: number, step: () => Value) => Value

const operate = (operator: Operator, x: F.Fraction, y: F.Fraction): Value => {
  switch (operator) {
    case '+':
      return right(F.add(x, y))
    case '-':
      return right(F.sub(x, y))
    case '*':
      return right(F.mul(x, y))
    case '/':
      return F.div(x, y)
    case '^':
      return F.pow(x, y)
  }
}

const withCount = (name: string, n: F.Fraction, body: (n: bigint) => Value): Value =>
  F.isInteger(n) && !F.isNegative(n)
    ? body(n.numerator)
    : outOfDomain(`${name} needs a whole number from 0, not ${mention(n)}`)

const factorial = (paying: Paying, x: F.Fraction): Value =>
  withCount('a factorial', x, (n) =>
    paying(factorsCost(n, I.bitLength(n)), () => mapResult(I.factorial(n), F.fromInteger)),
  )

const binomial = (paying: Paying, x: F.Fraction, chosen: F.Fraction): Value =>
  withCount('binomial', chosen, (k) => {
    const bitsEach = I.bitLength(x.numerator) + I.bitLength(x.denominator * k)
    if (F.isInteger(x))
      return paying(binomialCost(x.numerator, k), () =>
        mapResult(I.binomial(x.numerator, k), F.fromInteger),
      )
    // Each level of this tree reduces its fractions.
    return paying(80 * factorsCost(k, bitsEach), () =>
      right(
        F.product(
          Array.from({ length: Number(k) }, (_, i) =>
            F.mul(F.sub(x, BigInt(i)), F.unsafeMake(1, i + 1)),
          ),
        ),
      ),
    )
  })

type Exact = (paying: Paying, x: F.Fraction, y: F.Fraction) => Value

/** A function that costs about as much as a division. */
const dividing =
  (f: (x: F.Fraction, y: F.Fraction) => Value): Exact =>
  (paying, x, y = x) =>
    paying(operationCost('+', x, y) + operationCost('/', x, y), () => f(x, y))

const whole = (f: (x: F.Fraction) => bigint): Exact => dividing((x) => right(F.fromInteger(f(x))))

const FUNCTIONS: Readonly<Record<string, readonly [arity: number, Exact]>> = {
  abs: [1, (_, x) => right(F.abs(x))],
  floor: [1, whole(F.floor)],
  ceil: [1, whole(F.ceil)],
  round: [1, whole((x) => F.round(x, 'halfExpand'))],
  factorial: [1, factorial],
  mod: [2, dividing((x, y) => F.mod(x, y))],
  min: [2, dividing((x, y) => right(F.min(x, y)))],
  max: [2, dividing((x, y) => right(F.max(x, y)))],
  gcd: [2, dividing((x, y) => right(F.gcd(x, y)))],
  lcm: [2, dividing((x, y) => right(F.lcm(x, y)))],
  binomial: [2, binomial],
}

export const arityOf = (name: string): number | undefined =>
  Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name][0] : undefined

/** Exact arithmetic for one expression, all of it paid from one budget. */
export const exactMeaning = (
  cursor: Cursor,
  variable: (name: string) => F.Fraction,
): Meaning<F.Fraction> => {
  const isFree = isCheap(cursor.text)
  let budget = BUDGET
  const paying: Paying = (cost, step) =>
    (budget -= cost) >= 0
      ? step()
      : tooLarge(`${brief(cursor.input)} needs numbers too large to work out quickly`)
  const valueOf = (literal: Literal): Value => right(fractionOf(cursor, literal))
  return {
    literal: isFree
      ? valueOf
      : (literal) => paying(literalCost(literal, exponentLimit(cursor)), () => valueOf(literal)),
    variable,
    negate: F.negate,
    operate: isFree
      ? operate
      : (operator, x, y) => paying(operationCost(operator, x, y), () => operate(operator, x, y)),
    call: (name, [x, y]) => FUNCTIONS[name][1](paying, x, y),
  }
}
