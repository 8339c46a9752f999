import { type Dual, type NumericError, dual } from '@exact-ts/core'
import type * as F from '@exact-ts/fraction'
import { lift } from '@exact-ts/fraction/internal'
import type { Either } from 'fp-ts/lib/Either.js'
import { DEFAULTS, type ParseOptions, type Settings, settingsOf } from '../options.js'
import type { ParseError } from '../ParseError.js'
import { scanning } from '../scan/Cursor.js'
import { arityOf, exactMeaning } from './exact.js'
import { parseExpression } from './syntax.js'
import { walk } from './walk.js'

const FOR_OTHER_NAMES = '; for constants, sqrt, log, sin and their like, use parseReal'

/**
 * An expression's value, or the fault in its text or its arithmetic.
 *
 * @errors `ParseError` for bad text. In the arithmetic: `DivisionByZero`; `OutOfDomain` where an
 * operation has no real value; `Inexact` for an irrational power; `TooLarge` where the whole would
 * take more than about a second.
 */
export type Evaluated<A> = Either<ParseError | NumericError, A>

/** How `evaluateWith` reads. */
export interface EvaluateOptions extends ParseOptions {
  /** Values by name. A name is letters, digits and underscores, and does not start with a digit. */
  readonly variables?: Readonly<Record<string, F.Operand>>
}

const run = (
  text: string,
  settings: Settings,
  variables: Readonly<Record<string, F.Operand>>,
): Evaluated<F.Fraction> => {
  const outcome = scanning(text, settings, 'expression', (cursor) =>
    walk(
      parseExpression(cursor, { arityOf, variables, advice: FOR_OTHER_NAMES }),
      exactMeaning(cursor, (name) => lift(variables[name])),
    ),
  )
  return outcome._tag === 'Left' ? outcome : outcome.right
}

/**
 * The exact value of an expression with `+ - * / ^ × ÷ ! mod`, brackets, and the functions `abs`,
 * `floor`, `ceil`, `round`, `min`, `max`, `gcd`, `lcm` and `binomial`. A mixed number is one
 * literal, a minus between operands always subtracts, and a slash with no space beside it binds
 * tighter than `*`.
 *
 * @example
 * evaluate('2 3/4 + 1/2') // => F.make(13, 4)
 * evaluate('1/2 / 1/4') // => F.make(2, 1)
 * evaluate('max(5! mod 7, 1/2)') // => F.make(1, 1)
 */
export const evaluate = (text: string): Evaluated<F.Fraction> => run(text, DEFAULTS, {})

/**
 * `evaluate` with options, and with variables.
 *
 * @example
 * evaluateWith('1.000 * 1,5', { locale: 'de-DE' }) // => F.make(1500, 1)
 * evaluateWith('price * (1 + 8%)', { variables: { price: 25n } }) // => F.make(27, 1)
 */
export const evaluateWith: Dual<string, EvaluateOptions, Evaluated<F.Fraction>> = dual(
  (text, options) => run(text, settingsOf(options), options.variables ?? {}),
)
