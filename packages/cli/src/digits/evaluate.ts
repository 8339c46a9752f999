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
import { Ball, refine } from '@exact-ts/float/internal'
import * as F from '@exact-ts/fraction'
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
import { FUNCTIONS, isNegative } from './functions.js'

/** A value stays exact for as long as it can, so that ties and zeros are known to be such. */
type Value = F.Fraction | Ball.Ball

const isExact = (x: Value): x is F.Fraction => 'numerator' in x

const ROOTS: ReadonlyMap<string, F.Fraction> = new Map([
  ['sqrt', F.unsafeMake(1, 2)],
  ['cbrt', F.unsafeMake(1, 3)],
])

const toBall = (x: Value, w: number): Ball.Ball =>
  isExact(x) ? Ball.ratio(x.numerator, x.denominator, w) : x

const raise = (x: Ball.Ball, exponent: Value, w: number): Result<Value> => {
  const y = toBall(exponent, w)
  if (Ball.isExactZero(x) && Ball.isNarrow(y))
    return isNegative(y)
      ? divisionByZero('zero to a negative power divides by zero')
      : right(F.zero)
  if (isNegative(x) && !(isExact(exponent) && exponent.denominator % 2n === 1n))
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
  if (operator === '^') return raise(toBall(x, w), y, w)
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
  return chainResult(allOf(expression.operands.map(recur)), (operands) => {
    const f = FUNCTIONS.get(expression.name)
    if (f === undefined)
      return apply('^', operands[0], ROOTS.get(expression.name) as F.Fraction, calculator, w)
    const balls = operands.map((x) => toBall(x, w))
    return f.refuses?.(balls[0])
      ? outOfDomain(`the argument is outside the domain of ${expression.name}`)
      : inRange(f.apply(balls, w))
  })
}

const inRange = (x: Value): Result<Value> =>
  isExact(x) || Math.abs(x.exp) < MAX_EXPONENT
    ? right(x)
    : tooLarge('a value is too large, or too near zero, to hold')

/** The digits, if all of the ball has the same. */
const digitsOf = (x: Value, digits: number, mode: RoundingMode): string | undefined => {
  if (isExact(x)) return F.toPrecision(x, digits, mode)
  if (!Ball.isKnown(x)) return undefined
  const [low, high] = Ball.endsOf(x).map(B.toPrecision(digits, mode))
  return low === high ? low : undefined
}

/** The value of an expression with functions, correctly rounded to so many significant digits. */
export const evaluateToDigits = (
  text: string,
  digits: number,
  mode: RoundingMode,
  locale: string | undefined,
): Evaluated<string> => {
  const arities = new Map([
    ...[...ROOTS.keys()].map((name) => [name, 1] as const),
    ...[...FUNCTIONS].map(([name, { arity }]) => [name, arity] as const),
  ])
  const outcome = scanning(text, settingsOf({ locale }), 'expression', (cursor) => {
    const expression = parseExpression(cursor, arities)
    let gaveUp = false
    const answer = refine<Result<string>>(B.digitsToBits(digits), 0, (w) => {
      gaveUp = true
      const value = valueOf(expression, calculatorFor(cursor), w)
      gaveUp = false
      if (value._tag === 'Left') return value
      const printed = digitsOf(value.right, digits, mode)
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
