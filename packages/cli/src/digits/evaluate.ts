import { MAX_EXPONENT, type RoundingMode } from '@exact-ts/core'
import {
  type Result,
  allOf,
  brief,
  chainResult,
  divisionByZero,
  failure,
  mapResult,
  outOfDomain,
  right,
  tooLarge,
} from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import * as Ball from '@exact-ts/ball'
import { refine } from '@exact-ts/ball'
import { dyadic } from '@exact-ts/float/internal'
import * as F from '@exact-ts/fraction'
import { bitLength } from '@exact-ts/integer'
import type { Evaluated } from '@exact-ts/parse'
import {
  type Calculator,
  type Expression,
  type Operator,
  calculatorFor,
  parseExpression,
  scanning,
  settingsOf,
} from '@exact-ts/parse/internal'
import { type Arithmetic, FORMULAS, RULES, type Value, isExact } from './exact.js'
import { FUNCTIONS, type RealFunction, isNegative } from './functions.js'

/** The most bits before the point that are kept of an exact angle, or of a ball that becomes a fraction. */
const MAX_WHOLE_BITS = 2 ** 20

/** A ball without a radius, as the fraction that it is. */
const sharpened = (x: Value): Value => {
  if (isExact(x) || x.rad !== 0 || Math.abs(x.exp) > MAX_WHOLE_BITS) return x
  const exact = B.toFraction(dyadic(x.mid, x.exp))
  return exact._tag === 'Right' ? exact.right : x
}

const wholeBits = (x: Value): number =>
  isExact(x)
    ? Math.min(MAX_WHOLE_BITS, Math.max(0, bitLength(x.numerator) - bitLength(x.denominator)))
    : 0

const toBall = (x: Value, w: number): Ball.Ball =>
  isExact(x) ? Ball.ratio(x.numerator, x.denominator, w) : x

const raise = (x: Ball.Ball, exponent: Value, w: number): Result<Value> => {
  const y = toBall(exponent, w)
  if (Ball.isExactZero(x) && Ball.isNarrow(y))
    return isNegative(y)
      ? divisionByZero('zero to a negative power divides by zero')
      : right(F.zero)
  if (isNegative(x) && !isExact(exponent))
    return outOfDomain(
      'a power of a negative number needs an exponent that is known to be a fraction',
    )
  if (isNegative(x) && isExact(exponent) && exponent.denominator % 2n === 0n)
    return outOfDomain('that power of a negative number is not a real number')
  const sign = isNegative(x) && isExact(exponent) && exponent.numerator % 2n !== 0n ? -1 : 1
  return right(Ball.withSignOf(Ball.exp(Ball.mul(y, Ball.logRelative(Ball.abs(x), w), w), w), sign))
}

const ARITHMETIC = { '+': Ball.add, '-': Ball.sub, '*': Ball.mul, '/': Ball.div }

const apply = (
  operator: Operator,
  x: Value,
  y: Value,
  calculator: Calculator,
  w: number,
): Result<Value> => {
  if (isExact(x) && isExact(y)) {
    const exact = calculator.apply(operator, x, y)
    if (exact._tag === 'Right' || (exact.left._tag !== 'Inexact' && exact.left._tag !== 'TooLarge'))
      return exact
  }
  if (operator === '^') return raise(toBall(x, w), sharpened(y), w)
  if (operator === '/' && Ball.isExactZero(toBall(y, w)))
    return divisionByZero('cannot divide by zero')
  return right(ARITHMETIC[operator](toBall(x, w), toBall(y, w), w))
}

