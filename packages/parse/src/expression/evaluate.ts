import { type Dual, type NumericError, dual } from '@exact-ts/core'
import { type Result, brief, chainResult, inexact, right, tooLarge } from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import { operationCost } from '@exact-ts/fraction/internal'
import type { Either } from 'fp-ts/lib/Either.js'
import { DEFAULTS, type ParseOptions, type Settings, settingsOf } from '../options.js'
import type { ParseError } from '../ParseError.js'
import { type Cursor, scanning } from '../scan/Cursor.js'
import type { Literal } from '../scan/literal.js'
import { exponentLimit, fractionOf } from '../scan/value.js'
import { BUDGET, literalCost } from './cost.js'
import { type Expression, type Operator, parseExpression } from './syntax.js'

/** An expression's value, or the fault in its text or its arithmetic. */
export type Evaluated<A> = Either<ParseError | NumericError, A>

const OPERATIONS: Readonly<Record<Operator, (x: F.Fraction, y: F.Fraction) => Result<F.Fraction>>> =
  {
    '+': (x, y) => right(F.add(x, y)),
    '-': (x, y) => right(F.sub(x, y)),
    '*': (x, y) => right(F.mul(x, y)),
    '/': (x, y) => F.div(x, y),
    '^': (x, y) => F.pow(x, y),
  }

/** Exact arithmetic for one expression, all of it paid from one budget. */
export interface Calculator {
  readonly literal: (literal: Literal) => Result<F.Fraction>
  readonly apply: (operator: Operator, x: F.Fraction, y: F.Fraction) => Result<F.Fraction>
}

export const calculatorFor = (cursor: Cursor): Calculator => {
  let budget = BUDGET
  const paying = (cost: number, step: () => Result<F.Fraction>): Result<F.Fraction> =>
    (budget -= cost) >= 0
      ? step()
      : tooLarge(`${brief(cursor.input)} needs numbers too large to work out quickly`)
  return {
    literal: (literal) =>
      paying(literalCost(literal, exponentLimit(cursor)), () => right(fractionOf(cursor, literal))),
    apply: (operator, x, y) =>
      paying(operationCost(operator, x, y), () => OPERATIONS[operator](x, y)),
  }
}

const valueOf = (expression: Expression, calculator: Calculator): Result<F.Fraction> => {
  if (expression.kind === 'literal') return calculator.literal(expression.literal)
  if (expression.kind === 'negation')
    return chainResult(valueOf(expression.operand, calculator), (x) =>
      calculator.apply('-', F.zero, x),
    )
  if (expression.kind === 'call') return inexact(`${expression.name} has no exact value`)
  let result = valueOf(expression.first, calculator)
  for (const [operator, operand] of expression.rest) {
    if (result._tag === 'Left') break
    const y = valueOf(operand, calculator)
    result = y._tag === 'Left' ? y : calculator.apply(operator, result.right, y.right)
  }
  return result
}

const run = (text: string, settings: Settings): Evaluated<F.Fraction> => {
  const outcome = scanning(text, settings, 'expression', (cursor) =>
    valueOf(parseExpression(cursor, new Map()), calculatorFor(cursor)),
  )
  return outcome._tag === 'Left' ? outcome : outcome.right
}

/**
 * The exact value of an expression with `+ - * / ^ × ÷` and brackets. A mixed number is one literal,
 * a minus between operands always subtracts, and a slash with no space beside it binds tighter than
 * `*`. Bad text is a `ParseError`; bad arithmetic is a `NumericError`, and `TooLarge` where the whole
 * would take more than about a second.
 *
 * @example
 * evaluate('2 3/4 + 1/2') // => F.make(13, 4)
 * evaluate('1/2 / 1/4') // => F.make(2, 1)
 */
export const evaluate = (text: string): Evaluated<F.Fraction> => run(text, DEFAULTS)

/**
 * @example
 * evaluateWith('1.000 * 1,5', { locale: 'de-DE' }) // => F.make(1500, 1)
 */
export const evaluateWith: Dual<string, ParseOptions, Evaluated<F.Fraction>> = dual(
  (text, options) => run(text, settingsOf(options)),
)
