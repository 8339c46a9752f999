import { type Dual, MAX_EXPONENT, dual } from '@exact-ts/core'
import { orThrow, right } from '@exact-ts/core/internal'
import { type Operator, inLowestTerms } from '@exact-ts/fraction/internal'
import { type Operand, type Real, div, fromFraction } from '@exact-ts/real'
import { arityOf, call, lift, scaled } from '@exact-ts/real/internal'
import { DEFAULTS, type ParseOptions, type Settings, settingsOf } from '../options.js'
import type { Parsed } from '../ParseError.js'
import { type Cursor, scanning } from '../scan/Cursor.js'
import type { Literal } from '../scan/literal.js'
import { checkExponents, scaledOf } from '../scan/value.js'
import { parseExpression } from './syntax.js'
import { walk } from './walk.js'

/** How `parseRealWith` reads. */
export interface RealParseOptions extends ParseOptions {
  /** Values by name. A name is letters, digits and underscores, and does not start with a digit. */
  readonly variables?: Readonly<Record<string, Operand>>
}

const OPERATIONS: Readonly<Record<Operator, string>> = {
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'div',
  '^': 'pow',
}

/** Other names for a constant or a function. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ['π', 'pi'],
  ['ln', 'log'],
])

const properName = (name: string): string => ALIASES.get(name) ?? name

/** A vast exponent is not multiplied out, so a literal is no long work. */
const realOf = (cursor: Cursor, literal: Literal): Real => {
  checkExponents(cursor, literal, MAX_EXPONENT)
  const { top, bottom, tens, twos } = scaledOf(cursor, literal)
  if (top === 0n) return fromFraction(0n)
  const value = inLowestTerms(literal.negative ? -top : top, bottom)
  return twos === 0 || tens === 0
    ? scaled(value, twos === 0 ? 10n : 2n, tens + twos)
    : div(scaled(value, 2n, twos), scaled(inLowestTerms(1n, 1n), 10n, -tens))
}

const parse = (
  text: string,
  settings: Settings,
  variables: Readonly<Record<string, Operand>>,
): Parsed<Real> =>
  scanning(text, settings, 'expression', (cursor) => {
    const names = { arityOf: (name: string) => arityOf(properName(name)), variables }
    // Making a real never fails.
    return orThrow(
      walk<Real>(parseExpression(cursor, names), {
        literal: (literal) => right(realOf(cursor, literal)),
        variable: (name) => lift(variables[name]),
        negate: (x) => call('negate', [x]),
        operate: (operator, x, y) => right(call(OPERATIONS[operator], [x, y])),
        call: (name, operands) => right(call(properName(name), operands)),
      }),
    )
  })

/**
 * An expression as a `Real`: all that `evaluate` reads, and the constants and functions of
 * `exact-ts/real`. Only the text can be at fault, as nothing is computed yet. It never throws.
 *
 * @example
 * E.flatMap(parseReal('1000 * 1.05^(1/12)'), R.toFixed(2, 'halfEven')) // => E.right('1004.07')
 */
export const parseReal = (text: string): Parsed<Real> => parse(text, DEFAULTS, {})

/**
 * `parseReal` with options, and with variables.
 *
 * @example
 * E.flatMap(parseRealWith('sin(x)^2', { variables: { x: R.div(R.pi, 4n) } }), R.toFraction) // => F.make(1, 2)
 */
export const parseRealWith: Dual<string, RealParseOptions, Parsed<Real>> = dual((text, options) =>
  parse(text, settingsOf(options), options.variables ?? {}),
)