const valueOf = (expression: Expression, calculator: Calculator, w: number): Result<Value> => {
  const recur = (inner: Expression): Result<Value> => valueOf(inner, calculator, w)
  if (expression.kind === 'literal') return calculator.literal(expression.literal)
  if (expression.kind === 'negation')
    return mapResult(recur(expression.operand), (x) => (isExact(x) ? F.negate(x) : Ball.negate(x)))
  if (expression.kind === 'chain') {
    return expression.rest.reduce(
      (result, [operator, operand]) =>
        chainResult(result, (x) =>
          chainResult(recur(operand), (y) =>
            chainResult(apply(operator, x, y, calculator, w), inRange),
          ),
        ),
      recur(expression.first),
    )
  }
  const lift = (x: Value | Result<Value>): Result<Value> =>
    'numerator' in x || 'mid' in x ? right(x) : x
  const op: Arithmetic = (x, operator, y) =>
    chainResult(lift(x), (a) =>
      chainResult(lift(y), (b) => chainResult(apply(operator, a, b, calculator, w), inRange)),
    )
  const { name } = expression
  return chainResult(allOf(expression.operands.map(recur)), (operands) => {
    const exact =
      FORMULAS.get(name)?.apply(operands, op) ??
      (operands.every(isExact) ? RULES.get(name)?.(operands, op) : undefined)
    if (exact) return exact
    const f = FUNCTIONS.get(name) as RealFunction
    if (name === 'bernoulli' && !isExact(operands[0]))
      return outOfDomain('the index of bernoulli must be known to be an integer')
    const balls = operands.map((x) => toBall(x, w + (f.oscillates ? wholeBits(x) : 0)))
    return f.refuses?.(...balls)
      ? outOfDomain(`the argument is outside the domain of ${name}`)
      : inRange(sharpened(f.apply(balls, w)))
  })
}

const inRange = (x: Value): Result<Value> =>
  isExact(x) || Math.abs(x.exp) < MAX_EXPONENT
    ? right(x)
    : tooLarge('a value is too large, or too near zero, to hold')

type Bounds = Pick<RealFunction, 'above' | 'below'>

/** What the outermost function tells of the value. */
const boundsOf = (expression: Expression): Bounds => {
  if (expression.kind === 'call') return FUNCTIONS.get(expression.name) ?? {}
  if (expression.kind !== 'negation') return {}
  const { above, below } = boundsOf(expression.operand)
  return { above: below && -below, below: above && -above }
}

/** The digits, if all of the ball that is within the bounds has the same. */
const digitsOf = (
  x: Value,
  { above, below }: Bounds,
  digits: number,
  mode: RoundingMode,
): string | undefined => {
  if (isExact(x)) return F.toPrecision(x, digits, mode)
  if (!Ball.isKnown(x)) return undefined
  // All numbers this near to a bound, on one side of it, have the same digits.
  const hair = B.digitsToBits(digits) + 16
  const beside = (bound: bigint, side: bigint): B.Finite =>
    dyadic((bound << BigInt(hair)) + side, -hair)
  const [low, high] = Ball.endsOf(x)
    .map((end) => dyadic(end.mid, end.exp))
    .map((end) => {
      if (above !== undefined && B.lte(end, above)) return beside(above, 1n)
      return below !== undefined && B.gte(end, below) ? beside(below, -1n) : end
    })
    .map(B.toPrecision(digits, mode))
  return low === high ? low : undefined
}

/** The value of an expression with functions, correctly rounded to so many significant digits. */
export const evaluateToDigits = (
  text: string,
  digits: number,
  mode: RoundingMode,
  locale: string | undefined,
): Evaluated<string> => {
  const arities = new Map([...FORMULAS, ...FUNCTIONS].map(([name, { arity }]) => [name, arity]))
  const outcome = scanning(text, settingsOf({ locale }), 'expression', (cursor) => {
    const expression = parseExpression(cursor, arities)
    let gaveUp = false
    const answer = refine<Result<string>>(B.digitsToBits(digits), 0, (w) => {
      gaveUp = true
      const value = valueOf(expression, calculatorFor(cursor), w)
      gaveUp = false
      if (value._tag === 'Left') return value
      const printed = digitsOf(value.right, boundsOf(expression), digits, mode)
      return printed === undefined ? undefined : right(printed)
    })
    if (gaveUp) return tooLarge(`${brief(text)} needs values or work too large to handle`)
    return (
      answer ??
      failure('NoConvergence')(
        `could not settle ${digits} digits of ${brief(text)}: it may be exactly zero, a tie or a pole`,
      )
    )
  })
  return outcome._tag === 'Left' ? outcome : outcome.right
}
