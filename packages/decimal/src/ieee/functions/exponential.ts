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

export const ln: Unary = logarithm(Table.log, toNearest)

export const log10: Unary = logarithm(Table.log10, toNearest)

/** Rounded in the context's mode. */
export const log2: Unary = logarithm(Table.log2, (context) => context)
