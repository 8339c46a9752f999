import * as Table from '@exact-ts/ball/table'
import type { Context } from '../Context.js'
import { type Unary, unary } from '../flags.js'
import { fit } from '../round.js'
import { type Style, pointOf, quietPole, roundEntry } from './settle.js'

const toNearest = (context: Context): Context => ({ ...context, rounding: 'halfEven' })

/**
 * e^x. The specification has it round to nearest, whatever the context's mode; so do `ln` and `log10`.
 *
 * @example
 * G.toSciString(G.exp(G.one, G.decimal64)) // => '2.718281828459045'
 */
export const exp: Unary = unary((x, context) =>
  roundEntry(Table.exp, pointOf(x), toNearest(context)),
)

const LOGARITHM: Style = { exact: fit, pole: quietPole }

const logarithm = (entry: Table.Unary, adjust: (context: Context) => Context): Unary =>
  unary((x, context) => roundEntry(entry, pointOf(x), adjust(context), LOGARITHM))

/**
 * The natural logarithm, rounded to nearest whatever the context's mode. That of a zero is -∞, with
 * no condition; that of a negative number is invalid.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.ln(n('10'), G.decimal32)) // => '2.302585'
 */
export const ln: Unary = logarithm(Table.log, toNearest)

/**
 * The logarithm to base 10, with the rounding and the special cases of `ln`. It is exact at a power
 * of ten.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.log10(n('0.001'), G.decimal32)) // => '-3'
 * G.toSciString(G.log10(n('2'), G.decimal32)) // => '0.3010300'
 */
export const log10: Unary = logarithm(Table.log10, toNearest)

/**
 * The logarithm to base 2, rounded once in the context's mode, with the special cases of `ln`.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.log2(n('10'), G.decimal32)) // => '3.321928'
 */
export const log2: Unary = logarithm(Table.log2, (context) => context)
